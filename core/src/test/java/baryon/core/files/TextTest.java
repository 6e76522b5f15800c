package baryon.core.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void readsAsSavedAndWritesTheSameBytes(String charset, boolean mark) {
        String content = "Zoë – 5 €\r\n";
        byte[] bytes = ((mark ? "\uFEFF" : "") + content).getBytes(Charset.forName(charset));
        assertThat(Text.decode(bytes).content()).isEqualTo(content);
        assertThat(Text.decode(bytes).encode()).isEqualTo(bytes);
    }

    @Test
    void bytesThatWindows1252LacksSurvive() {
        byte[] bytes = {'a', (byte) 0x81, (byte) 0xEB};
        assertThat(Text.decode(bytes).encode()).isEqualTo(bytes);
    }

    @Test
    void aReplacementCharacterIsStillUtf8() {
        assertThat(Text.decode("é\uFFFD".getBytes(UTF_8))).isEqualTo(Text.utf8("é\uFFFD"));
    }

    @Test
    void turnsToUtf8WhenItsEncodingIsTooNarrow() {
        assertThat(Text.decode(new byte[] {(byte) 0xEB}).with("ë音").encode()).isEqualTo("ë音".getBytes(UTF_8));
    }

    @Test
    void knowsItsFirstLineEnd() {
        assertThat(Text.utf8("a\r\nb\n").lineEnd()).isEqualTo("\r\n");
        assertThat(Text.utf8("a\rb").lineEnd()).isEqualTo("\r");
        assertThat(Text.utf8("\na\r\n").lineEnd()).isEqualTo("\n");
        assertThat(Text.utf8("").lineEnd()).isEqualTo("\n");
    }
}
