package baryon.core.source.registry;

import static baryon.core.failure.ExitCode.UNREACHABLE;
import static baryon.core.testing.Failures.assertFails;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.BaryonException;
import baryon.resolver.PackageName;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistryFormatTest {
    private static final String FILE = "'url': 'a.zip', 'sha256': '" + "0".repeat(64) + "'";

    private static String json(String releases) {
        return ("{'name': 'Leaf', 'authors': 'Zoë', 'license': null, 'later': [{}], 'releases': [" + releases + "]}")
                .replace("FILE", FILE)
                .replace('\'', '"');
    }

    private static RegistryPackage read(byte[] bytes) {
        return new RegistryFormat().readPackage(PackageName.of("leaf"), bytes, "packages/leaf.json");
    }

    @Test
    void onlyWhatIsRequiredIsRequiredAndNumbersAreReadAsTyped() {
        String text = json("{'version': 3.10, FILE, 'dependencies': {'Twig': 3.10}}");
        for (byte[] bytes :
                new byte[][] {text.getBytes(UTF_8), ("\uFEFF" + text).getBytes(UTF_8), text.getBytes(UTF_16)}) {
            RegistryPackage leaf = read(bytes);
            assertThat(leaf.authors()).containsExactly("Zoë");
            assertThat(leaf.releases()).singleElement().satisfies(release -> {
                assertThat(release.version()).hasToString("3.10.0");
                assertThat(release.archive().size()).isEqualTo(-1);
                assertThat(release.dependencies().get(0).range()).hasToString("3.10");
            });
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'version': 'banana', FILE} | banana",
                "{FILE} | release number 1 is broken: 'version' is missing",
                "{'version': '1.0.0', 'url': 'a.zip'} | 'sha256' is missing",
                "{'version': '1.0.0', FILE, 'size': 'big'} | 'size'",
                "{'version': '1.0.0', FILE, 'yanked': 'no'} | 'yanked'",
                "{'version': '1.0.0', FILE, 'dependencies': {'Twig': 'banana'}} | banana",
                "{'version': '1.0.0', FILE, 'dependencies': {'../x': '*'}} | not a package name",
                "{'version': '1.0.0', FILE, 'dependencies': {'Twig': {'path': '/home'}}} | Twig is a path",
                "{'version': '1.0.0', FILE, 'plugins': [{}]} | 'url' is missing",
                "{'version': '1.0.0', FILE},, | not valid JSON at line 1"
            })
    void aBrokenReleaseNamesTheFileAndTheCause(String release, String cause) {
        assertFails(UNREACHABLE, () -> read(json(release).getBytes(UTF_8))).contains("packages/leaf.json", cause);
    }

    @Test
    void aBrokenReleaseThatIsYankedIsSkipped() {
        String text = json("{'version': 'banana', 'yanked': true}, {'version': '1.0.0', FILE}");
        assertThat(read(text.getBytes(UTF_8)).releases()).hasSize(1);
    }

    @Test
    void oneVersionCannotHaveTwoArchives() {
        String text = json("{'version': '1.0', FILE}, {'version': '1.0.0', " + FILE.replace('0', '1') + "}");
        assertFails(UNREACHABLE, () -> read(text.getBytes(UTF_8))).contains("twice");
    }

    @Test
    void anotherPackagesFileDeepNestingAndANewerIndexAreRefused() {
        assertFails(UNREACHABLE, () -> read(json("").replace("Leaf", "Twig").getBytes(UTF_8)))
                .contains("called Twig");
        assertFails(UNREACHABLE, () -> read(json("[".repeat(100_000)).getBytes(UTF_8)))
                .contains("leaf.json");
        assertFails(UNREACHABLE, () -> RegistryFormat.readIndex("{\"format\": 2}".getBytes(UTF_8), "index.json"))
                .contains("newer format", "upgrade");
    }

    @Test
    void aDamagedFileIsReadOrRefusedByName() {
        byte[] whole =
                json("{'version': '1.0.0', FILE, 'size': 1, 'plugins': [{FILE}], 'dependencies': {'A': '^1', 'B': {'git': 'x', 'exclude': ['y']}}}")
                        .getBytes(UTF_8);
        byte[] alphabet = "{}[]\",:\\u0-1. n".getBytes(UTF_8);
        Random random = new Random(5);
        for (int round = 0; round < 5000; round++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(damaged.length)] = alphabet[random.nextInt(alphabet.length)];
            try {
                assertThat(read(damaged).name()).hasToString("Leaf");
            } catch (BaryonException refused) {
                assertThat(refused).hasMessageContaining("leaf.json");
            }
        }
    }
}
