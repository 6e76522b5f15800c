package baryon.dist;

import baryon.core.files.Disk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Writes lib/classes.txt, from which the launcher has each Java make a class-data archive. */
final class ClassList {
    private static final int MOST_SECONDS = 180;

    private ClassList() {}

    /** The list that serves any Java. Without {@code strict}, a failed rehearsal only makes Baryon start more slowly. */
    static void write(Path app, Path scratch, boolean strict) throws IOException {
        List<String> lines = rehearse(app, Path.of(System.getProperty("java.home")), scratch, strict);
        // Only newer Javas write these, and older ones cannot read them.
        lines.removeIf(line -> line.startsWith("@cp") || line.startsWith("@array"));
        Files.write(app.resolve("lib/classes.txt"), lines);
    }

    /** The list for this one JDK, whose own classes differ from another's. */
    static List<String> rehearse(Path app, Path jdk, Path scratch, boolean strict) throws IOException {
        Disk.delete(scratch);
        Path loaded = Files.createDirectories(scratch).resolve("loaded.txt");
        Process rehearsal = new ProcessBuilder(
                        jdk.resolve("bin/java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:DumpLoadedClassList=" + loaded,
                        "-cp",
                        app.resolve("lib/baryon.jar") + File.pathSeparator + System.getProperty("java.class.path"),
                        Rehearsal.class.getName(),
                        scratch.toString(),
                        app.resolve("registry").toString())
                .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        rehearsal
                .onExit()
                .completeOnTimeout(rehearsal, MOST_SECONDS, TimeUnit.SECONDS)
                .join();
        rehearsal.destroy();
        if (rehearsal.onExit().join().exitValue() != 0 && strict) {
            throw new IOException("the rehearsal of Baryon's commands failed");
        }
        Set<String> lines = new LinkedHashSet<>();
        for (String line : Files.readAllLines(loaded)) {
            // Newer Javas number their classes, which older ones cannot read.
            boolean own = line.contains("baryon/dist/") || line.contains("sun/net/httpserver");
            if (!own && !line.startsWith("#") && !line.contains(" source: ")) {
                lines.add(line.replaceFirst(" id: \\d+$", ""));
            }
        }
        for (String jar : List.of("baryon.jar", "core.jar", "resolver.jar")) {
            try (ZipFile zip = new ZipFile(app.resolve("lib").resolve(jar).toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (entry.getName().endsWith(".class")) {
                        lines.add(entry.getName().substring(0, entry.getName().length() - ".class".length()));
                    }
                }
            }
        }
        Disk.delete(scratch);
        return new ArrayList<>(lines);
    }
}
