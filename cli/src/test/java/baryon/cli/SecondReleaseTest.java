package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the second release left on disk opens offline: locks of format 2, presets, and an index of format 1. */
class SecondReleaseTest extends World {
    @BeforeEach
    void unpack() throws Exception {
        FirstReleaseTest.unpack("second-release.tar.gz", this);
    }

    @ParameterizedTest
    @ValueSource(strings = {"piece", "tour", "global"})
    void aProjectOpensWithItsPresetsAndKeepsItsLock(String name) {
        boolean global = name.equals("global");
        project = root.resolve(global ? "project" : name);
        String scope = global ? "--global" : "--offline";
        Path lock = (global ? home.resolve(".baryon/global") : project).resolve("baryon.lock");
        String locked = read(lock);

        Stream.of("install", "clean", "verify")
                .forEach(verb -> assertThat(baryon(verb, scope).err()).doesNotContain("Set aside", "warning"));

        assertThat(read(lock)).startsWith("lock_version: 2").isEqualTo(locked);
        assertThat(listed("path", scope).values())
                .hasSize(3)
                .allSatisfy(folder ->
                        assertThat(Path.of(folder, "presets/warm.scd")).hasContent("warm " + name));
        assertThat(RealSclang.evaluate(
                        host(),
                        global ? null : project.resolve("sclang_conf.yaml"),
                        "Pad.which + Old.which + Grit.which"))
                .isEqualTo("1.0.0 tip zip");
    }

    @Test
    void itsIndexStillAnswers() {
        Sandbox.write(root, "directory.txt", "Old=file:///srv/studio/src/Old\n");

        assertThat(baryon("search", "reverbs").out()).contains("Old", "An old reverb");
    }
}
