package baryon.cli;

import static baryon.core.testing.Archives.files;
import static baryon.core.testing.Archives.link;
import static baryon.core.testing.Archives.zip;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Installations;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** SuperCollider's release page, with its names and layouts. A Mac's sclang is a script around this machine's. */
class OfficialReleasesTest extends World {
    private static final String CONTENTS = "SuperCollider.app/Contents/";

    private Forge forge;
    private Installation real;
    private Hdiutil hdiutil;

    @BeforeEach
    void publish() throws IOException {
        real = Installations.find(host(), null, root.resolve("cache"));
        hdiutil = new Hdiutil(root);
        forge = new Forge();
        settings(forge.mirrors());
        forge.release("Version-3.10.4", files("SuperCollider-3.10.4-Windows-64bit-VS.exe", "an installer"));
        release("3.12.2");
        release("3.98.0");
        release("3.99.0-rc1");
        Sandbox.write(project, "which.scd", "(\"ran on\" + \"WHICH\".getenv).postln; 0.exit");
    }

    @AfterEach
    void stop() throws IOException {
        forge.close();
        assertThat(hdiutil.attached()).isEmpty();
    }

    private void release(String version) throws IOException {
        String name = "SuperCollider-" + version;
        String classes = "OnlyIn" + version.split("\\.", -1)[1] + " {}\n";
        String started = "#!/bin/sh\necho \"$0\" >>" + root + "/started\n";
        Map<String, byte[]> app = files(
                CONTENTS + "MacOS/sclang",
                started + "PATH=/usr/bin:/bin WHICH=" + version + " exec " + real.sclang() + " \"$@\"\n",
                CONTENTS + "MacOS/SuperCollider",
                started,
                CONTENTS + "Resources/scsynth",
                started,
                CONTENTS + "Resources/SCClassLibrary/Core.sc",
                classes,
                CONTENTS + "Frameworks/Qt.framework/Versions/A/Qt",
                "a library");
        try (Stream<Path> library = Files.walk(real.classLibrary())) {
            for (Path file : library.filter(file -> version.equals("3.12.2") && Files.isRegularFile(file))
                    .toList()) {
                app.put(
                        CONTENTS + "Resources/SCClassLibrary/"
                                + real.classLibrary().relativize(file),
                        Files.readAllBytes(file));
            }
        }
        byte[] mac = Hdiutil.image(
                app,
                link(CONTENTS + "Frameworks/Qt.framework/Qt", TarConstants.LF_SYMLINK, "Versions/A/Qt"),
                link("Applications", TarConstants.LF_SYMLINK, "/Applications"));
        byte[] windows = zip(files("SuperCollider/sclang.exe", "", "SuperCollider/SCClassLibrary/Core.sc", classes));
        forge.release(
                "Version-" + version,
                files(
                        name + "-macOS-universal.dmg", mac,
                        name + "-macOS-x64-legacy.dmg", "not wanted",
                        name + "-win64.zip", windows,
                        name + "-win64-mingw.zip", "not wanted",
                        name + "-Source.tar.bz2", "not wanted"));
    }

    private void becomeAMac() {
        os = Os.OSX;
        systemRoot = root;
        environment.put("PATH", root.toString());
    }

    @Test
    void anOldPieceGetsItsOwnAndRunsAndOpensWithIt() throws IOException {
        becomeAMac();
        manifest("{name: SCClassLibrary, version: '<3.13'}");

        baryon("install", "--install-components");

        assertThat(forge.asked())
                .filteredOn(name -> !name.equals("api"))
                .containsExactlyInAnyOrder(
                        "SuperCollider-3.12.2-macOS-universal.dmg", "SuperCollider-3.12.2-win64.zip");
        assertThat(root.resolve("started")).as("install starts none of it").doesNotExist();
        assertThat(versions()).isEqualTo(Map.of("SCClassLibrary", "3.12.2", "sclang-runtime", "3.12.2"));
        assertThat(state().get("sclang_conf.yaml")).doesNotContain("SCClassLibrary", "sclang-runtime");
        assertThat(folderOf("sclang-runtime").resolve(CONTENTS + "Frameworks/Qt.framework/Qt"))
                .hasContent("a library");
        registry.release("Clash", "1.0.0", Map.of(), "Clash.sc", "OnlyIn12 {}");
        assertThat(refused(ExitCode.CLASS_LIBRARY, "add", "Clash")).contains("OnlyIn12");
        baryon("clean");
        baryon("verify");
        assertThat(baryon("run", "which.scd").out()).contains("ran on 3.12.2");
        assertThat(baryon("doctor").out()).contains("brings its own sclang");
        assertThat(baryon("use").err()).contains("`baryon open`");
        assertThat(baryon("open").err()).doesNotContain("not the one that this project brings");
        assertThat(root.resolve("started")).content().contains("3.12.2/" + CONTENTS + "MacOS/SuperCollider");
        assertThat(forge.asked()).isEmpty();

        baryon("install", "--install-components=false");
        assertThat(versions()).isEmpty();
    }

    @Test
    void theLockOpensOnWindowsByItsHashAndOnLinuxWithWhatIsThere() throws IOException {
        becomeAMac();
        manifest("{name: sclang-runtime}", "{name: SCClassLibrary}", "{name: SCServer}", "{name: SCCoreUGens}");
        baryon("lock", "--install-components");
        Map<String, String> locked = state();

        os = Os.WINDOWS;
        newMachine(forge.mirrors());
        String name = "Version-3.98.0/SuperCollider-3.98.0-win64.zip";
        byte[] good = forge.assets.put(name, new byte[forge.assets.get(name).length]);
        assertThat(refused(ExitCode.INTEGRITY, "install", "--locked")).contains("not the file that was locked");
        forge.assets.put(name, good);
        baryon("install", "--locked");
        assertThat(folderOf("SCServer").resolve("sclang.exe")).exists();

        os = Os.LINUX;
        systemRoot = Host.current().root();
        environment.put("PATH", System.getenv("PATH"));
        assertThat(baryon("update").err())
                .contains(
                        "made with SuperCollider 3.98.0",
                        "no official release for Linux",
                        "SuperCollider " + real.version());
        assertThat(state().get("baryon.lock")).isEqualTo(locked.get("baryon.lock"));
    }

    @Test
    void linuxHasNoneAndIsToldWhatItHas() {
        manifest("{name: SCClassLibrary, version: '<3.13'}");
        assertThat(refused(ExitCode.NO_SOLUTION, "install", "--install-components"))
                .contains("no official release for Linux", "SuperCollider " + real.version());
        manifest("{name: SCClassLibrary}");
        assertThat(baryon("install", "--install-components").err())
                .contains("warning: no SuperCollider was installed", "no official release for Linux");
        assertThat(forge.asked()).isEmpty();

        becomeAMac();
        baryon("install", "--install-components");
        assertThat(versions()).containsEntry("sclang-runtime", "3.98.0");
    }

    @Test
    void anArchiveWithoutSuperColliderInstallsNothing() throws IOException {
        forge.release(
                "Version-3.98.1",
                files("SuperCollider-3.98.1-macOS-universal.dmg", Hdiutil.image(files("README", ""))));
        becomeAMac();
        manifest("{name: sclang-runtime}");
        assertThat(refused(ExitCode.INTEGRITY, "install", "--install-components"))
                .contains("It has no sclang");
        assertThat(Files.exists(project.resolve("baryon.lock"))).isFalse();
    }
}
