package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.files.Disk;
import baryon.core.project.Project;
import baryon.core.stamp.Stamp;
import baryon.core.supercollider.LanguageConfig;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The global packages that every project has too. */
class EverywhereTest extends World {
    @BeforeEach
    void addTool() {
        release("Base", "1.0.0");
        release("Tool", "1.0.0", "Base", "*");
        release("Only", "1.0.0");
        release("Pad", "1.0.0");
        baryon("add", "--global", "--everywhere", "Tool");
        baryon("add", "--global", "Only");
    }

    private List<String> included(Path configuration) throws IOException {
        return LanguageConfig.read(configuration).includePaths().stream()
                .map(line -> Disk.name(Path.of(line)))
                .filter(name -> !name.equals("project") && !name.equals(".baryon"))
                .toList();
    }

    private List<String> included() throws IOException {
        return included(project.resolve("sclang_conf.yaml"));
    }

    @Test
    void theyAreOutsideTheLockAndFollowTheGlobalOneAtTheNextInstall() throws IOException {
        baryon("add", "Pad");
        assertThat(included()).containsExactly("Pad", "Tool", "Base");
        assertThat(versions()).containsOnlyKeys("Pad");
        assertThat(included(Project.at(project).isolatedConfiguration())).containsExactly("Pad");
        assertThat(Stamp.check(project, host())).isNotNull();

        release("Tool", "1.1.0", "Base", "*");
        baryon("update", "--global");
        baryon("install");
        baryon("clean");
        assertThat(sclang("Tool.which + Base.which + 'Only'.asClass")).isEqualTo("1.1.0 1.0.0 nil");

        baryon("remove", "--global", "Tool");
        baryon("install");
        assertThat(included()).containsExactly("Pad");
    }

    @Test
    void theProjectsOwnVersionWins() throws IOException {
        release("Base", "2.0.0");
        baryon("add", "Base");
        assertThat(sclang("Tool.which + Base.which")).isEqualTo("1.0.0 2.0.0");
        release("Tool", "2.0.0");
        baryon("add", "Tool");
        assertThat(included()).containsExactlyInAnyOrder("Base", "Tool");
        assertThat(which("Tool")).isEqualTo("2.0.0");
    }

    @Test
    void oneThatClashesOrCannotBeHadIsLeftOutWithANote() throws IOException {
        Sandbox.write(root, "Mine/Mine.sc", "Mine {}");
        baryon("add", "--global", "--everywhere", "../Mine");
        Sandbox.write(project, "Base.sc", "Base {}");
        assertThat(baryon("add", "Pad").err()).contains("Left out Tool", "clash");
        assertThat(included()).containsExactly("Pad", "Mine");

        Disk.delete(root.resolve("Mine"));
        assertThat(baryon("install").err()).contains("Left out Mine");
        assertThat(included()).containsExactly("Pad");
    }
}
