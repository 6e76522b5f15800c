package baryon.dist;

import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.plugin.BinaryHeader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The Java that goes into a self-contained archive. */
final class JavaRuntime {
    private static final int OLDEST = 17;

    /** It can keep classes loaded and linked in a class-data archive, and its copies are clones where the drive can. */
    private static final int WANTED = 25;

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

    /** The JDK that JAVA_25_HOME names, or one of that version beside this JDK, or for want of both this one. */
    static Path installed() throws IOException {
        String named = Host.current().variable("JAVA_" + WANTED + "_HOME");
        if (named != null) {
            return Path.of(named);
        }
        Path running = Path.of(System.getProperty("java.home"));
        Path bundle =
                running.endsWith("Contents/Home") ? running.resolve("../..").normalize() : running;
        for (Path neighbour : Disk.list(bundle.resolveSibling(""))) {
            if (version(home(neighbour)) == WANTED && linksItself(home(neighbour))) {
                return neighbour;
            }
        }
        System.err.println("warning: there is no JDK " + WANTED + " here, so the archive carries Java "
                + version(running) + "; name one with JAVA_" + WANTED + "_HOME");
        return running;
    }

    static Path home(Path given) {
        return Files.isDirectory(given.resolve("Contents/Home")) ? given.resolve("Contents/Home") : given;
    }

    /** Whether it is a JDK whose programs run on this machine. */
    static boolean linksItself(Path home) throws IOException {
        ArchivePlatform own = ArchivePlatform.of(Host.current());
        return own != null && isFor(own, header(home, "jlink", own));
    }

    /** The folder to ship: a runtime as it was given, or the part of a JDK that Baryon needs, linked into {@code draft}. */
    static Path prepare(Path given, ArchivePlatform platform, Path draft) throws IOException {
        Path home = home(given);
        List<String> modules = new ArrayList<>(MODULES);
        if (platform.os == Os.WINDOWS) {
            modules.add(WINDOWS_TRUST_STORE);
        }
        if (linksItself(home) || Files.isDirectory(home.resolve("jmods"))) {
            link(home, modules, draft);
            home = draft;
        }
        BinaryHeader header = header(home, "java", platform);
        if (!isFor(platform, header)) {
            throw new IOException(
                    given + " holds no Java for " + platform + (header == null ? "" : ", but one for " + header));
        }
        checkRelease(home, modules);
        return home;
    }

    private static @Nullable BinaryHeader header(Path home, String program, ArchivePlatform platform)
            throws IOException {
        Path file = home.resolve("bin").resolve(platform.os == Os.WINDOWS ? program + ".exe" : program);
        return Files.isRegularFile(file) ? BinaryHeader.read(file) : null;
    }

    private static boolean isFor(ArchivePlatform platform, @Nullable BinaryHeader header) {
        return header != null
                && header.os() == platform.os
                && header.architectures().contains(platform.architecture);
    }

    private static void link(Path home, List<String> modules, Path runtime) throws IOException {
        boolean own = linksItself(home);
        List<String> command = new ArrayList<>(
                List.of((own ? home : home(installed())).resolve("bin/jlink").toString()));
        if (!own) {
            command.addAll(List.of("--module-path", home.resolve("jmods").toString()));
        }
        command.addAll(List.of("--add-modules", String.join(",", modules), "--output", runtime.toString()));
        command.addAll(List.of("--strip-java-debug-attributes", "--no-header-files", "--no-man-pages"));
        if (version(home) >= WANTED) {
            // Built into this Java, so that the launchers make its AOT cache as they make any class-data archive.
            command.add("--add-options=-XX:+AOTClassLinking");
        }
        if (new ProcessBuilder(command).inheritIO().start().onExit().join().exitValue() != 0) {
            throw new IOException("jlink failed. A JDK for another platform must have the version of " + command.get(0)
                    + "; -Dbaryon.archives=false makes Maven build without the archives");
        }
    }

    private static Properties release(Path home) throws IOException {
        Properties release = new Properties();
        if (Files.isRegularFile(home.resolve("release"))) {
            try (Reader text = Files.newBufferedReader(home.resolve("release"))) {
                release.load(text);
            }
        }
        return release;
    }

    /** Zero when it does not say. */
    private static int version(Path home) throws IOException {
        String version = release(home).getProperty("JAVA_VERSION", "").replace("\"", "");
        return version.matches("\\d{1,3}(\\D.*)?") ? Integer.parseInt(version.split("\\D", -1)[0]) : 0;
    }

    private static void checkRelease(Path home, List<String> modules) throws IOException {
        if (version(home) < OLDEST) {
            throw new IOException(home + " is not Java " + OLDEST + " or newer");
        }
        List<String> missing = new ArrayList<>(modules);
        missing.removeAll(List.of(release(home).getProperty("MODULES", "").split("[\" ]", -1)));
        if (!missing.isEmpty()) {
            throw new IOException(home + " lacks the modules " + String.join(", ", missing));
        }
    }
}
