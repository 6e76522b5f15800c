package baryon.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.project.Workspace;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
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
        "org.eclipse.jgit.., baryon.core.source.git|baryon.core.publish|baryon.core.transfer",
        "org.apache.hc.., baryon.core.transfer",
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

    /** Data flows one way: each of these may use those before it, and none after it. */
    @Test
    void noStageUsesALaterOne() {
        List<String> stages =
                List.of("settings", "manifest", "source", "lockfile", "project", "solve", "guard", "install", "query");
        for (int i = 0; i + 1 < stages.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage("baryon.core." + stages.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(stages.stream()
                            .skip(i + 1L)
                            .map(stage -> "baryon.core." + stage + "..")
                            .toArray(String[]::new))
                    .check(SOURCE);
        }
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
