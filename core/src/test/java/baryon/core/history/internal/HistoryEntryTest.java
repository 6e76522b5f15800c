package baryon.core.history.internal;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Lines;
import baryon.core.lockfile.Lock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryEntryTest {
    private static final HistoryEntry.Side SIDE =
            new HistoryEntry.Side("# é \\n\r\nname: a\\\n", Lock.EMPTY, List.of("C:\\new\nline"), List.of());
    private static final HistoryEntry ENTRY =
            new HistoryEntry(7, Instant.ofEpochSecond(1), "add 'a\nb'", "3.13.0", 2, 1, SIDE, SIDE);

    @Test
    void anyTextComesBackAndAnyDamageIsSeen(@TempDir Path folder) throws IOException {
        byte[] whole = ENTRY.bytes();
        Path file = Files.write(folder.resolve("7"), whole);
        HistoryEntry read = HistoryEntry.parse(7, Lines.read(file));
        assertThat(read).usingRecursiveComparison().isEqualTo(ENTRY);

        Random random = new Random(23);
        for (int run = 0; run < 500; run++) {
            byte[] damaged = Arrays.copyOf(whole, run % 2 == 0 ? whole.length : 1 + random.nextInt(whole.length - 1));
            int at = random.nextInt(damaged.length);
            damaged[at] = (byte) (damaged[at] ^ (1 << random.nextInt(8)));
            assertThat(HistoryEntry.parse(7, Lines.read(Files.write(file, damaged))))
                    .as("byte %d", at)
                    .isNull();
        }
    }
}
