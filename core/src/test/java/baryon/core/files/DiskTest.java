package baryon.core.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskTest {
    @TempDir
    Path folder;

    @Test
    void replacingLeavesOtherLinksToTheOldContent() throws IOException {
        Path file = folder.resolve("new/file");
        Disk.replace(file, new byte[] {'a'});
        Path link = Files.createLink(folder.resolve("link"), file);
        Disk.replace(file, new byte[] {'b'});
        assertThat(file).hasContent("b");
        assertThat(link).hasContent("a");
    }

    @Test
    void aFailedReplacementLeavesNoDraft() throws IOException {
        Sandbox.write(folder, "taken/inside", "");
        assertThatIOException().isThrownBy(() -> Disk.replace(folder.resolve("taken"), new byte[1]));
        assertThat(Disk.list(folder)).map(Disk::name).containsExactly("taken");
    }

    @Test
    void deletingFollowsNoLink() throws IOException {
        Sandbox.write(folder, "gone/a/b", "", "kept/c", "");
        Files.createSymbolicLink(folder.resolve("gone/door"), folder.resolve("kept"));
        Disk.delete(folder.resolve("gone"));
        Disk.delete(folder.resolve("gone"));
        assertThat(folder.resolve("gone")).doesNotExist();
        assertThat(folder.resolve("kept/c")).exists();
    }

    @Test
    void whatIsMissingIsNoFault() throws IOException {
        Sandbox.write(folder, "b", "", "a", "");
        assertThat(Disk.list(folder)).map(path -> Disk.below(folder, path)).containsExactly("a", "b");
        assertThat(Disk.list(folder.resolve("a"))).isEmpty();
        assertThat(Disk.list(folder.resolve("c"))).isEmpty();
        assertThat(Disk.stat(folder.resolve("a/below"))).isNull();
        assertThat(Disk.stat(Files.createSymbolicLink(folder.resolve("l"), folder.resolve("c"))))
                .isNotNull();
    }
}
