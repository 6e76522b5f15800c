package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.testing.Sandbox;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each repository's commits are a day apart, from 2017-07-15 on. */
class BeforeTest extends World {
    @BeforeEach
    void writeHistory() {
        quark("Old", "15th", "version: \"1.0\"");
        quark("Old", "16th", "version: \"1.1\"");
        quark("Old", "17th", "version: \"1.2\"");
        quark("New", "15th", "");
        quark("Oak", "15th", "dependencies: [\"Old\"]");
        quark("Oak", "16th", "dependencies: [\"Old\"]");
        quark("Oak", "17th", "dependencies: [\"New\"]");
    }

    @Test
    void dependenciesAreThoseOfThatDayAndUpdateComesBackToNow() {
        baryon("add", "Oak", "--before", "2017-07-17");
        baryon("install", "--locked");
        assertThat(versions()).containsOnlyKeys("Oak", "Old");
        assertThat(List.of(which("Oak"), which("Old"))).containsOnly("16th");
        baryon("update");
        assertThat(versions()).containsOnlyKeys("Oak", "New");
    }

    @ParameterizedTest
    @ValueSource(strings = {"add Oak", "update Oak", "update", "lock"})
    void whatIsLockedGoesBackWithWhatItNeededThen(String command) {
        baryon("add", "Oak", "Old");
        baryon((command + " --before 2017-07-16").split(" ", -1));
        baryon("install", "--locked");
        assertThat(List.of(which("Oak"), which("Old"))).containsOnly("15th");
    }

    @Test
    void aRangeChoosesAmongTheReleasesOfThatDayAndALaterPinOrReleaseIsIgnored() {
        git("Oak").tag("v2");
        Sandbox.write(root, "directory.txt", read(directory).replace("git/Oak", "git/Oak@tags/v2"));
        release("Oak", "3.0.0");
        baryon("add", "Old", "^1", "Oak", "--before", "2017-07-17");
        assertThat(List.of(which("Oak"), which("Old"))).containsOnly("16th");
    }

    @Test
    void aSideBranchThatWasMergedLaterDoesNotCount() {
        git("New").git("checkout", "-b", "side");
        quark("New", "side, 16th", "");
        git("New").git("checkout", "trunk");
        git("New").commit();
        git("New").git("merge", "--no-ff", "-m", "Merge", "side");
        baryon("add", "New", "--before", "2017-07-17");
        assertThat(which("New")).isEqualTo("15th");
    }

    @Test
    void aQuarkThatDidNotExistYetIsNamed() {
        assertThat(refused(ExitCode.NO_SOLUTION, "add", "Oak", "--before", "2017"))
                .contains("Oak did not exist before 2017-01-01");
    }
}
