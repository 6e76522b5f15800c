package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** What an sclang has answered to one question, kept while the program has the same path, size and time. */
final class RememberedAnswer {
    private static final String SILENT = "silent";
    /** A program may hang only because the machine is busy, so it soon gets another chance. */
    private static final long SILENCE_MILLIS = 300_000;

    private final Path file;
    private final String identity;

    /** @param circumstances whatever else the answer depends on */
    RememberedAnswer(Path cacheFolder, String question, Path sclang, String circumstances) throws IOException {
        Path real = sclang.toRealPath();
        BasicFileAttributes program = Files.readAttributes(real, BasicFileAttributes.class);
        this.identity =
                real + "\n" + program.size() + "\n" + program.lastModifiedTime().toMillis() + "\n" + circumstances;
        this.file = cacheFolder.resolve(
                question + "-" + Integer.toHexString(real.toString().hashCode()));
    }

    /** Null when it has to be asked, and empty when it hung a moment ago. */
    @Nullable
    String recall() {
        try {
            String known = new String(Files.readAllBytes(file), UTF_8);
            String answer = known.startsWith(identity) ? known.substring(identity.length()) : null;
            if (!SILENT.equals(answer)) {
                return answer == null || answer.isEmpty() ? null : answer;
            }
            long age = System.currentTimeMillis() - file.toFile().lastModified();
            return Math.abs(age) < SILENCE_MILLIS ? "" : null;
        } catch (IOException e) {
            return null;
        }
    }

    void keep(String answer) {
        try {
            Disk.replace(file, (identity + answer).getBytes(UTF_8));
        } catch (IOException ignored) {
            // A cache that cannot be written only means asking again.
        }
    }

    void keepSilence() {
        keep(SILENT);
    }
}
