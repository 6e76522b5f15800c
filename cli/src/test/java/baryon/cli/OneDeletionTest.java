package baryon.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Commands delete only through {@link Deletion}, which asks for proof. */
class OneDeletionTest {
    @Test
    void nothingElseDeletes() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Deletion.class)
                .should()
                .accessTargetWhere(DescribedPredicate.describe("deletes", OneDeletionTest::deletes))
                .check(new ClassFileImporter()
                        .withImportOption(
                                location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
                        .importPackages("baryon.core", "baryon.cli"));
    }

    private static boolean deletes(JavaAccess<?> access) {
        JavaClass owner = access.getTargetOwner();
        boolean onFiles = owner.isEquivalentTo(Files.class)
                || owner.isEquivalentTo(File.class)
                || owner.isEquivalentTo(Disk.class)
                || owner.getSimpleName().equals("FileUtils");
        return (onFiles && access.getName().startsWith("delete"))
                || access.getName().equals("DELETE_ON_CLOSE");
    }

    @Test
    void withoutProofAFileStays(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "mine");
        long time = Files.getLastModifiedTime(file).toMillis();
        assertThatThrownBy(() -> Deletion.ofNamed(Path.of("/absent/take-20311220071456123/notes")))
                .hasMessageContaining("nothing shows");
        assertThatThrownBy(() -> Deletion.ofRecord(file)).hasMessageContaining("nothing shows");
        Deletion.ifUnchanged(file, 4, time - 1);
        Deletion.ifHolding(file, new byte[4]);
        Deletion.ofLink(file);
        assertThat(Deletion.ifCopied(file, file)).isFalse();
        assertThat(Deletion.ifCopied(file, Files.writeString(folder.resolve("other"), "ours")))
                .isFalse();
        assertThat(Deletion.ofEmptyFolders(folder)).isFalse();
        assertThat(file).hasContent("mine");
    }
}
