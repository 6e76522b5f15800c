package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.supercollider.Places;
import baryon.core.testing.RealSclang;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HistoryTest extends World {
    @BeforeEach
    void twoQuarks() {
        quark("Fern", "1", "");
        quark("Moss", "1", "");
    }

    private String manifestText() {
        return read(project.resolve("baryon.yaml"));
    }

    private void edit(String from, String to) {
        assertThat(manifestText()).contains(from);
        Sandbox.write(project, "baryon.yaml", manifestText().replace(from, to));
    }

    private String history() {
        return baryon("history").out().replaceAll("  \\d{4}-\\S+ \\S+|  \\(SuperCollider 3[^)]*\\)| 0\\.0\\.0.*", "");
    }

    @Test
    void eachUndoGoesFurtherAndCanBeTakenBackWithNoSource() throws IOException {
        baryon("add", "Fern");
        Map<String, String> first = state();
        quark("Fern", "2", "");
        baryon("update", "--json");
        baryon("install");
        baryon("add", "Moss");
        Map<String, String> last = state();
        Sandbox.write(folderOf("Moss"), "warm.txt", "mine");
        Disk.delete(root.resolve("git"));

        baryon("undo");
        assertThat(baryon("undo").err()).contains("Went back to before change 2: update");
        assertThat(state()).isEqualTo(first);
        assertThat(which("Fern")).isEqualTo("1");
        assertThat(history()).isEqualTo("""
                5  undo  back to before 2
                   ~ Fern
                4  undo  back to before 3
                   - Moss
                3  add Moss  undone
                   + Moss
                2  update  undone
                   ~ Fern
                1  add Fern
                   + Fern
                """);

        baryon("undo", "4");
        assertThat(state()).isEqualTo(last);
        assertThat(folderOf("Moss").resolve("warm.txt")).hasContent("mine");
        assertThat(history()).doesNotContain("undone");
        assertThat(baryon("history", "--json").out()).contains("\"undo\": 3");
        baryon("undo", "1");
        assertThat(versions()).isEmpty();
        assertThat(refused(ExitCode.USAGE, "undo")).contains("nothing to undo");
        assertThat(refused(ExitCode.USAGE, "undo", "99")).contains("there is no change 99");
        assertThat(refused(ExitCode.USAGE, "undo", "Fern")).contains("not the number");
    }

    @Test
    void editsByHandStayEvenBesideTheChange() {
        release("Reed", "1.0.0");
        release("Rush", "1.0.0");
        Sandbox.write(project, "baryon.yaml", "dependencies:\r\n  - Reed\r\n", "a.scd", "");
        baryon("add", "Fern");
        Sandbox.write(project, "baryon.yaml", "# mine\r\n" + manifestText() + "  - Rush\r\nmain: a.scd\r\n");
        baryon("install");
        baryon("startup", "a.scd");
        edit("# mine", "# mine, still");
        baryon("undo", "1");
        assertThat(manifestText())
                .isEqualTo("# mine, still\r\ndependencies:\r\n  - Reed\r\n  - Rush\r\nmain: a.scd\r\n");
        assertThat(versions()).containsOnlyKeys("Reed", "Rush");
    }

    @Test
    void aCollisionNamesTheLineAndChangesNothing() {
        release("Tone", "1.0.0");
        baryon("add", "Moss");
        baryon("add", "Tone");
        int line = manifestText()
                        .lines()
                        .map(each -> each.contains("Tone"))
                        .toList()
                        .indexOf(true)
                + 1;
        edit("Tone", "Tone # for the bass");
        assertThat(refused(ExitCode.FAILURE, "undo")).contains("baryon.yaml:" + line + ":", "for the bass");
        edit(" # for the bass", "");
        edit("^1.0.0", "'>=1.0.0'");
        assertThat(refused(ExitCode.FAILURE, "undo")).contains("baryon.yaml:" + line + ":", "Tone has been edited");

        release("Tone", "2.0.0");
        baryon("update");
        edit(">=1.0.0", ">=2.0.0");
        assertThat(refused(ExitCode.FAILURE, "undo")).contains("baryon.yaml:" + line + ":", "change 3 (update)");
    }

    @Test
    void anInstallThatOnlyFollowedAnEditIsNotCalledUndone() {
        manifest("{name: Fern, legacy: true}");
        baryon("install");
        assertThat(refused(ExitCode.FAILURE, "undo")).contains("baryon.yaml:1:", "Fern");
    }

    @Test
    void aDamagedHistoryIsSetAsideAndBlocksNothing() throws IOException {
        baryon("add", "Fern");
        baryon("add", "Moss");
        Path entry = project.resolve(".baryon/history/2");
        Files.writeString(entry, read(entry).replace("Moss", "Mess"));
        assertThat(baryon("history", "-q").err()).contains("Set aside a damaged part");
        assertThat(project.resolve(".baryon/damaged-history/2")).content().contains("Mess");

        Disk.delete(entry.getParent());
        Files.writeString(entry.getParent(), "no folder");
        baryon("remove", "Moss");
        baryon("undo");
        assertThat(versions()).containsOnlyKeys("Fern", "Moss");
    }

    @Test
    void cleanSparesWhatTheLastTenChangesNeed() throws IOException {
        release("Tone", "1.0.0");
        baryon("add", "Tone");
        for (int minor = 1; minor <= 11; minor++) {
            release("Tone", "1." + minor + ".0");
            baryon("update");
        }
        assertThat(baryon("clean").err()).contains("Keeping earlier versions for undo: Tone.");
        assertThat(repository().resolve("Tone/1.0.0")).doesNotExist();
        baryon("undo", "--offline", "3");
        assertThat(which("Tone")).isEqualTo("1.1.0");
        baryon("clean", "--forget-undo");
        assertThat(Disk.list(repository().resolve("Tone")))
                .filteredOn(Files::isDirectory)
                .hasSize(1);
    }

    @Test
    void undoGivesImportedQuarksBackToQuarks() {
        Path checkout = Places.of(host()).downloadedQuarks().resolve("Fern");
        git("Fern").git("clone", git("Fern").url(), checkout.toString());
        Path configuration = Places.of(host()).userConfiguration();
        Sandbox.write(configuration.resolveSibling(""), "sclang_conf.yaml", "includePaths: [" + checkout + "]\n");
        baryon("import", "--global");
        baryon("undo", "--global");
        assertThat(listed("version", "--global")).isEmpty();
        assertThat(RealSclang.evaluate(host(), null, "Fern.which")).isEqualTo("1");
        baryon("undo", "--global", "2");
        assertThat(read(configuration)).doesNotContain(checkout.toString());
        assertThat(RealSclang.evaluate(host(), null, "Fern.which")).isEqualTo("1");
    }
}
