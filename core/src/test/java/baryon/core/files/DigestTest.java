package baryon.core.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DigestTest {
    private static final String ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    @Test
    void isSha256InEitherLetterCase() {
        assertThat(Digest.of("abc")).hasToString(ABC).isEqualTo(Digest.parse(ABC.toUpperCase(Locale.ROOT)));
    }

    @Test
    void aFileHashesLikeItsBytes(@TempDir Path folder) throws IOException {
        String content = "abc".repeat(100_000);
        assertThat(Digest.of(Files.writeString(folder.resolve("f"), content))).isEqualTo(Digest.of(content));
    }

    @Test
    void otherTextIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Digest.parse(ABC + "0"));
        assertThatIllegalArgumentException().isThrownBy(() -> Digest.parse("../" + ABC.substring(3)));
    }
}
