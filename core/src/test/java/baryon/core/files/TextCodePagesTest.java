package baryon.core.files;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.yaml.YamlFile;
import java.nio.charset.Charset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextCodePagesTest {
    @ParameterizedTest
    @CsvSource({
        "windows-1251, Иван Петров",
        "windows-1251, Звуки/мой синтезатор",
        "GBK, 李明的音乐",
        "GBK, 音",
        "x-windows-949, 김민수의 음악",
        "windows-31j, 山田太郎",
        "windows-31j, テストの音楽、表示"
    })
    void anotherMachinesFileIsReadAndSaidToBeAGuess(Charset saved, String name) {
        byte[] bytes = ("# a\nauthors: " + name + "\n").getBytes(saved);
        YamlFile file = YamlFile.parse(Text.decode(bytes), "m");
        assertThat(file.encodingWarning()).startsWith("m:2: ").contains("guess", "Save the file as UTF-8");
        assertThat(file.text().encode()).isEqualTo(bytes);
        // One Chinese character is also two Russian letters.
        if (name.length() > 1) {
            assertThat(file.root().get("authors").text()).isEqualTo(name);
        }
        assertThat(TextCodePages.choose(bytes, saved)).isEqualTo(saved);
    }

    @ParameterizedTest
    @CsvSource({
        "Zoë Müller",
        "„Fuß“ – 5 € à la carte",
        "« l’été » ©2020",
        "São João e a criação",
        "Þórðardóttir",
        "¿Qué?"
    })
    void westernTextIsWesternWhateverTheMachine(String text) {
        byte[] bytes = text.getBytes(TextCodePages.WESTERN);
        assertThat(TextCodePages.readsWell(text, TextCodePages.WESTERN)).isTrue();
        assertThat(TextCodePages.choose(bytes, Charset.forName("windows-1251"))).isEqualTo(TextCodePages.WESTERN);
    }

    @Test
    void polishIsDoubtedExceptOnAPolishMachine() {
        Charset central = Charset.forName("windows-1250");
        byte[] bytes = "Michał Wałęsa".getBytes(central);
        assertThat(TextCodePages.readsWell(new String(bytes, TextCodePages.WESTERN), TextCodePages.WESTERN))
                .isFalse();
        assertThat(TextCodePages.choose(bytes, central)).isEqualTo(central);
    }

    @Test
    void anyBytesAreWrittenBackAsTheyWere() {
        Random random = new Random(15);
        for (int i = 0; i < 2000; i++) {
            byte[] bytes = new byte[1 + random.nextInt(12)];
            random.nextBytes(bytes);
            Charset chosen = TextCodePages.choose(bytes, Charset.forName(i % 2 == 0 ? "GBK" : "windows-1252"));
            assertThat(new String(bytes, chosen).getBytes(chosen)).isEqualTo(bytes);
        }
    }
}
