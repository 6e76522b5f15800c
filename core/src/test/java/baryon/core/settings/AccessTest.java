package baryon.core.settings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessTest {
    @ParameterizedTest
    @CsvSource({
        "https://me:p@ss@example.org/a, https://example.org/a",
        "https://token@example.org, https://example.org",
        "ssh://git:pw@example.org/a, ssh://git@example.org/a",
        "git@example.org:a.git, git@example.org:a.git",
        "https://example.org/a@tags/1, https://example.org/a@tags/1"
    })
    void aShownUrlHasNoLogin(String url, String shown) {
        assertThat(Access.redacted(url)).isEqualTo(shown);
    }
}
