package baryon.core.classes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClassFaultsTest {
    @Test
    void aDuplicateNamesEveryFile() {
        List<ClassFile> files = List.of(file("a.sc", "Oak {}"), file("b.sc", "Oak {} Elm {}"), file("c.sc", "Oak {}"));
        assertThat(ClassFaults.find(files)).containsExactly(new ClassFault.Duplicate("Oak", files));
    }

    @Test
    void aSuperclassMayBeDefinedLater() {
        assertThat(ClassFaults.find(List.of(file("a.sc", "Oak : Tree {}"), file("b.sc", "Tree {}"))))
                .isEmpty();
    }

    @Test
    void onlyTheClassThatNamesAMissingSuperclassIsBlamed() {
        ClassFile file = file("a.sc", "Oak : Tree {} Tree : Plant {}");
        assertThat(ClassFaults.find(List.of(file)))
                .containsExactly(new ClassFault.MissingSuperclass("Tree", "Plant", file));
    }

    @Test
    void aClassForTheIdeMayExtendOneThatComesWithTheIde() {
        assertThat(ClassFaults.find(List.of(file("Oak/scide_scqt/a.sc", "OakPage : Document {}"))))
                .isEmpty();
    }

    @Test
    void aCycleIsReportedOnce() {
        ClassFile file = file("a.sc", "Twig : Oak {}\nOak : Elm {}\nElm : Oak {}\nLeaf : Elm {}");
        assertThat(ClassFaults.find(List.of(file)))
                .containsExactly(new ClassFault.Unparsable("Oak", file, 2, "Oak inherits from itself through Elm"));
    }

    @Test
    void aBrokenFileComesBeforeItsConsequences() {
        assertThat(ClassFaults.find(List.of(file("a.sc", "Oak : Tree {}"), file("b.sc", "Ash { Tree {}"))))
                .hasExactlyElementsOfTypes(ClassFault.Unparsable.class, ClassFault.MissingSuperclass.class);
    }

    private static ClassFile file(String path, String source) {
        return ClassScanner.outline(source.getBytes(UTF_8), true).at(Path.of(path));
    }
}
