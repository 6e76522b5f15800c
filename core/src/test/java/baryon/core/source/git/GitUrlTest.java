package baryon.core.source.git;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GitUrlTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://example.org/trees/Oak",
                "HTTP://www.Example.org/Trees/Oak.git/",
                "git://example.org/trees/Oak.git",
                "https://me:p@ss@example.org:443/trees/Oak",
                "ssh://git@example.org:22/trees/Oak",
                "git@example.org:trees/Oak.git",
                "example.org:/trees/Oak"
            })
    void spellingsShareAnIdentityAndAFolder(String url) {
        assertThat(GitUrl.identity(url)).isEqualTo("example.org/trees/oak");
        assertThat(GitUrl.folderName(url)).isEqualTo("Oak");
        assertThat(GitUrl.looksLikeUrl(url)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "file:///my%20trees/Oak/, /my trees/Oak",
        "file:/trees/Oak.git, /trees/Oak/.git",
        "file://localhost/trees/Oak, /trees/Oak",
        "file:///C:/trees/Oak, C:\\trees\\Oak"
    })
    void aFileUrlIsItsPath(String url, String path) {
        assertThat(GitUrl.identity(url)).isEqualTo(GitUrl.identity(path));
        assertThat(GitUrl.folderName(path)).isEqualTo("Oak");
    }

    @Test
    void forksAndOtherPortsDiffer() {
        assertThat(List.of("https://example.org/a/Oak", "https://example.org/b/Oak", "https://example.org:8443/a/Oak"))
                .extracting(GitUrl::identity)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Oak", "Oak@1.0", "../Oak", "/trees/Oak", "C:\\Oak", "see also: Oak", "Oak@1.0: old", ""})
    void namesPathsAndProseAreNoUrls(String text) {
        assertThat(GitUrl.looksLikeUrl(text)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "https://example.org/a/Oak.git/, ../Elm, https://example.org/a/Elm",
        "https://example.org/a/Oak, ./Elm, https://example.org/a/Oak/Elm",
        "git@example.org:a/Oak, ../../b/Elm, git@example.org:b/Elm",
        "file:///a/Oak, ../Elm, file:///a/Elm",
        "file:/a/Oak, ../Elm, file:/a/Elm",
        "/a/Oak, ../Elm/, /a/Elm",
        "https://example.org/Oak, ../../Elm,"
    })
    void relativeSubmodulesStartAtTheRepository(String base, String relative, String expected) {
        assertThat(Submodules.resolve(base, relative)).isEqualTo(expected);
    }

    @Test
    void anyTextGivesASafeCacheName() {
        List<String> pieces =
                List.of("https", "file", "://", ":", "/", "@", "%", "%2f", "..", ".git", "\\", "a.b", "İ", " ");
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(8), 0, pieces.size()).forEach(piece -> text.append(pieces.get(piece)));
            String url = text.toString();

            assertThat(GitSource.cacheName(url)).as(url).matches("[a-z0-9-]{13,53}");
            assertThat(GitUrl.folderName(url)).as(url).doesNotContain("/");
            assertThat(GitUrl.looksLikeUrl(url) && !url.contains(":")).as(url).isFalse();
        }
    }
}
