package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.classes.CompileRules;
import baryon.core.files.Disk;
import baryon.core.testing.RealSclang;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the first release left on disk opens offline, with its presets. The archive holds a home and two projects that it
 * installed under /srv/studio: {@code piece}, {@code tour} with a local repository, and the global one.
 */
class FirstReleaseTest extends World {
    @BeforeEach
    void unpack() throws Exception {
        unpack("first-release.tar.gz", this);
    }

    static void unpack(String resource, World world) throws Exception {
        Path root = world.root;
        Process tar = new ProcessBuilder("tar", "-xzf", "-", "--no-same-owner", "-C", root.toString()).start();
        try (InputStream archive = World.class.getResourceAsStream(resource);
                OutputStream in = tar.getOutputStream()) {
            archive.transferTo(in);
        }
        assertThat(tar.waitFor()).isZero();
        for (Path file : Trees.below(root)) {
            if (List.of("record", ".owner", "sclang_conf.yaml").contains(Disk.name(file))) {
                Files.writeString(file, read(file).replace("/srv/studio", root.toString()));
            }
        }
        world.environment.put("BARYON_OFFLINE", "true");
    }

    private void assertHasPresets(String owner, String... flags) throws IOException {
        Map<String, String> folders = listed("path", flags);
        assertThat(Path.of(folders.get("Pad"), "presets/warm.scd")).hasContent("warm " + owner);
        assertThat(Trees.contents(Path.of(folders.get("Old")))).containsValue("odd " + owner);
    }

    @ParameterizedTest
    @ValueSource(strings = {"piece", "tour", "global"})
    void aProjectOpensWithItsPresetsAndGetsItsOwnCopies(String name) throws IOException {
        boolean global = name.equals("global");
        project = root.resolve(global ? "project" : name);
        String[] scope = global ? new String[] {"--global"} : new String[0];
        Path lock = (global ? home.resolve(".baryon/global") : project).resolve("baryon.lock");
        String locked = read(lock);
        assertThat(listed("status", scope)).isEqualTo(Map.of("Old", "installed", "Pad", "installed"));

        assertThat(baryon(
                                global
                                        ? new String[] {"install", "--locked", "--global"}
                                        : new String[] {"install", "--locked"})
                        .err())
                .doesNotContain("Set aside");

        assertHasPresets(name, scope);
        assertThat(read(lock)).isEqualTo(locked);
        Path history = Path.of(listed("path", scope).get("Pad"), "history.txt");
        assertThat(Files.getAttribute(history, "unix:nlink")).isEqualTo(1);
        assertThat(Files.getPosixFilePermissions(history)).contains(PosixFilePermission.OWNER_WRITE);
        assertThat(RealSclang.evaluate(
                        host(), global ? null : project.resolve("sclang_conf.yaml"), "Pad.which + Old.which"))
                .isEqualTo("1.0.0 tip");
        assertThat(baryon("clean").err()).endsWith("0 cached downloads\n").doesNotContain(" - ");
        assertHasPresets(name, scope);
    }

    @Test
    void aLocalRepositoryGoesOutOfSightEvenAfterAMove() throws IOException {
        project = Files.move(root.resolve("tour"), root.resolve("stick"));
        baryon("install", "--locked");
        assertHasPresets("tour");
        assertThat(Trees.contents(project).keySet())
                .noneMatch(path -> CompileRules.isCompiled(path, os))
                .contains(".baryon/repository/ignore/Pad/1.0.0/notes.txt");
        baryon("verify");
    }

    @Test
    void aNewProjectAtTheOldPathTakesNothingOver() throws IOException {
        Path old = Files.move(root.resolve("piece"), root.resolve("old"));
        project = Files.createDirectory(root.resolve("piece"));
        Files.copy(old.resolve("baryon.yaml"), project.resolve("baryon.yaml"));
        Files.copy(old.resolve("baryon.lock"), project.resolve("baryon.lock"));
        baryon("install");
        assertThat(folderOf("Pad").resolve("presets")).doesNotExist();
        project = old;
        baryon("install");
        assertHasPresets("piece");
    }
}
