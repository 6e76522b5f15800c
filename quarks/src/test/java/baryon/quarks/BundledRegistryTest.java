package baryon.quarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundledRegistryTest {
    @TempDir
    Path quarks;

    private Path build(String version, String source) throws IOException {
        Path leaf = Files.createDirectories(quarks.resolve("Leaf"));
        Files.writeString(leaf.resolve("baryon.yaml"), "name: Leaf\nversion: " + version + "\n");
        Files.writeString(leaf.resolve("Leaf.sc"), source);
        BundledRegistry.main(new String[] {quarks.toString()});
        return quarks.resolve("target/registry");
    }

    @Test
    void aVersionMayChangeUntilItIsReleasedAndIsKeptFromThenOn() throws IOException {
        build("1.0.0", "Draft {}");
        Files.move(build("1.0.0", "Leaf {}"), quarks.resolve("released"));
        assertThat(build("1.0.0", "Leaf {}").resolve("index.json")).content().doesNotContain("Draft");
        assertThatThrownBy(() -> build("1.0.0", "Changed {}")).hasMessageContainingAll("Leaf.sc", "raise the version");
        assertThat(build("1.1.0", "Changed {}").resolve("packages/leaf.json"))
                .content()
                .contains("1.0.0", "1.1.0");
        assertThat(quarks.resolve("released/files/Leaf-1.1.0.zip")).doesNotExist();
    }
}
