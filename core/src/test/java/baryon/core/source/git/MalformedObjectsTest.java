package baryon.core.source.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.junit.jupiter.api.Test;

class MalformedObjectsTest {
    private static final String ID = "a".repeat(40);
    private static final byte[] COMMIT =
            bytes("tree " + ID + "\nparent " + ID + "\nauthor A <a> 5 +0000\ncommitter C <c> 7 +0100\n\nparent x");
    private static final byte[] TREE = bytes("100644 a\0" + "x".repeat(20) + "40000 caf\u00e9\0" + "y".repeat(20));

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    @Test
    void wholeOnesAreReadAlsoWithLatin1Names() throws IOException {
        assertThat(GitHistory.Commit.parse(ID, COMMIT)).isEqualTo(new GitHistory.Commit(ID, List.of(ID), 7));
        assertThat(TreeEntry.parse(TREE)).extracting(TreeEntry::name).containsExactly("a", "caf\u00e9");
    }

    @Test
    void damagedOnesAreReadOrCalledCorrupt() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            byte[] commit = damaged(COMMIT, random);
            byte[] tree = damaged(TREE, random);

            assertThat(Arrays.asList(
                            catchThrowable(() -> GitHistory.Commit.parse(ID, commit)),
                            catchThrowable(() -> TreeEntry.parse(tree))))
                    .allMatch(thrown -> thrown == null || thrown instanceof CorruptObjectException);
        }
    }

    private static byte[] damaged(byte[] whole, Random random) {
        byte[] copy = whole.clone();
        copy[random.nextInt(copy.length)] = (byte) random.nextInt(256);
        return Arrays.copyOf(copy, random.nextInt(copy.length + 1));
    }
}
