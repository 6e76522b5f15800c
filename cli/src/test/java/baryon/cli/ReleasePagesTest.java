package baryon.cli;

import static baryon.core.testing.Archives.files;
import static baryon.core.testing.Archives.zip;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.host.Os;
import baryon.core.testing.Sandbox;
import baryon.core.testing.ScriptedServer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReleasePagesTest extends World {
    private static final String PAGE = "https://github.com/me/Steady/releases";

    private Forge forge;

    @BeforeEach
    void startForge() throws IOException {
        forge = new Forge();
        settings(forge.mirrors());
    }

    @AfterEach
    void stopForge() {
        forge.close();
    }

    /** Each asset's class answers with the tag and the asset's name. */
    private Map<String, byte[]> assets(String tag, String... names) throws IOException {
        Map<String, byte[]> assets = files();
        for (String name : names) {
            assets.put(name, zip(files("Steady/Classes/Steady.sc", answering("Steady", tag + " " + name))));
        }
        return assets;
    }

    private void releaseForAll(String tag, String... marks) throws IOException {
        forge.release(tag, assets(tag, "Steady-Linux.zip", "Steady-macOS.zip", "Steady-Windows.zip"), marks);
    }

    private void becomeAMac() {
        os = Os.OSX;
        systemRoot = root;
        environment.put("PATH", root.toString());
    }

    @Test
    void theHighestPublishedReleaseOnAnyPartOfTheListIsTaken() throws IOException {
        releaseForAll("v0.10.0");
        releaseForAll("v0.9.1");
        releaseForAll("v2.0.0", "draft");
        releaseForAll("v1.0.0", "prerelease");
        forge.release("v3.0.0", files("notes.txt", "soon"));

        baryon("add", PAGE);
        assertThat(which("Steady")).isEqualTo("v0.10.0 Steady-Linux.zip");
        assertThat(forge.asked())
                .containsExactlyInAnyOrder(
                        "api", "api", "api", "Steady-Linux.zip", "Steady-macOS.zip", "Steady-Windows.zip");

        baryon("add", PAGE + "/tag/v1.0.0");
        assertThat(which("Steady")).isEqualTo("v1.0.0 Steady-Linux.zip");
    }

    @Test
    void aRangeHoldsUpdateBackOnForgejo() throws IOException {
        releaseForAll("1.0");
        manifest("{name: Steady, release: '" + forge.server.url("me/Steady") + "', version: ^1}");
        baryon("install");
        assertThat(forge.server.requests.get(0).target()).isEqualTo("/api/v1/repos/me/Steady/releases?limit=50");
        releaseForAll("1.1");
        releaseForAll("2.0");

        assertThat(baryon("list", "--outdated").out()).contains("1.1.0", "2.0.0");
        baryon("update");

        assertThat(which("Steady")).isEqualTo("1.1 Steady-Linux.zip");
    }

    @Test
    void oneLockServesEveryPlatformWithOneDownloadAndNoApi() throws IOException {
        forge.givesDigests = true;
        releaseForAll("v1");
        baryon("add", "https://github.com/me/Renamed/releases");
        assertThat(forge.asked()).containsExactly("api", "api", "Steady-Linux.zip");

        becomeAMac();
        newMachine(forge.mirrors());
        baryon("install", "--locked");

        assertThat(forge.asked()).containsExactly("Steady-macOS.zip");
        assertThat(folderOf("Renamed").resolve("Classes/Steady.sc")).content().contains("v1 Steady-macOS.zip");
    }

    @Test
    void otherPlatformsArchivesSurviveCleanAndInstallOffline() throws IOException {
        forge.givesDigests = true;
        releaseForAll("v1");
        baryon("add", PAGE);
        baryon("install", "--platform", "osx-arm64");
        baryon("clean");
        baryon("verify");

        becomeAMac();
        baryon("install", "--offline", "--locked");
        assertThat(which("Steady")).isEqualTo("v1 Steady-macOS.zip");
        baryon("verify");
        os = Os.WINDOWS;
        assertThat(refused(ExitCode.UNREACHABLE, "install", "--offline")).contains("Steady-Windows.zip", "offline");
    }

    @Test
    void aSecondProjectAddsOfflineWhatTheFirstFetched() throws IOException {
        releaseForAll("v1");
        baryon("add", PAGE);
        String lock = state().get("baryon.lock");
        project = Sandbox.write(root.resolve("second"), "baryon.yaml", "");

        baryon("add", "--offline", PAGE);

        assertThat(state().get("baryon.lock")).isEqualTo(lock);
    }

    @Test
    void ofBuildsForTwoVersionsOfASystemTheOlderIsTaken() throws IOException {
        forge.release(
                "v1",
                assets(
                        "v1",
                        "S-Linux-x64-24.04.zip",
                        "S-Linux-x64-22.04.zip",
                        "S-Linux-x64-debug.zip",
                        "S-Source.zip"));

        baryon("add", PAGE);

        assertThat(which("Steady")).isEqualTo("v1 S-Linux-x64-22.04.zip");
    }

    @Test
    void aLoneAssetThatNamesNoPlatformServesAll() throws IOException {
        forge.release("nightly", assets("nightly", "Steady.zip"));

        baryon("add", PAGE);

        assertThat(state().get("baryon.lock")).contains("any");
        assertThat(which("Steady")).isEqualTo("nightly Steady.zip");
    }

    @Test
    void anUnclearChoiceShowsAnEntryThatWorks() throws IOException {
        forge.release("v1", assets("v1", "Steady-Linux-gcc.zip", "Steady-Linux-clang.zip", "Steady-macOS.zip"));

        String message = refused(ExitCode.USAGE, "add", PAGE);

        assertThat(message).contains("Steady-Linux-gcc.zip", "Steady-Linux-clang.zip", "archive:");
        Sandbox.write(project, "baryon.yaml", "dependencies:" + message.substring(message.lastIndexOf("`:") + 2));
        baryon("install");
        assertThat(which("Steady")).isEqualTo("v1 Steady-Linux-clang.zip");
    }

    @Test
    void aReplacedAssetIsRefusedUntilItIsLockedAgain() throws IOException {
        releaseForAll("v1");
        baryon("add", PAGE);
        forge.assets.put("v1/Steady-Linux.zip", assets("v2", "Steady-Linux.zip").get("Steady-Linux.zip"));
        newMachine(forge.mirrors());

        String message = refused(ExitCode.INTEGRITY, "install");

        assertThat(message).contains("Steady-Linux.zip is not the file that was locked");
        forge.release("v1", assets("v2", "Steady-Linux.zip"));
        assertThat(baryon(offered(message)).err()).contains("Steady 1.0.0 now has other content");
        assertThat(which("Steady")).isEqualTo("v2 Steady-Linux.zip");
    }

    @Test
    void aRateLimitSaysWhenItEndsAndTheLastListStandsIn() throws IOException {
        releaseForAll("v1");
        String reset = Long.toString(System.currentTimeMillis() / 1000 + 1790);
        ScriptedServer.Step limit =
                ScriptedServer.status(403, "X-RateLimit-Remaining", "0", "X-RateLimit-Reset", reset);
        forge.apiFault = limit;
        assertThat(refused(ExitCode.UNREACHABLE, "add", PAGE)).contains("rate limit", " minutes", "token");

        forge.apiFault = null;
        baryon("add", PAGE);
        forge.apiFault = exchange -> {
            exchange.sendResponseHeaders(403, 0);
            exchange.getResponseBody()
                    .write("{\"message\": \"a secondary rate limit\"}".getBytes(StandardCharsets.UTF_8));
        };
        assertThat(baryon("update").err()).contains("warning:", "listed last time");
    }

    @Test
    void aTokenGoesToTheApi() throws IOException {
        releaseForAll("v1");
        settings(forge.mirrors(), "credentials: {\"http://" + forge.server.authority() + "\": {token: s3cret}}");

        baryon("add", PAGE);

        assertThat(forge.server.seen("Authorization").get(0)).isEqualTo("Bearer s3cret");
        assertThat(state().toString()).doesNotContain("s3cret");
    }

    @Test
    void aPageWithoutReleasesSaysWhy() {
        assertThat(refused(ExitCode.NO_SOLUTION, "add", PAGE)).contains("has no release with a file to download");
        assertThat(refused(ExitCode.UNREACHABLE, "add", "https://github.com/me/Gone/releases"))
                .contains("no such project");
        forge.apiFault = ScriptedServer.body("<html>Sign in</html>");
        assertThat(refused(ExitCode.UNREACHABLE, "add", PAGE)).contains("cannot list the releases");
    }
}
