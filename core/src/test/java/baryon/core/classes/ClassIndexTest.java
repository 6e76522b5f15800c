package baryon.core.classes;

import static baryon.core.testing.Sandbox.write;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Digest;
import baryon.core.host.Os;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassIndexTest {
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    @TempDir
    Path root;

    @Test
    void knownContentIsNotReadAgainInALaterRun() throws IOException {
        Path file = write(root, "a.sc", "Oak : Tree {}\nElm {\n(").resolve("a.sc");
        Digest content = Digest.of(file);
        ClassIndex first = index();
        ClassFile scanned = first.file(content, file, Path.of("shown.sc"));
        first.save();
        Files.delete(file);

        assertThat(scanned.classes()).hasSize(2);
        assertThat(scanned.flaw()).isNotNull();
        assertThat(index().file(content, file, Path.of("shown.sc"))).isEqualTo(scanned);
    }

    @Test
    void aFileInAFolderIsKnownBySizeAndTime() throws IOException {
        put("q/a.sc", "Oak {}", LONG_AGO);
        assertThat(names()).containsExactly("Oak");
        put("q/a.sc", "Elm {}", LONG_AGO);
        assertThat(names()).containsExactly("Oak");
        put("q/a.sc", "Pine {}", LONG_AGO);
        assertThat(names()).containsExactly("Pine");
        put("q/a.sc", "Teak {}", FileTime.fromMillis(LONG_AGO.toMillis() + 5000));
        assertThat(names()).containsExactly("Teak");
    }

    @Test
    void aLookalikeRenamedIntoPlaceIsNoticed() throws IOException {
        Path file = put("q/a.sc", "Oak {}", LONG_AGO);
        assertThat(names()).containsExactly("Oak");
        Files.move(put("b.sc", "Elm {}", LONG_AGO), file, StandardCopyOption.REPLACE_EXISTING);
        assertThat(names()).containsExactly("Elm");
    }

    @Test
    void aDamagedCacheIsIgnored() throws IOException {
        put("q/a.sc", "Oak {}", LONG_AGO);
        assertThat(names()).containsExactly("Oak");
        byte[] bytes = Files.readAllBytes(root.resolve("cache/classes"));
        bytes[bytes.length - 4] = 'x';
        Files.write(root.resolve("cache/classes"), bytes);
        assertThat(names()).containsExactly("Oak");
    }

    @Test
    void aCacheThatCannotBeWrittenIsNoFailure() throws IOException {
        write(root, "cache", "a file where the folder should be");
        put("q/a.sc", "Oak {}", LONG_AGO);
        assertThat(names()).containsExactly("Oak");
    }

    @Test
    void overlappingRootsCountOnceAndExclusionsAreExact() throws IOException {
        write(root, "q/a/a.sc", "Oak {}", "q/b/b.sc", "Elm {}", "q/b/c/c.sc", "Ash {}", "q/d.sc", "Yew {}");
        List<ClassFile> files = index().below(
                        List.of(root.resolve("q/a"), root.resolve("q"), root.resolve("q/b/c"), root.resolve("none")),
                        List.of(root.resolve("q/b"), root.resolve("q/d.sc")),
                        Os.LINUX);
        assertThat(files)
                .extracting(ClassFile::path)
                .containsExactly(root.resolve("q/a/a.sc"), root.resolve("q/b/c/c.sc"));
    }

    @Test
    void aLoopOfLinksEndsAndShowsItsDuplicates() throws IOException {
        write(root, "q/a.sc", "Oak {}");
        Files.createSymbolicLink(root.resolve("q/loop"), Path.of("."));
        assertThat(names()).containsExactly("Oak", "Oak");
    }

    @Test
    void platformFoldersFollowThePlatform() {
        assertThat(CompileRules.isCompiled("Classes/OSX/a.sc", Os.OSX)).isTrue();
        assertThat(CompileRules.isCompiled("Classes/OSX/a.sc", Os.WINDOWS)).isFalse();
    }

    private Path put(String path, String source, FileTime time) throws IOException {
        return Files.setLastModifiedTime(write(root, path, source).resolve(path), time);
    }

    private ClassIndex index() {
        return new ClassIndex(root.resolve("cache/classes"));
    }

    private List<String> names() throws IOException {
        ClassIndex index = index();
        List<ClassFile> files = index.below(List.of(root.resolve("q")), List.of(), Os.LINUX);
        index.save();
        return files.stream()
                .flatMap(file -> file.classes().stream())
                .map(ClassDefinition::name)
                .toList();
    }
}
