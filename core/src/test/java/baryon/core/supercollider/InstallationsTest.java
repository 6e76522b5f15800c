package baryon.core.supercollider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import baryon.core.failure.BaryonException;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.plugin.Architecture;
import baryon.core.plugin.Target;
import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each platform is a folder tree on this one, with scripts for its programs. */
class InstallationsTest {
    @TempDir
    Path root;

    private Host host(Os os, String... namesAndValues) {
        Map<String, String> environment = new HashMap<>();
        environment.put(os == Os.WINDOWS ? "UserProfile" : "HOME", root + "/home");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            environment.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return new Host(os, "14.2", "amd64", environment, root, root);
    }

    private Path program(String path, String version) {
        Sandbox.write(root, path, "#!/bin/sh\necho x >>'" + root + "/asked'\necho 'sclang " + version + " (Built)'\n");
        assertThat(root.resolve(path).toFile().setExecutable(true)).isTrue();
        return root.resolve(path);
    }

    private Installation find(Host host, String named) throws IOException {
        return Installations.find(host, named, root.resolve("cache"));
    }

    @Test
    void theRealInstallationIsWhatSclangSaysOfItself() throws IOException {
        Host host = Sandbox.host(root);
        Installation found = find(host, null);
        Places places = Places.of(host);
        assertThat(RealSclang.evaluate(host, null, """
                        [Main.version, Platform.classLibraryDir, Platform.systemExtensionDir, Platform.userExtensionDir,
                            Quarks.folder, Platform.userConfigDir, "getconf GNU_LIBC_VERSION".unixCmdGetStdOut].join($|)"""))
                .startsWith(found.version() + "|" + found.classLibrary() + "|" + found.systemExtensions() + "|"
                        + places.userExtensions() + "|" + places.downloadedQuarks() + "|"
                        + places.userConfiguration().getParent() + "|glibc 2."
                        + Targets.of(host, found).osVersion().minor());
        assertThat(found.corePlugins().resolve("OscUGens.so")).exists();
        assertThat(Components.hostHas(Components.SERVER, found, places)).isTrue();
    }

    @Test
    void aRelativePathEntryIsNeverSearched() throws IOException {
        program("sclang", "3.13.0");
        Path relative = Path.of("").toAbsolutePath().relativize(root);
        assertThat(find(host(Os.LINUX, "PATH", ":.:" + relative), null)).isNull();
        assertThat(find(host(Os.LINUX, "PATH", ".:" + root), null)).isNotNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '#',
            value = {
                "home/My Apps/SC.app | cd \"$HOME/My Apps/SC.app/Contents/MacOS\" && exec ./sclang \"$@\"",
                "home/My Apps/SC.app | exec ~/My\\ Apps/SC.app/Contents/MacOS/sclang $*",
                "home/SC.app | APP=${HOME}/SC.app; exec \"$APP/Contents/MacOS/sclang\" \"$@\"",
                "Applications/SuperCollider-3.12.app | exec ${0%/*}/../App*/*12.app/Contents/MacOS/sclang"
            })
    void aWrapperLeadsToTheBundleThatItStarts(String bundle, String script) throws IOException {
        program("Applications/SuperCollider.app/Contents/MacOS/sclang", "3.14.0");
        program(bundle + "/Contents/MacOS/sclang", "3.12.2");
        for (String each : List.of("Applications/SuperCollider.app", bundle)) {
            Files.createDirectories(root.resolve(each + "/Contents/Resources/SCClassLibrary"));
        }
        Path wrapper = Files.writeString(program("bin/sclang", ""), "#!/bin/sh\n" + script + "\n");
        Installation found = find(host(Os.OSX, "PATH", root + "/bin"), null);
        assertThat(found.sclang()).isEqualTo(wrapper);
        assertThat(found.classLibrary()).isEqualTo(root.resolve(bundle + "/Contents/Resources/SCClassLibrary"));
    }

    @Test
    void onMacOsTheConfigurationFollowsTheDataUnlessItHasItsOwnPlace() {
        assertThat(Places.of(host(Os.OSX, "XDG_DATA_HOME", "/data")).userConfiguration())
                .hasToString("/data/SuperCollider/sclang_conf.yaml");
        assertThat(Places.of(host(Os.OSX, "XDG_DATA_HOME", "/data", "XDG_CONFIG_HOME", "/own"))
                        .userConfiguration())
                .hasToString("/own/SuperCollider/sclang_conf.yaml");
    }

    @Test
    void aLinkIntoAnAppBundleLeadsToItsResources() throws IOException {
        Path contents = root.resolve("Casks/Super Collider.app/Contents");
        Path sclang = program(contents + "/MacOS/sclang", "3.14.0-dev");
        Path scsynth = program(contents + "/Resources/scsynth", "");
        Sandbox.write(contents, "Resources/SCClassLibrary/a.sc", "", "Resources/plugins/a.scx", "");
        Files.createSymbolicLink(
                Files.createDirectories(root.resolve("opt/homebrew/bin")).resolve("sclang"), sclang);
        assertThat(find(host(Os.OSX), null))
                .isEqualTo(find(host(Os.OSX), contents.getParent().toString()))
                .isEqualTo(new Installation(
                        sclang,
                        Version.parse("3.14.0"),
                        contents.resolve("Resources/SCClassLibrary"),
                        root.resolve("Library/Application Support/SuperCollider/Extensions"),
                        scsynth,
                        null,
                        contents.resolve("Resources/plugins")));
    }

