package baryon.dist;

import baryon.core.host.Os;
import baryon.core.plugin.BinaryHeader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.spi.ToolProvider;

/** The Java that goes into a self-contained archive. */
final class JavaRuntime {
    private static final int OLDEST = 17;

    /** What jdeps finds in the jars, and the providers that TLS, SSH and old encodings load by name. */
    private static final List<String> MODULES = List.of(
            "java.base",
            "java.logging",
            "java.management",
            "java.naming",
            "java.rmi",
            "java.security.jgss",
            "java.sql",
            "jdk.charsets",
            "jdk.crypto.ec",
            "jdk.net",
            "jdk.unsupported");

    private static final String WINDOWS_TRUST_STORE = "jdk.crypto.mscapi";

    private JavaRuntime() {}

    /** The folder to ship: a runtime as it was given, or the part of a JDK that Baryon needs, linked into {@code draft}. */
    static Path prepare(Path given, ArchivePlatform platform, Path draft) throws IOException {
        Path home = Files.isDirectory(given.resolve("Contents/Home")) ? given.resolve("Contents/Home") : given;
        List<String> modules = new ArrayList<>(MODULES);
        if (platform.os == Os.WINDOWS) {
            modules.add(WINDOWS_TRUST_STORE);
        }
        boolean running = Files.exists(home) && Files.isSameFile(home, Path.of(System.getProperty("java.home")));
        if (running || Files.isDirectory(home.resolve("jmods"))) {
            link(
                    running
                            ? List.of()
                            : List.of("--module-path", home.resolve("jmods").toString()),
                    modules,
                    draft);
            home = draft;
        }
        Path java = home.resolve(platform.os == Os.WINDOWS ? "bin/java.exe" : "bin/java");
        BinaryHeader header = Files.isRegularFile(java) ? BinaryHeader.read(java) : null;
        if (header == null
                || header.os() != platform.os
                || !header.architectures().contains(platform.architecture)) {
            throw new IOException(
                    given + " holds no Java for " + platform + (header == null ? "" : ", but one for " + header));
        }
        checkRelease(home, modules);
        return home;
    }

    private static void link(List<String> source, List<String> modules, Path runtime) throws IOException {
        ToolProvider jlink =
                ToolProvider.findFirst("jlink").orElseThrow(() -> new IOException("this JDK has no jlink"));
        List<String> options = new ArrayList<>(source);
        options.addAll(List.of("--add-modules", String.join(",", modules), "--output", runtime.toString()));
        options.addAll(List.of("--strip-java-debug-attributes", "--no-header-files", "--no-man-pages"));
        if (jlink.run(System.out, System.err, options.toArray(new String[0])) != 0) {
            throw new IOException("jlink failed. It needs a JDK of its own version, with the folder jmods;"
                    + " -Dbaryon.archives=false makes Maven build without the archives");
        }
    }

    private static void checkRelease(Path home, List<String> modules) throws IOException {
        Properties release = new Properties();
        try (Reader text = Files.newBufferedReader(home.resolve("release"))) {
            release.load(text);
        }
        String version = release.getProperty("JAVA_VERSION", "").replace("\"", "");
        if (!version.matches("\\d{2,3}(\\D.*)?") || Integer.parseInt(version.split("\\D", -1)[0]) < OLDEST) {
            throw new IOException(home + " is Java " + version + ", and Baryon needs " + OLDEST + " or newer");
        }
        List<String> missing = new ArrayList<>(modules);
        missing.removeAll(List.of(release.getProperty("MODULES", "").split("[\" ]", -1)));
        if (!missing.isEmpty()) {
            throw new IOException(home + " lacks the modules " + String.join(", ", missing));
        }
    }
}
