package baryon.core.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.testing.Messages;
import baryon.core.testing.Sandbox;
import baryon.resolver.Version;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    @TempDir
    Path root;

    private final Messages messages = new Messages();
    private final Map<String, String> environment = new HashMap<>();
    private final Map<String, String> flags = new HashMap<>();

    private Settings load() throws IOException {
        environment.put("HOME", root.resolve("home").toString());
        Host host = new Host(Os.LINUX, "6", "amd64", environment, root.resolve("here"), root);
        return Settings.load(host, root.resolve("piece"), flags, messages);
    }

    private void global(String content) {
        Sandbox.write(root, "home/.baryon/baryon_settings.yaml", content);
    }

    private void project(String content) {
        Sandbox.write(root, "piece/.baryon_settings.yaml", content);
    }

    private void expectRepository(String path, String origin) throws IOException {
        assertThat(load().repositoryPath()).isEqualTo(root.resolve(path));
        assertThat(load().all())
                .contains(new Setting("repository_path", root.resolve(path).toString(), origin));
    }

    @Test
    void defaults() throws IOException {
        Settings settings = load();
        assertThat(settings.useSclang()).isNull();
        assertThat(settings.scVersion()).isNull();
        assertThat(settings.registries()).isEmpty();
        assertThat(settings.quarksDirectory()).startsWith("https://");
        assertThat(List.of(settings.access().offline(), settings.useLocalRepo(), settings.installComponents()))
                .containsOnly(false);
        assertThat(settings.access().timeout()).isEqualTo(Duration.ofSeconds(30));
        assertThat(settings.maxUnpackedBytes()).isEqualTo(16L << 30);
        assertThat(settings.maxUnpackedFiles()).isEqualTo(500_000);
        assertThat(settings.files())
                .containsExactly(
                        root.resolve("home/.baryon/baryon_settings.yaml"), root.resolve("piece/.baryon_settings.yaml"));
    }

    @Test
    void laterLayersWinAndPathsStartWhereTheyWereGiven() throws IOException {
        expectRepository("home/.baryon/repository", "default");
        global("repository_path: a\n");
        project("repository_path:\n");
        expectRepository("home/.baryon/a", load().files().get(0).toString());
        project("repository_path: ../b\n");
        expectRepository("b", load().files().get(1).toString());
        environment.put("GLOBAL_REPOSITORY_PATH", "c");
        expectRepository("here/c", "GLOBAL_REPOSITORY_PATH");
        environment.put("BARYON_REPOSITORY_PATH", "~/d");
        expectRepository("home/d", "BARYON_REPOSITORY_PATH");
        flags.put("repository_path", "e");
        expectRepository("here/e", "--repository-path");
    }

    @Test
    void aLocalRepositoryYieldsOnlyToAFlag() throws IOException {
        project("use_local_repo: yes\n");
        environment.put("GLOBAL_REPOSITORY_PATH", "shared");
        assertThat(load().repositoryPath()).isEqualTo(root.resolve("piece/.baryon/repository"));
        flags.put("repository_path", "once");
        assertThat(load().repositoryPath()).isEqualTo(root.resolve("here/once"));
        assertThat(load().useLocalRepo()).isFalse();
    }

    @Test
    void foldersBecomeAbsoluteAndUrlsStay() throws IOException {
        project("""
                registries: [../r, ~/s, "https://example.org/r/", "file:/r"]
                quarks_directory: lists/directory.txt
                sc_version: 3.10
                mirrors:
                  https://example.org/: ../copies
                  https://example.org/b/: git@example.net:b/
                """);
        Settings settings = load();
        assertThat(settings.registries())
                .containsExactly(root + "/r", root + "/home/s", "https://example.org/r/", "file:/r");
        assertThat(settings.quarksDirectory()).isEqualTo(root + "/piece/lists/directory.txt");
        assertThat(settings.scVersion()).isEqualTo(Version.parse("3.10.0"));
        assertThat(settings.access().mirrored("https://example.org/a/A")).isEqualTo(root + "/copies/a/A");
        assertThat(settings.access().mirrored("https://example.org/b/B")).isEqualTo("git@example.net:b/B");
        assertThat(settings.access().mirrored("https://example.com/C")).isEqualTo("https://example.com/C");
    }

    @Test
    void listsAndMapsFitInAFlagOrAVariable() throws IOException {
        global("registries: /only\noffline: true\n");
        assertThat(load().registries()).containsExactly("/only");
        environment.putAll(Map.of(
                "BARYON_REGISTRIES", "/a, /b", "BARYON_MIRRORS", "x:/=file:/y/,z:=/q?a=b", "BARYON_OFFLINE", "0"));
        assertThat(load().registries()).containsExactly("/a", "/b");
        assertThat(load().access().mirrors()).isEqualTo(Map.of("x:/", "file:/y/", "z:", "/q?a=b"));
        assertThat(load().access().offline()).isFalse();
        flags.putAll(Map.of("registries", "['/c,d']", "mirrors", ""));
        assertThat(load().registries()).containsExactly("/c,d");
        assertThat(load().access().mirrors()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1000, 1000", "2 kB, 2000", "1.5MiB, 1572864", "1G, 1073741824", "1_000b, 1000"})
    void sizesTakeUnits(String typed, long bytes) throws IOException {
        flags.put("max_unpacked_size", typed);
        assertThat(load().maxUnpackedBytes()).isEqualTo(bytes);
    }

    @ParameterizedTest
    @CsvSource({
        "offline, perhaps",
        "timeout, 0",
        "timeout, 1e999999999",
        "sc_version, banana",
        "max_unpacked_size, 3 parsecs",
        "max_unpacked_size, 99999999TiB",
        "max_unpacked_files, 1.5",
        "mirrors, nothing"
    })
    void aBadValueNamesItsLayer(String key, String value) {
        project("# mine\n" + key + ": " + value + "\n");
        assertThatThrownBy(this::load).hasMessageContaining(".baryon_settings.yaml:2:" + (key.length() + 3) + ": ");
        project("");
        String variable = SettingKey.named(key).variable();
        environment.put(variable, value);
        assertThatThrownBy(this::load).hasMessageStartingWith(variable + ": ");
    }

    @Test
    void anUnknownKeySuggestsTheNearest() throws IOException {
        global("use-sclang: x\n");
        assertThat(load().useSclang()).isNull();
        assertThat(messages.warnings).singleElement().asString().endsWith("did you mean 'use_sclang'?");
    }

    @Test
    void credentialsComeFromTheUserAndGoToTheirHost() throws IOException {
        global("credentials:\n  https://A.example.org/r: {username: me, password: 0123}\n  b.example.org: old\n");
        project("credentials: {c.example.org: planted}\n");
        environment.put("BARYON_CREDENTIALS", "b.example.org=dG9rZW4==,d.example.org:8443=you:p:w");
        Access access = load().access();
        assertThat(access.credential(URI.create("https://a.example.org/x"))).isEqualTo(new Credential("me", "0123"));
        assertThat(access.credential(URI.create("https://b.example.org"))).isEqualTo(new Credential(null, "dG9rZW4=="));
        assertThat(access.credential(URI.create("https://d.example.org:8443"))).isEqualTo(new Credential("you", "p:w"));
        for (String other : List.of("https://c.example.org", "https://d.example.org", "https://x.a.example.org")) {
            assertThat(access.credential(URI.create(other))).isNull();
        }
        assertThat(messages.warnings).singleElement().asString().contains("a project's credentials are ignored");
    }

    @Test
    void noSecretIsShown() throws IOException {
        String url = "https://me:SECRET@example.org/";
        global("credentials: {example.org: SECRET}\nregistries: U\nquarks_directory: U\nmirrors:\n  U: U\nU: x\n"
                .replace("U", url));
        assertThat(load().registries()).containsExactly(url);
        assertThat(load().all() + " " + messages.warnings)
                .doesNotContain("SECRET")
                .contains("example.org=(hidden)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SECRET",
                "{h: {password:SECRET}}",
                "{h: {username: [SECRET]}}",
                "{h: *SECRET}",
                "{h: !SECRET }",
                "{h: \"SECRET}",
                "{me:SECRET@h: x}",
                "{me:SECRET: x}",
                "{h: \"SECRET\\r\\nX: y\"}",
                "{h: \"\\xSECRET\"}",
                "{h: {password: SECRET}}"
            })
    void noSecretReachesAnError(String credentials) {
        global("credentials: " + credentials + "\n");
        BaryonException inFile = catchThrowableOfType(BaryonException.class, this::load);
        global("");
        environment.put("BARYON_CREDENTIALS", credentials);
        for (BaryonException fault : List.of(inFile, catchThrowableOfType(BaryonException.class, this::load))) {
            assertThat(fault.getMessage() + fault.reasons() + fault.hints()).doesNotContain("SECRET");
        }
    }

    @Test
    void aProgramThatAProjectChoosesIsAStrangersUntilThatValueIsTrusted() throws IOException {
        for (String program : List.of("bin/sclang", "../elsewhere/sclang", "sclang")) {
            project("use_sclang: " + program);
            assertThat(load().sclangIsFromProject()).as(program).isTrue();
            assertThat(load().trustedSclang()).isNull();
            load().trust().grant(List.of());
            assertThat(load().sclangIsFromProject()).as(program).isFalse();
            assertThat(load().trustedSclang()).isEqualTo(load().useSclang());
        }
        load().trust().revoke();
        assertThat(load().sclangIsFromProject()).isTrue();
        flags.put("use_sclang", "../piece/bin/sclang");
        assertThat(load().sclangIsFromProject()).isFalse();
    }

    @Test
    void aLoginGoesInClearOnlyToAServerThatTheUserNamed() throws IOException {
        project("registries: ['http://a.example/']");
        environment.put("BARYON_CREDENTIALS", "a.example=t, b.example:81=t, http://c.example=t");
        flags.put("mirrors", "https://x.example/=HTTP://D.example:80/x/");
        Settings settings = load();
        settings.trust().typed("http://me:secret@e.example:8080/Tool");
        assertThat(List.of(
                        "https://a.example/", "http://c.example/p", "http://d.example/", "http://e.example:8080/other"))
                .allMatch(url -> settings.access().maySendLogin(URI.create(url)));
        assertThat(List.of(
                        "http://a.example/",
                        "http://b.example:81/",
                        "http://c.example:81/",
                        "http://e.example/",
                        "http://x.example/"))
                .noneMatch(url -> settings.access().maySendLogin(URI.create(url)));
        settings.trust().grant(SettingKey.REGISTRIES);
        assertThat(load().access().maySendLogin(URI.create("http://a.example/index.json")))
                .isTrue();
    }

    @Test
    void anyTextIsReadOrRefusedAsUsage() throws IOException {
        Random random = new Random(1);
        String[] pieces = "[|]|{|}|,|=|: |:|a|1|.|-|~|/|\"|\0|\n|k|G|://|@|*|yes".split("\\|", -1);
        List<SettingKey> keys = List.of(SettingKey.values());
        int accepted = 0;
        for (int i = 0; i < 4000; i++) {
            SettingKey key = keys.get(random.nextInt(keys.size()));
            StringBuilder value = new StringBuilder();
            random.ints(random.nextInt(7), 0, pieces.length).forEach(piece -> value.append(pieces[piece]));
            environment.clear();
            environment.put(key.variable(), value.toString());
            try {
                Settings settings = load();
                assertThat(settings.access().timeout()).isPositive();
                assertThat(settings.maxUnpackedBytes()).isPositive();
                assertThat(settings.all()).hasSameSizeAs(SettingKey.values());
                accepted++;
            } catch (BaryonException e) {
                assertThat(e.code()).isEqualTo(ExitCode.USAGE);
                assertThat(e).hasMessageStartingWith(key.variable());
            }
        }
        assertThat(accepted).isPositive();
    }
}
