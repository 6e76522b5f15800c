package baryon.dist;

import baryon.core.files.Disk;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The licence and notices of every library that ships. A library with none on record fails the build. */
final class Licences {
    private static final String APACHE = "Apache-2.0.txt";

    /** The libraries whose jars hold no licence, by the start of their names, with the one that their POMs name. */
    private static final Map<String, String> UNWRITTEN = Map.of(
            "JavaEWAH-", APACHE,
            "error_prone_annotations-", APACHE,
            "gson-", APACHE,
            "jcl-over-slf4j-", APACHE,
            "jspecify-", APACHE,
            "picocli-", APACHE,
            "plexus-interpolation-", APACHE,
            "snakeyaml-", APACHE,
            "eddsa-", "eddsa.txt",
            "semver4j-", "semver4j.txt");

    private Licences() {}

    static void write(Path folder) throws IOException {
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            String jar = Disk.name(Path.of(entry));
            if (jar.endsWith(".jar") && !jar.startsWith("baryon-")) {
                Path own = folder.resolve(jar.substring(0, jar.length() - ".jar".length()));
                if (!extract(Path.of(entry), own)) {
                    Disk.replace(own.resolve("LICENSE"), onRecord(jar));
                }
            }
        }
    }

    private static boolean extract(Path jar, Path folder) throws IOException {
        boolean found = false;
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().matches("META-INF/(LICENSE|NOTICE)(\\.txt)?|about\\.html|licenses/[\\w.]+")) {
                    try (InputStream text = zip.getInputStream(entry)) {
                        Disk.replace(folder.resolve(entry.getName().replace("META-INF/", "")), text.readAllBytes());
                    }
                    found |= !entry.getName().contains("NOTICE");
                }
            }
        }
        return found;
    }

    private static byte[] onRecord(String jar) throws IOException {
        for (Map.Entry<String, String> known : UNWRITTEN.entrySet()) {
            if (jar.startsWith(known.getKey())) {
                try (InputStream text = Licences.class.getResourceAsStream(known.getValue())) {
                    return Objects.requireNonNull(text).readAllBytes();
                }
            }
        }
        throw new IOException(jar + " holds no licence: name its licence in " + Licences.class.getName());
    }
}
