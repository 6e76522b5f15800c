package baryon.core.source.git;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Digest;
import baryon.core.testing.GitFixture;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckoutTest {
    @TempDir
    Path root;

    private GitFixture origin;
    private Path copy;

    @BeforeEach
    void cloneAsQuarksDoes() {
        origin = new GitFixture(root.resolve("origin"));
        origin.submodule("lib", "../lib", "1".repeat(40)).commit("Classes/a.sc", "one\n", ".gitignore", "*.log\n");
        copy = root.resolve("copy");
        origin.git("-c", "core.autocrlf=true", "clone", origin.url(), copy.toString());
    }

    @Test
    void knowsItsCommitAndOrigin() throws IOException {
        new GitFixture(copy).git("checkout", "--detach");

        assertThat(Checkout.open(copy).head()).isEqualTo(origin.head());
        assertThat(Checkout.open(copy).originUrl()).isEqualTo(origin.url());
        assertThat(Checkout.open(origin.folder()).originUrl()).isNull();
    }

    @Test
    void otherFoldersAreNoCheckouts() throws IOException {
        assertThat(Checkout.open(copy.resolve("Classes"))).isNull();
        assertThat(Checkout.open(new GitFixture(root.resolve("empty")).folder()))
                .isNull();
    }

    @Test
    void convertedLineEndsLitterAndIgnoredFilesAreNoEdits() throws IOException {
        Files.setLastModifiedTime(copy.resolve("Classes/a.sc"), FileTime.fromMillis(0));
        Sandbox.write(copy, "Classes/.DS_Store", "", "run.log", "");

        assertThat(Checkout.open(copy).hasEdits()).isFalse();
    }

    @Test
    void aChangedANewAndADeletedFileAreEdits() throws IOException {
        Sandbox.write(copy, "Classes/b.sc", "");
        assertThat(Checkout.open(copy).hasEdits()).isTrue();

        Files.delete(copy.resolve("Classes/b.sc"));
        Sandbox.write(copy, "Classes/a.sc", "two\r\n");
        assertThat(Checkout.open(copy).hasEdits()).isTrue();

        Files.delete(copy.resolve("Classes/a.sc"));
        assertThat(Checkout.open(copy).hasEdits()).isTrue();
    }

    @Test
    void knowsWhichFilesAreGitLfsContent() throws IOException {
        String pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:" + Digest.of("sound") + "\nsize 5\n";
        GitFixture oak = new GitFixture(root.resolve("Sounds"));
        oak.commit(".gitattributes", "*.wav filter=lfs", "fetched.wav", pointer, "pointer.wav", pointer);
        Sandbox.write(oak.folder(), "fetched.wav", "sound");
        Checkout checkout = Checkout.open(oak.folder());

        assertThat(checkout.lfsFiles()).containsExactly("fetched.wav");
        assertThat(checkout.hasEdits()).isFalse();
        Sandbox.write(oak.folder(), "fetched.wav", "another sound");
        assertThat(checkout.hasEdits()).isTrue();
    }
}
