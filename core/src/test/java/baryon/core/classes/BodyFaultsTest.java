package baryon.core.classes;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.host.Os;
import baryon.core.testing.Sandbox;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BodyFaultsTest {
    private static final String CORE = "Object { classvar all; } Class { var name; }";

    @TempDir
    Path root;

    @Test
    void namesTheLineAndTheCause() throws IOException {
        assertThat(faults("3.13", CORE, "Oak {\n a { 1\n 2 }\n}"))
                .containsExactly("3: sclang does not expect '2' here");
        assertThat(faults("3.13", CORE, "Oak { a { all;\n leaf } }"))
                .containsExactly("2: the variable leaf is not declared");
        assertThat(faults("3.13", CORE, "Oak { a {}\n a {} }")).containsExactly("2: Oak has the method a twice");
    }

    @Test
    void keywordArgumentsNeedACoreThatHasThem() throws IOException {
        String source = "Oak { a { |...rest, keys| ^keys } }";
        assertThat(faults("3.13", CORE, source))
                .containsExactly("1: collecting keyword arguments needs SuperCollider 3.14");
        assertThat(faults("3.14", "Object { a { |...rest, keys| } } Class {}", source))
                .isEmpty();
    }

    @Test
    void methodsAreNotJudgedInTheCoreOrForALaterSuperCollider() throws IOException {
        assertThat(faults("3.13", CORE + " Ash { a { 1 2 } }", "Oak {}")).isEmpty();
        assertThat(faults("3.15", CORE, "Oak { a { 1 2 } } Elm { a { leaf } }")).isEmpty();
        assertThat(faults("3.15", CORE, "Oak { a { 1 2 }")).containsExactly("1: this '{' is never closed");
    }

    @Test
    void aClassWhoseAncestryIsInDoubtIsNotAccused() throws IOException {
        assertThat(faults("3.13", CORE, "Oak : Missing { a { leaf } }")).isEmpty();
        assertThat(faults("3.13", CORE, "Elm { var leaf; } Elm {} Oak : Elm { a { leaf } }"))
                .isEmpty();
    }

    /** The faults in single files, which must be the same when they come from the cache. */
    private List<String> faults(String version, String core, String source) throws IOException {
        Path folder = Files.createTempDirectory(root, "library");
        Sandbox.write(folder, "core/a.sc", core, "quark/a.sc", source);
        Files.setLastModifiedTime(folder.resolve("core/a.sc"), FileTime.fromMillis(0));
        Files.setLastModifiedTime(folder.resolve("quark/a.sc"), FileTime.fromMillis(0));
        List<ClassFile> files = scan(folder, version);
        assertThat(scan(folder, version)).isEqualTo(files);
        return ClassFaults.find(files).stream()
                .filter(ClassFault.Unparsable.class::isInstance)
                .map(ClassFault.Unparsable.class::cast)
                .map(fault -> fault.line() + ": " + fault.cause())
                .toList();
    }

    private List<ClassFile> scan(Path folder, String version) throws IOException {
        ClassIndex index = new ClassIndex(root.resolve("cache"), folder.resolve("core"), Version.parse(version));
        List<ClassFile> files = index.below(List.of(folder), List.of(), Os.LINUX);
        index.save();
        return files;
    }
}
