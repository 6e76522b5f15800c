package baryon.core.stamp;

import baryon.core.host.Host;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the last install depended on: this Baryon, the environment, the content of each file that a person
 * edits, and the time and size of each file that Baryon placed. While all of it holds, another install would do nothing.
 *
 * <p>This runs in a cold JVM, so it keeps to the classes that every JVM has loaded already.
 */
public final class Stamp {
    private static final String END = "end";
    private static final String PRESENT = "+";
    private static final String MAIN = "main";
    private static final String[] VARIABLES = {
        "HOME", "USERPROFILE", "PATH", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "LOCALAPPDATA", "GLOBAL_REPOSITORY_PATH"
    };

    private final int packages;
    private final String sclang;
    private final String configuration;
    private final @Nullable String mainFile;

    private Stamp(int packages, String sclang, String configuration, @Nullable String mainFile) {
        this.mainFile = mainFile;
        this.packages = packages;
        this.sclang = sclang;
        this.configuration = configuration;
    }

    public int packages() {
        return packages;
    }

    /** The program that {@code run} starts. */
    public Path sclang() {
        return Path.of(sclang);
    }

    public Path configuration() {
        return Path.of(configuration);
    }

    /** What {@code run} plays when it is given no file. */
    public @Nullable String mainFile() {
        return mainFile;
    }

    public static Path file(Path projectFolder) {
        return projectFolder.resolve(".baryon").resolve("stamp");
    }

    /** The stamp of the project in exactly this folder, or null unless all of it still holds. */
    public static @Nullable Stamp check(Path projectFolder, Host host) {
        try (InputStream in = new FileInputStream(file(projectFolder).toString())) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            String context = context(projectFolder, host);
            if (!text.startsWith(context) || !text.endsWith("\0" + END)) {
                return null;
            }
            String[] fields = text.substring(context.length()).split("\0", -1);
            String mainFile = null;
            for (int i = 3; i + 1 < fields.length; i += 2) {
                String path = fields[i];
                String expected = fields[i + 1];
                mainFile = expected.equals(MAIN) ? path : mainFile;
                boolean holds = expected.charAt(0) == '#'
                        ? expected.equals(content(path))
                        : (expected.equals(PRESENT) || expected.equals(MAIN))
                                ? new File(path).exists()
                                : Long.parseLong(expected) == mark(new File(path));
                if (!holds) {
                    return null;
                }
            }
            return new Stamp(Integer.parseInt(fields[0]), fields[1], fields[2], mainFile);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            return null;
        }
    }

    private static String context(Path projectFolder, Host host) throws IOException {
        String jar = System.getProperty("java.class.path", "");
        StringBuilder environment = new StringBuilder();
        for (String name : VARIABLES) {
            environment.append(host.variable(name)).append('\0');
        }
        // The sum does not depend on the order of the variables, and keeps any credentials among them off the disk.
        long settings = 0;
        for (Map.Entry<String, String> variable : host.environment().entrySet()) {
            if (variable.getKey().regionMatches(true, 0, "BARYON_", 0, 7)
                    && !variable.getKey().equals("BARYON_LC_ALL")) {
                settings += checksum((variable.getKey() + "=" + variable.getValue()).getBytes(StandardCharsets.UTF_8));
            }
        }
        return "2\0" + jar + "\0" + new File(jar).lastModified() + "\0"
                + projectFolder.toFile().getCanonicalPath() + "\0" + identity(projectFolder) + "\0" + host.baryonHome()
                + "\0" + environment + settings
                + "\0";
    }

    /** A copy that takes the project's place may have all of its times, and is another project. */
    private static String identity(Path folder) throws IOException {
        BasicFileAttributes found = Files.readAttributes(folder, BasicFileAttributes.class);
        return found.fileKey() != null
                ? found.fileKey().toString()
                : Long.toString(found.creationTime().toMillis());
    }

    private static long mark(File file) {
        return mark(file.lastModified(), file.length());
    }

    /** A power cut can empty a file and leave its time. */
    private static long mark(long modified, long size) {
        return modified + (size << 41) + (size >>> 23);
    }

    private static String content(String path) throws IOException {
        if (!new File(path).isFile()) {
            return "#";
        }
        try (InputStream in = new FileInputStream(path)) {
            return content(in.readAllBytes());
        }
    }

    private static String content(byte[] bytes) {
        return "#" + bytes.length + ":" + checksum(bytes);
    }

    private static long checksum(byte[] bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, bytes.length);
        return sum.getValue();
    }

    /** Gathers a stamp. */
    public static final class Builder {
        private final StringBuilder text = new StringBuilder();

        public Builder(Path projectFolder, Host host, int packages, Path sclang, Path configuration)
                throws IOException {
            text.append(context(projectFolder, host));
            text.append(packages)
                    .append('\0')
                    .append(sclang)
                    .append('\0')
                    .append(configuration)
                    .append('\0');
        }

        /** A file that must keep its content, or stay absent. */
        public void watchContent(Path file) throws IOException {
            text.append(file).append('\0').append(content(file.toString())).append('\0');
        }

        /** A file or folder that must keep its time and size, or stay absent. */
        public void watchTime(Path path) {
            File file = path.toFile();
            watchTime(path.toString(), file.lastModified(), file.length());
        }

        public void watchTimes(List<Path> paths) {
            for (Path path : paths) {
                watchTime(path);
            }
        }

        public void watchTime(String path, long modified, long size) {
            text.append(path).append('\0').append(mark(modified, size)).append('\0');
        }

        /** A file that must stay, whatever it holds. */
        public void watchPresence(String path) {
            text.append(path).append('\0').append(PRESENT).append('\0');
        }

        /** The piece's main file, which must stay too. */
        public void watchMain(Path file) {
            text.append(file).append('\0').append(MAIN).append('\0');
        }

        public byte[] bytes() {
            return (text + END).getBytes(StandardCharsets.UTF_8);
        }
    }
}
