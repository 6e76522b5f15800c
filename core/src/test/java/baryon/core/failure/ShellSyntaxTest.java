package baryon.core.failure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShellSyntaxTest {
    @ParameterizedTest
    @EnumSource(names = {"CMD", "POWERSHELL"})
    void bothWindowsShellsGetOneSpellingOfEverydayWords(ShellSyntax shell) {
        assertThat(shell.quote("C:\\Музыка\\a.sc")).isEqualTo("C:\\Музыка\\a.sc");
        assertThat(shell.quote("^1.2")).isEqualTo("\"^1.2\"");
        assertThat(shell.quote("C:\\Zoë's A&B")).isEqualTo("\"C:\\Zoë's A&B\"");
    }

    @Test
    void variablesStayText() {
        assertThat(ShellSyntax.CMD.quote("%OS% $x")).isEqualTo("\"\"^%\"OS\"^%\" $x\"");
        assertThat(ShellSyntax.POWERSHELL.quote("Zoë's $x")).isEqualTo("'Zoë''s $x'");
    }

    @ParameterizedTest
    @EnumSource
    void quotedWordsAreReadBack(ShellSyntax shell) {
        String signs = "a é\"'’\\%^$`&@";
        Random random = new Random(15);
        for (int i = 0; i < 3000; i++) {
            StringBuilder word = new StringBuilder();
            random.ints(random.nextInt(6), 0, signs.length()).forEach(at -> word.append(signs.charAt(at)));
            assertThat(shell.words("add " + shell.quote(word.toString()) + " \"^1 b\""))
                    .as(shell.quote(word.toString()))
                    .containsExactly("add", word.toString(), "^1 b");
        }
    }
}
