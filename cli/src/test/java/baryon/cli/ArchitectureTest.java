package baryon.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.project.Workspace;
import baryon.core.source.Metadata;
import baryon.core.source.Sources;
import baryon.core.source.Successors;
import baryon.core.testing.ProjectFiles;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final String CORE = "baryon.core.";
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
            .importPackages("baryon.resolver", "baryon.core", "baryon.cli");

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        slices().matching("baryon.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theResolverDoesNoInputOrOutput() {
        classes()
                .that()
                .resideInAPackage("baryon.resolver..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "baryon.resolver..",
                        "java.lang..",
                        "java.util..",
                        "java.text",
                        "java.math",
                        "org.semver4j..",
                        "org.jspecify..")
                .check(SOURCE);
    }

    @Test
    void theCorePrintsNothingAndKnowsNoCommandLine() {
        noClasses()
                .that()
                .resideInAnyPackage("baryon.core..", "baryon.resolver..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("baryon.cli..", "picocli..")
                .check(SOURCE);
    }

    @Test
    void onlyTheHostReadsTheEnvironment() {
        noClasses()
                .that()
                .resideOutsideOfPackage("baryon.core.host")
                .should()
                .callMethod(System.class, "getenv")
                .orShould()
                .callMethod(System.class, "getenv", String.class)
                .check(SOURCE);
    }

    @ParameterizedTest
    @CsvSource({
        "org.eclipse.jgit.., baryon.core.source.git..|baryon.core.publish..|baryon.core.release..|baryon.core.transfer",
        "org.apache.hc.., baryon.core.transfer",
        "org.eclipse.aether.., baryon.core.source.maven..",
        "org.yaml.., baryon.core.yaml",
        "org.semver4j.., baryon.resolver"
    })
    void eachLibraryStaysBehindItsPackages(String library, String packages) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages.split("\\|", -1))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(SOURCE);
    }

    @Test
    void eachPackageUsesOnlyItsOwnLayerAndThoseBeforeIt() throws IOException {
        Map<String, Integer> layers = layers();
        classes()
                .that()
                .resideInAPackage(CORE + ".")
                .should(new ArchCondition<JavaClass>("keep to the table of layers in docs/architecture.md") {
                    @Override
                    public void check(JavaClass type, ConditionEvents events) {
                        for (Dependency use : type.getDirectDependenciesFromSelf()) {
                            String used = use.getTargetClass().getPackageName();
                            if (used.startsWith(CORE)
                                    && layerOf(used, layers) > layerOf(type.getPackageName(), layers)) {
                                events.add(SimpleConditionEvent.violated(use, use.getDescription()));
                            }
                        }
                    }
                })
                .check(SOURCE);
    }

    @Test
    void theTableOfLayersNamesOnlyPackagesThatExist() throws IOException {
        assertThat(layers().keySet()).isNotEmpty().allMatch(SOURCE::containPackage);
    }

    /** The row of each package that the table names. */
    private static Map<String, Integer> layers() throws IOException {
        List<String> rows = Files.readAllLines(ProjectFiles.at("docs/architecture.md")).stream()
                .dropWhile(line -> !line.startsWith("| layer |"))
                .takeWhile(line -> line.startsWith("|"))
                .toList();
        Map<String, Integer> layers = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            Matcher name = Pattern.compile("`(.+?)`").matcher(rows.get(row).split("\\|", -1)[2]);
            while (name.find()) {
                assertThat(layers.put(CORE + name.group(1), row))
                        .as(name.group(1) + " in two rows")
                        .isNull();
            }
        }
        return layers;
    }

    private static int layerOf(String name, Map<String, Integer> layers) {
        Integer own = layers.get(name);
        int dot = name.lastIndexOf('.');
        return own != null ? own : dot < 0 ? Integer.MAX_VALUE : layerOf(name.substring(0, dot), layers);
    }

    @Test
    void noSourceKnowsOfLegacyQuarks() {
        noClasses()
                .that()
                .resideInAPackage("baryon.core.source..")
                .and()
                .doNotBelongToAnyOf(Sources.class, Metadata.class, Successors.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("baryon.core.legacy..")
                .check(SOURCE);
    }

    /** Only the public classes that carry out a command are wired from the whole workspace. */
    @Test
    void aPackagePrivateClassTakesWhatItUses() {
        noClasses()
                .that()
                .resideInAPackage("baryon.core..")
                .and()
                .areTopLevelClasses()
                .and()
                .arePackagePrivate()
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Workspace.class)
                .check(SOURCE);
    }

    @Test
    void noTwoClassesShareAName() {
        Map<String, Long> counts = SOURCE.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(type -> type.getSimpleName(), Collectors.counting()));
        assertThat(counts)
                .isNotEmpty()
                .allSatisfy((name, count) -> assertThat(count).as(name).isOne());
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE)
                .isNotEmpty()
                .allSatisfy(type -> assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                        .as(type.getPackageName())
                        .isTrue());
    }
}
