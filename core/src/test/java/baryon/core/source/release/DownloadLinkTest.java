package baryon.core.source.release;

import static baryon.core.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.manifest.Download;
import baryon.resolver.PackageName;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadLinkTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://h.test/Half-Linux.zip                               | Half          | 0.0.0
            https://h.test/sc3-plugins-3.13.0-Linux-x64-22.04.zip       | sc3-plugins   | 3.13.0
            https://h.test/a/mi-UGens-macOS.ZIP?dl=1                    | mi-UGens      | 0.0.0
            https://h.test/My%20Grit_v1.2.tar.gz                        | My Grit       | 1.2.0
            ../Downloads/Grit-2.0-rc1-win64 (1).zip                     | Grit          | 2.0.0-rc1
            C:\\Users\\me\\tb-303-Windows-x64.tgz                       | tb-303        | 0.0.0
            Apple-Linux-v0.3.zip                                        | Apple         | 0.3.0
            GritLinux.zip                                               | Grit          | 0.0.0
            https://h.test/me/Hum/archive/refs/tags/v1.4.zip            | Hum           | 1.4.0
            https://h.test/me/Hum/archive/main.tar.gz                   | Hum           | 0.0.0
            https://h.test/me/Hum/releases/download/v0.5/linux-x64.zip  | Hum           | 0.5.0
            Hum-master.zip                                              | Hum           | 0.0.0
            """)
    void anArchiveIsNamedAfterItsFile(String word, String name, String version) {
        DownloadLink link = DownloadLink.parse(word);

        assertThat(link.name()).hasToString(name);
        assertThat(link.download()).isEqualTo(Download.Archives.of(word));
        assertThat(DownloadLink.versionOf(Download.Archives.of(word))).hasToString(version);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://h.test/me/Hum/releases                       | Hum     | https://h.test/me/Hum     |
            https://h.test/me/Hum/releases/latest/               | Hum     | https://h.test/me/Hum     |
            https://h.test/git/me/Hum/releases?page=2            | Hum     | https://h.test/git/me/Hum |
            https://h.test/me/Hum/releases/tag/v1.0%2Bb          | Hum     | https://h.test/me/Hum     | v1.0+b
            https://github.com/flucoma/flucoma-sc/releases       | FluCoMa | https://github.com/flucoma/flucoma-sc |
            """)
    void aReleasePageIsNamedAfterItsProject(String word, String name, String page, String tag) {
        assertThat(DownloadLink.parse(word))
                .isEqualTo(new DownloadLink(PackageName.of(name), new Download.ReleasePage(page), tag));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hum", "Hum@1.2", "https://h.test/me/Hum.git", "https://h.test/me/releases", "../releases"})
    void otherWordsAreNoDownloads(String word) {
        assertThat(DownloadLink.parse(word)).isNull();
    }

    @Test
    void whatCannotBeOpenedIsNamedAsWhatItIs() {
        assertFails(ExitCode.USAGE, () -> DownloadLink.parse("Hum.tar.bz2")).contains("zip and tar.gz");
        assertFails(ExitCode.USAGE, () -> DownloadLink.parse("https://h.test/me/Hum/-/releases"))
                .contains("GitLab");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hum-3.13.0-Linux-x64-22.04.zip | [linux-x86_64]
            Hum-macOS.zip                  | [osx-universal]
            Hum-macOS-ARM.zip              | [osx-arm64]
            Hum-mac-intel-arm.dmg          | [osx-universal]
            Hum-Linux-ARM.zip              | [linux-arm]
            Hum-Windows-32bit.zip          | [windows-x86]
            Hum-Windows-64bit-VS.zip       | [windows-x86_64]
            Hum-win32-x64.zip              | [windows-x86_64]
            Hum_x86_64-apple-darwin.tar.gz | [osx-x86_64]
            Hum-macos14-arm64-x64.zip      | [osx-universal]
            Hum-ubuntu22.04-aarch64.zip    | [linux-arm64]
            Hum-RaspberryPi.zip            | [linux-arm]
            Hum-RaspberryPi-64bit.zip      | [linux-arm64]
            Hum-mac-win.zip                | [osx-universal, windows-x86_64]
            Hum-machine-winding.zip        | []
            """)
    void anAssetsNameSaysItsPlatforms(String name, String platforms) {
        assertThat(new AssetName(name, "Hum").platforms()).hasToString(platforms);
    }

    @Test
    void aProjectsOwnNameIsNoPlatform() {
        assertThat(new AssetName("win-tools-Linux.zip", "win-tools").platforms())
                .hasToString("[linux-x86_64]");
    }

    @Test
    void noWordGivesAnythingButALinkOrAClearError() {
        List<String> pieces = List.of(
                "https://",
                "h",
                "/",
                "releases",
                "/tag/",
                "-",
                ".",
                ".zip",
                "1.2",
                "v",
                "Linux",
                "x64",
                "%",
                "%2F",
                "@",
                "İ",
                "ß",
                " ",
                "(1)",
                "archive",
                "/download/",
                "?",
                "99999999999",
                "\\",
                "win",
                "\n");
        Random random = new Random(13);
        int links = 0;
        for (int i = 0; i < 4000; i++) {
            StringBuilder word = new StringBuilder();
            random.ints(random.nextInt(10), 0, pieces.size()).forEach(piece -> word.append(pieces.get(piece)));
            AssetName asset = new AssetName(word + ".zip", "h");
            assertThat(asset.withoutSystemVersion() + asset.systemVersion() + asset.platforms())
                    .isNotEmpty();
            assertThat(new PageRelease(word + "x", false, List.of()).version()).isNotNull();
            try {
                DownloadLink.versionOf(Download.Archives.of(word + ".zip"));
                links += DownloadLink.parse(word + (i % 2 == 0 ? ".zip" : "/releases")) == null ? 0 : 1;
            } catch (BaryonException e) {
                assertThat(e.hints()).isNotEmpty();
            }
        }
        assertThat(links).isGreaterThan(500);
    }
}