    @Test
    void theApplicationWithoutAVersionInItsNameComesFirst() throws IOException {
        program("Applications/SuperCollider-3.14.app/Contents/MacOS/sclang", "3.14.0");
        Path plain = program("Applications/SuperCollider/SuperCollider.app/Contents/MacOS/sclang", "3.12.2");
        assertThat(find(host(Os.OSX), null).sclang()).isEqualTo(plain);
    }

    @Test
    void windowsTakesThePathThenTheNewestInProgramFiles() throws IOException {
        program("Programme/SuperCollider-3.9.3/sclang.exe", "3.9.3");
        Path newest = program("Programme/SuperCollider-3.13.0/sclang.exe", "3.13.0");
        Path server = program("Programme/SuperCollider-3.13.0/scsynth.exe", "");
        Installation found = find(host(Os.WINDOWS, "PROGRAMFILES", root + "/Programme"), null);
        assertThat(found.sclang()).isEqualTo(newest);
        assertThat(found.scsynth()).isEqualTo(server);
        assertThat(found.systemExtensions()).isEqualTo(root.resolve("ProgramData/SuperCollider/Extensions"));

        program("my tools/sclang", "3.1.0");
        Path shim = program("my tools/sclang.cmd", "3.12.0");
        Host shimmed = host(Os.WINDOWS, "Path", "C:\\gone;;\"" + root + "/my tools\"", "PATHEXT", ".EXE;;.CMD");
        assertThat(find(shimmed, null).sclang()).isEqualTo(shim);
    }

    @Test
    void eachPlatformHasItsOwnUserFolders() {
        assertThat(Places.of(host(Os.LINUX)).userConfiguration())
                .isEqualTo(root.resolve("home/.config/SuperCollider/sclang_conf.yaml"));
        assertThat(Places.of(host(Os.OSX)).userExtensions())
                .isEqualTo(root.resolve("home/Library/Application Support/SuperCollider/Extensions"));
        assertThat(Places.of(host(Os.WINDOWS)).downloadedQuarks())
                .isEqualTo(root.resolve("home/AppData/Local/SuperCollider/downloaded-quarks"));
    }

    @Test
    void theVersionIsAskedAgainOnlyWhenTheProgramChanges() throws IOException {
        program("usr/bin/sclang", "3.9.3");
        find(host(Os.LINUX), null);
        assertThat(find(host(Os.LINUX), null).version()).hasToString("3.9.3");
        assertThat(root.resolve("asked")).hasContent("x");
        program("usr/bin/sclang", "3.13.0");
        assertThat(find(host(Os.LINUX), null).version()).hasToString("3.13.0");
    }

    @Test
    void aProgramThatDoesNotStartIsFoundAndAMissingNamedOneIsAnError() throws IOException {
        Files.writeString(program("usr/bin/sclang", ""), "#!/bin/sh\necho 'sclang needs libQt.so.5.15'; exit 127");
        assertThat(find(host(Os.LINUX), null).version()).isNull();
        assertThatThrownBy(() -> find(host(Os.LINUX), root + "/gone/sclang")).isInstanceOf(BaryonException.class);
        assertThatThrownBy(() -> find(host(Os.LINUX), "sclang-3.14")).isInstanceOf(BaryonException.class);
    }

    @Test
    void sc3PluginsCountOnceTheyAreInExtensions() throws IOException {
        program("usr/bin/sclang", "3.13.0");
        Installation found = find(host(Os.LINUX), null);
        Places places = Places.of(host(Os.LINUX));
        assertThat(Components.hostHas(Components.SC3_PLUGINS, found, places)).isFalse();
        assertThat(Components.hostHas(Components.SERVER, found, places)).isFalse();
        Sandbox.write(places.userExtensions(), "ugens/sc3-plugins/a.sc", "");
        assertThat(Components.hostHas(Components.SC3_PLUGINS, found, places)).isTrue();
    }

    @Test
    void theArchitectureIsTheServersAndNotJavas() throws IOException {
        program("Applications/SuperCollider.app/Contents/MacOS/sclang", "3.13.0");
        ByteBuffer arm = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
        arm.putInt(0xFEEDFACF).putInt(0x0100000C).putInt(0).putInt(2);
        Files.write(program("Applications/SuperCollider.app/Contents/Resources/scsynth", ""), arm.array());
        Host mac = host(Os.OSX);
        assertThat(Targets.of(mac, find(mac, null)))
                .isEqualTo(new Target(Os.OSX, Version.parse("14.2"), Architecture.ARM64, Version.parse("3.13")));
        assertThat(Targets.of(host(Os.LINUX), null)).isEqualTo(new Target(Os.LINUX, null, Architecture.X86_64, null));
    }

    private static Map<String, String> environment(Host host, Path sclang) {
        return new Launch(host, sclang).command(List.of()).environment();
    }

    @Test
    void sclangGetsTheUsersLocaleItsOwnServerAndAScreenOnlyIfThereIsOne() {
        Path sclang = program("sc/sclang.exe", "");
        program("sc/scsynth.exe", "");
        assertThat(environment(host(Os.LINUX, "LC_ALL", "C.UTF-8", "BARYON_LC_ALL", "-"), sclang))
                .containsEntry("QT_QPA_PLATFORM", "offscreen")
                .doesNotContainKeys("LC_ALL", "BARYON_LC_ALL", "PATH");
        assertThat(environment(host(Os.LINUX, "DISPLAY", ":0", "BARYON_LC_ALL", "C"), sclang))
                .containsEntry("LC_ALL", "C")
                .doesNotContainKey("QT_QPA_PLATFORM");
        assertThat(environment(host(Os.WINDOWS, "Path", "/system"), sclang))
                .containsEntry("Path", root + "/sc;/system")
                .doesNotContainKeys("QT_QPA_PLATFORM", "PATH");
    }
}
