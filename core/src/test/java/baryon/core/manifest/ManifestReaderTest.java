package baryon.core.manifest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import baryon.core.failure.BaryonException;
import baryon.core.failure.Location;
import baryon.core.files.Digest;
import baryon.core.files.Text;
import baryon.core.testing.Messages;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestReaderTest {
    private static final String HASH = "ab".repeat(32);

    static final String EVERY_FORM = """
            baryon_version: 1.0
            name: no
            version: 3.10
            description: >
              Two
              lines.
            authors: [Zoë Müller, B <b@example.org>]
            license: MIT
            url: https://example.org/no
            repo: https://example.org/no.git
            help: Guides/No
            dependencies:
              - name: Leaf
                version: 3.10
              - {git: "https://example.org/Tool.git", tag: 1.10}
              - {git: git@example.org:Old.git, name: Old, commit: 0123ABC, legacy: yes}
              - {name: Twig, version: "<=3.0, >=2.0", repo: "https://registry.example.org/"}
              - {name: Dirt, legacy: true, ref: tags/v1}
              - path: ../Mine
              - Bare
              - Short@^2
              - name: null
            overrides:
              - name: Leaf
                exclude: ['.\\Classes\\A.sc', Old//]
            assets:
              - {path: Assets/hall.wav, url: "https://example.org/hall.wav", sha256: %s}
            """.formatted(HASH);

    private final Messages messages = new Messages();

    private Manifest parse(String content) {
        return ManifestReader.parse(Text.utf8(content), "baryon.yaml", messages);
    }

    @Test
    void readsEveryFormAsTyped() {
        Manifest manifest = parse(EVERY_FORM);
        assertThat(manifest.name()).hasToString("no");
        assertThat(manifest.version()).isEqualTo(Version.parse("3.10.0"));
        assertThat(List.of(
                        manifest.description(), manifest.license(), manifest.url(), manifest.repo(), manifest.help()))
                .containsExactly(
                        "Two lines.", "MIT", "https://example.org/no", "https://example.org/no.git", "Guides/No");
        assertThat(manifest.authors()).containsExactly("Zoë Müller", "B <b@example.org>");
        assertThat(manifest.dependencies())
                .map(dependency -> dependency.fields().toString())
                .containsExactly(
                        "{name=Leaf, version=3.10}",
                        "{git=https://example.org/Tool.git, tag=1.10}",
                        "{name=Old, git=git@example.org:Old.git, commit=0123abc, legacy=true}",
                        "{name=Twig, version=<=3.0, >=2.0, repo=https://registry.example.org/}",
                        "{name=Dirt, ref=tags/v1, legacy=true}",
                        "{path=../Mine}",
                        "{name=Bare}",
                        "{name=Short, version=^2}",
                        "{name=null}");
        assertThat(manifest.dependencies().get(0).location()).isEqualTo(new Location("baryon.yaml", 13, 5));
        assertThat(manifest.overrides().get(0).exclude()).containsExactly("Classes/A.sc", "Old");
        assertThat(manifest.assets())
                .containsExactly(new Asset("Assets/hall.wav", "https://example.org/hall.wav", Digest.parse(HASH)));
        assertThat(messages.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# soon\n", "name:\nversion:\nauthors:\ndependencies:\noverrides: []\nassets: ~\n"})
    void aProjectNeedsNothing(String content) {
        assertThat(parse(content)).isEqualTo(Manifest.EMPTY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void readsTheSameHoweverItWasSaved(String charset, @TempDir Path folder) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            byte[] bytes = EVERY_FORM.replace("\n", lineEnd).getBytes(Charset.forName(charset));
            Path file = Files.write(folder.resolve(Manifest.FILE), bytes);
            assertThat(ManifestReader.read(file, messages))
                    .isEqualTo(ManifestReader.parse(Text.utf8(EVERY_FORM), file.toString(), messages));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {version: ^1}                           | 3  | needs a 'name', a 'git' URL or a 'path'
            {name: A, version: banana}              | 22 | banana
            {name: a/b}                             | 10 | not a package name
            {name: [A]}                             | 10 | expected a single value
            {name: A, legacy: maybe}                | 21 | expected true or false
            {git: u, path: p}                       | 18 | both 'git' and 'path'
            {git: u, repo: r}                       | 18 | both 'git' and 'repo'
            {path: p, repo: r}                      | 19 | both 'path' and 'repo'
            {path: p, tag: t}                       | 18 | both 'path' and 'tag'
            {git: u, tag: t, branch: b}             | 28 | both 'tag' and 'branch'
            {git: u, version: ^1, ref: t}           | 30 | both 'version' and 'ref'
            {name: A, tag: t}                       | 18 | 'tag' needs a repository
            {git: u, commit: main}                  | 20 | not a commit id
            {git: u, tag: “1.0”}                    | 17 | curly quotes
            {git: ""}                               | 9  | a value is missing
            {name: A, exclude: [../B/x.sc]}         | 22 | inside the package
            {name: A, exclude: .}                   | 22 | the whole package
            {name: A, version: ^1, <1.5}            | 26 | a comma ends the range
            {name: A, version:^1}                   | 13 | a space is missing after 'version:'
            Leaf: ^1                                | 3  | name is a value
            https://me:secret@example.org/A.git     | 3  | 'https://example.org/A.git' is not a package name
            [A]                                     | 3  | expected a dependency
            """)
    void aBadDependencyIsNamedWithItsPlace(String entry, int column, String cause) {
        assertThatThrownBy(() -> parse("dependencies:\n- " + entry))
                .isInstanceOf(BaryonException.class)
                .hasMessageStartingWith("baryon.yaml:2:" + column + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aRangeThatYamlSwallowsIsNotTakenForAnyVersion() {
        assertThatThrownBy(() -> parse("dependencies:\n- name: A\n  version: >1\n"))
                .isInstanceOfSatisfying(
                        BaryonException.class, e -> assertThat(e.hints().get(0)).contains("quotes"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Leaf, {name: LEAF}", "{git: u/A.git}, {git: u/A/}", "{path: ../A}, {path: ../A/}"})
    void aPackageIsListedOnce(String entries) {
        assertThatThrownBy(() -> parse("dependencies: [" + entries + "]"))
                .hasMessageContaining("is already in 'dependencies' on line 1");
    }

    @Test
    void onlyAFileInTwoEncodingsAtOnceCostsAWarning() {
        Charset western = Charset.forName("windows-1252");
        ManifestReader.parse(Text.decode("description: „Fuß“ für Zoë\n".getBytes(western)), "m", messages);
        assertThat(messages.warnings).isEmpty();
        ManifestReader.parse(Text.decode("authors: ZoÃ«\ndescription: für\n".getBytes(western)), "m", messages);
        assertThat(messages.warnings).singleElement().asString().startsWith("m:2: a byte on this line is not UTF-8");
    }

    @Test
    void dependenciesAreAList() {
        assertThatThrownBy(() -> parse("dependencies:\n  Leaf: ^1\n"))
                .hasMessage("baryon.yaml:2:3: 'dependencies' must be a list");
    }

    @Test
    void unknownKeysSuggestTheNearest() {
        Manifest manifest = parse("licence: MIT\nzzz: 1\ndependencies:\n- {name: A, verison: ^1}\noverrides: [A]\n");
        assertThat(manifest.dependencies()).map(Dependency::name).containsExactly(PackageName.of("A"));
        assertThat(messages.warnings)
                .containsExactly(
                        "baryon.yaml:1:1: unknown key 'licence' is ignored; did you mean 'license'?",
                        "baryon.yaml:2:1: unknown key 'zzz' is ignored",
                        "baryon.yaml:4:13: unknown key 'verison' is ignored; did you mean 'version'?",
                        "baryon.yaml:5:13: the override of A changes nothing; give it a version, a source or an exclude");
    }

    @Test
    void aNewerFormatIsRefusedBeforeItsKeysAreJudged() {
        assertThatThrownBy(() -> parse("dependencies: {A: 1}\nbaryon_version: 2.0\n"))
                .hasMessage("baryon.yaml:2:17: this manifest has format 2.0, and this Baryon reads format 1");
        parse("baryon_version: 1");
        assertThat(messages.warnings).isEmpty();
        parse("baryon_version: 1.10");
        assertThat(messages.warnings).singleElement().asString().contains("format 1.10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../x",
                "a/../../x",
                "/x",
                "C:/x",
                "..\\x",
                "~/x",
                "a/.. /x",
                ".",
                ".git/config",
                "Baryon.yaml",
                "a/nul.wav",
                "a/b:c",
                "A/B",
                "a",
                "a/b/c"
            })
    void anAssetHasAPlaceOfItsOwnInsideThePackage(String path) {
        String entry = "- {path: '%s', url: u, sha256: " + HASH + "}\n";
        assertThatThrownBy(() -> parse("assets:\n" + entry.formatted("a/b") + entry.formatted(path)))
                .hasMessageStartingWith("baryon.yaml:3:10: ");
    }

    @Test
    void anAssetNeedsItsHash() {
        assertThatThrownBy(() -> parse("assets: [{path: a, url: u}]")).hasMessageContaining("'sha256' is missing");
        assertThatThrownBy(() -> parse("assets: [{path: a, url: u, sha256: abc}]"))
                .hasMessageContaining("1:36: 'abc'");
    }

    @Test
    void fieldsReadBackAsTheSameDependency() {
        for (Dependency dependency : parse(EVERY_FORM).dependencies()) {
            assertThat(DependencyReader.fromFields(dependency.fields())).isEqualTo(dependency.withLocation(null));
        }
        assertThat(DependencyReader.fromFields(Map.of("name", "A", "later", 1)))
                .isEqualTo(Dependency.named(PackageName.of("A")));
        for (String key : DependencyFields.KEYS) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> DependencyReader.fromFields(Map.of(key, List.of(1))))
                    .withMessageContaining(key);
        }
    }
}
