package baryon.cli;

import static baryon.core.testing.Archives.files;
import static baryon.core.testing.Archives.link;
import static baryon.core.testing.Archives.tarGz;
import static baryon.core.testing.Archives.zip;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.testing.ScriptedServer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.junit.jupiter.api.Test;

class ArchivesTest extends World {
    private static Map<String, byte[]> grit(String answer) {
        return files("install/Grit/Classes/Grit.sc", answering("Grit", answer), "install/Grit/Extra.sc", "Extra {}");
    }

    private String saved(String name, byte[] content) throws IOException {
        Files.write(root.resolve(name), content);
        return "../" + name;
    }

    @Test
    void aPathIsLockedAsWrittenAndReadOffline() throws IOException {
        Map<String, byte[]> files = grit("one");
        files.putAll(files("._install", "litter", "install/Grit/Classes/._Grit.sc", "litter"));

        baryon("add", "--offline", saved("Grit-1.2-Linux.tar.gz", tarGz(files)), "--exclude", "Extra.sc");

        assertThat(versions()).isEqualTo(Map.of("Grit", "1.2.0"));
        assertThat(which("Grit")).isEqualTo("one");
        assertThat(folderOf("Grit").resolve("Extra.sc")).doesNotExist();
        assertThat(state().get("baryon.lock"))
                .contains("../Grit-1.2-Linux.tar.gz")
                .doesNotContain(root.toString());
        baryon("verify");

        saved("Grit-1.2-Linux.tar.gz", tarGz(grit("two")));
        newMachine();
        baryon(offered(refused(ExitCode.INTEGRITY, "install")));
        assertThat(which("Grit")).isEqualTo("two");
    }

    @Test
    void whatTheArchiveDeclaresIsInstalledAndItsClassesAreGuarded() throws IOException {
        quark("Base", "tip", "");
        Map<String, byte[]> files = grit("one");
        files.putAll(
                files("install/Grit/Grit.quark", "(dependencies: [\"Base\"])", "install/Grit/Old.sc", "SinOsc {}"));

        baryon(offered(refused(ExitCode.CLASS_LIBRARY, "add", saved("Grit.zip", zip(files)))));

        assertThat(versions()).containsOnlyKeys("Base", "Grit");
    }

    @Test
    void eachKindOfBadArchiveIsRefusedByName() throws IOException {
        byte[] zip = zip(grit("one"));
        byte[] tar = tarGz(grit("one"));
        TarArchiveEntry outward = link("install/Grit/out", TarArchiveEntry.LF_SYMLINK, "../../../outside");
        TarArchiveEntry absolute = link("install/Grit/out", TarArchiveEntry.LF_LINK, root + "/outside");
        Map<byte[], String> faults = Map.of(
                Arrays.copyOf(zip, zip.length - 30),
                "cut short",
                Arrays.copyOf(tar, tar.length - 30),
                "cut short",
                "\uFEFF\n<!DOCTYPE html>".getBytes(StandardCharsets.UTF_8),
                "web page",
                new byte[0],
                "empty",
                zip(files()),
                "no files",
                zip(files("../Out.sc", "Out {}")),
                "leads out",
                tarGz(files(root + "/Out.sc", "Out {}")),
                "leads out",
                tarGz(grit("one"), outward),
                "outside the package",
                tarGz(grit("one"), absolute),
                "outside the package",
                tarGz(files("big", new byte[2000])),
                "max_unpacked_size");
        settings("max_unpacked_size: 1000");

        for (Map.Entry<byte[], String> fault : faults.entrySet()) {
            assertThat(refused(ExitCode.INTEGRITY, "add", saved("Grit.zip", fault.getKey())))
                    .contains("Grit.zip", fault.getValue());
        }
        assertThat(root.resolve("Out.sc")).doesNotExist();
    }

    @Test
    void anotherPlatformsBadDownloadIsNotLocked() throws IOException {
        try (ScriptedServer server = new ScriptedServer(ScriptedServer.body("<html>Not found</html>"))) {
            String own = saved("Grit.zip", zip(grit("one")));
            manifest("{name: Grit, archive: {linux-x86_64: " + own + ", osx-universal: '" + server.url("Mac.zip")
                    + "'}}");

            assertThat(refused(ExitCode.INTEGRITY, "install")).contains("Mac.zip is a web page");
        }
    }

    @Test
    void aDiskImageIsKnownUnderAnyName() throws IOException {
        byte[] image = new byte[2048];
        System.arraycopy("koly".getBytes(StandardCharsets.US_ASCII), 0, image, 1536, 4);

        assertThat(refused(ExitCode.USAGE, "add", saved("Grit.zip", image))).contains("disk image");
    }
}
