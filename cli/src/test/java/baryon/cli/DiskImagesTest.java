package baryon.cli;

import static baryon.core.testing.Archives.files;
import static baryon.core.testing.Archives.link;
import static baryon.core.testing.Archives.zip;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.host.Os;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Plugins that come for macOS as FluCoMa does. */
class DiskImagesTest extends World {
    private static final String PAGE = "https://github.com/me/Steady/releases";

    private Hdiutil hdiutil;
    private Path temporary;
    private byte[] image;

    @BeforeEach
    void makeImage() throws IOException {
        hdiutil = new Hdiutil(root);
        temporary = Files.createDirectories(root.resolve("tmp"));
        environment.put("TMPDIR", temporary.toString());
        image = Hdiutil.image(
                files(
                        "Steady/Classes/Steady.sc",
                        answering("Steady", "mac"),
                        "Steady/Plugins/Steady.scx",
                        Plugins.universal(),
                        ".background/arrow.png",
                        "",
                        ".fseventsd/log",
                        ""),
                link("Extensions", TarConstants.LF_SYMLINK, "/Library/Application Support/SuperCollider/Extensions"));
    }

    @AfterEach
    void nothingIsLeft() throws IOException {
        assertThat(hdiutil.attached()).isEmpty();
        assertThat(temporary).isEmptyDirectory();
    }

    private void becomeAMac() {
        os = Os.OSX;
        systemRoot = root;
        environment.put("PATH", root.toString());
    }

    @Test
    void linuxLocksAndFetchesAnImageThatAMacThenOpensOffline() throws IOException {
        try (Forge forge = new Forge()) {
            byte[] linux = zip(files("Steady/Classes/Steady.sc", answering("Steady", "linux")));
            forge.release("v1", files("Steady-Linux-x64.zip", linux, "Steady-Mac.dmg", image));
            settings(forge.mirrors());
            baryon("add", PAGE);
            assertThat(which("Steady")).isEqualTo("linux");
            Sandbox.write(project, "piece.scd", "Steady.which");
            baryon("main", "piece.scd");
            baryon("bundle", "../piece.zip");
            newMachine(forge.mirrors());
            baryon("install", "--locked", "--platform", "all");
            baryon("clean");
        }

        becomeAMac();
        Sandbox.write(hdiutil.folder, "busy", "");
        assertThat(baryon("install", "--locked", "--offline").err()).doesNotContain("warning");
        assertThat(which("Steady")).isEqualTo("mac");
        assertThat(folderOf("Steady").toFile().list()).containsExactlyInAnyOrder("Classes", "Plugins");
    }

    @Test
    void anImageIsAddedFromDownloadsOnAMacOnly() throws IOException {
        Files.write(root.resolve("Steady-1.0.dmg"), image);
        assertThat(refused(ExitCode.USAGE, "add", "../Steady-1.0.dmg")).contains("only a Mac can open");
        becomeAMac();
        baryon("add", "../Steady-1.0.dmg");
        assertThat(which("Steady")).isEqualTo("mac");
    }

    @Test
    void aDamagedImageIsRefusedInHdiutilsWords() throws IOException {
        becomeAMac();
        Files.write(root.resolve("Steady.dmg"), Arrays.copyOf(image, image.length - 600));
        assertThat(refused(ExitCode.INTEGRITY, "add", "../Steady.dmg"))
                .contains("Steady.dmg", "attach failed - corrupt image", "Finder");
    }

    @Test
    void anImageOverTheLimitIsDetachedToo() throws IOException {
        becomeAMac();
        Files.write(root.resolve("Steady.dmg"), image);
        assertThat(refused(ExitCode.INTEGRITY, "add", "../Steady.dmg", "--max-unpacked-files", "1"))
                .contains("limit");
    }

    @Test
    void anInterruptedBaryonDetachesIt() throws Exception {
        Files.write(root.resolve("Steady.dmg"), image);
        Sandbox.write(hdiutil.folder, "slow", "");
        environment.put("PATH", hdiutil.folder.toString());
        Process baryon =
                process(List.of("-Dos.name=Mac OS X"), "add", "../Steady.dmg").start();
        while (hdiutil.attached().isEmpty()) {
            assertThat(baryon.waitFor(50, TimeUnit.MILLISECONDS)).isFalse();
        }
        baryon.destroy();
        assertThat(baryon.waitFor(100, TimeUnit.SECONDS)).isTrue();
        assertThat(state()).isEmpty();
    }
}
