package baryon.core.install.internal.finish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import baryon.core.files.Disk;
import baryon.core.files.Journal;
import baryon.core.files.Transaction;
import baryon.core.report.Warnings;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OldCheckoutsTest {
    @Test
    void aChangeThatFailsLeavesTheCheckoutAndItsLinkWhereTheyWere(@TempDir Path root) throws IOException {
        Sandbox.write(root, "quarks-before-baryon/Fern/a.sc", "old", ".projects/global/Fern/a.sc", "new");
        Path downloaded = Files.createDirectory(root.resolve("downloaded-quarks"));
        Path fern = Files.createSymbolicLink(downloaded.resolve("Fern"), root.resolve(".projects/global/Fern"));
        OldCheckouts checkouts = new OldCheckouts(downloaded, new Warnings());
        assertThat(checkouts.expectBack(List.of(fern))).isTrue();

        Journal journal = new Journal(root, root.resolve(".baryon/journal"));
        try (Transaction change = new Transaction(journal)) {
            change.edit(root.resolve("baryon.yaml"), new byte[1]);
            Sandbox.write(root, "baryon.yaml", "saved meanwhile");
            assertThatThrownBy(() -> checkouts.commit(change, journal)).hasMessageContaining("nothing was changed");
        }

        Path kept = OldCheckouts.beside(downloaded);
        assertThat(Disk.list(kept)).containsExactly(kept.resolve("Fern"));
        assertThat(kept.resolve("Fern/a.sc")).hasContent("old");
        assertThat(fern.resolve("a.sc")).hasContent("new");
    }
}
