package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Transaction;
import baryon.core.testing.GitFixture;
import baryon.core.testing.GitHttpServer;
import baryon.core.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A project, an archive or a git tree from a stranger changes nothing outside its own folder. */
class ClonedProjectTest extends World {
    private Path outside;
    private Map<String, String> untouched;

    @BeforeEach
    void makeNeighbour() throws IOException {
        release("Leaf", "1.0.0");
        outside = Sandbox.write(
                root.resolve("outside"),
                "notes",
                "mine\n",
                "conf.yaml",
                "includePaths: []\n",
                "other.lock",
                "lock_version: 1\npackages: []\n",
                "folder/take.wav",
                "mine");
        untouched = Trees.contents(outside);
        manifest("Leaf");
    }

    @AfterEach
    void theNeighbourIsUntouched() throws IOException {
        assertThat(Trees.contents(outside)).isEqualTo(untouched);
    }

    private Path link(String path, Path target) throws IOException {
        Files.createDirectories(project.resolve(path).getParent());
        return Files.createSymbolicLink(project.resolve(path), target);
    }

    @ParameterizedTest
    @ValueSource(strings = {"record", ".gitignore", "stamp", "journal", "journal.draft", ".record.baryon-new"})
    void aLinkInPlaceOfARecordIsReplaced(String name) throws IOException {
        Path link = link(".baryon/" + name, outside.resolve("notes"));
        baryon("install");
        assertThat(Files.isSymbolicLink(link)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"sclang_conf.yaml, conf.yaml", "baryon.lock, other.lock", ".baryon, folder"})
    void aLinkThatLeadsOutOfTheProjectIsRefused(String name, String target) throws IOException {
        link(name, outside.resolve(target));
        assertThat(refused(ExitCode.INTEGRITY, "install")).contains(name + " is a link");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ".scratch",
                ".store",
                ".store/ab",
                ".cache/git",
                ".downloads/a.part",
                ".projects/a",
                ".lock",
                ".projects/a/.receipts",
                ".set-aside/a",
                ".listings",
                "Leaf",
                "Leaf/1.0.0/Platform"
            })
    void aLocalRepositoryWithALinkAmongBaryonsFilesIsRefused(String path) throws IOException {
        Sandbox.write(project, ".baryon_settings.yaml", "use_local_repo: true\n");
        link(".baryon/repository/" + path, outside.resolve("folder"));
        for (String command : List.of("install", "list", "clean")) {
            assertThat(refused(ExitCode.INTEGRITY, command)).contains("is a link");
        }
    }

    @Test
    void linksInAPackagesFolderAreKeptAndNeverWrittenThrough() throws IOException {
        Sandbox.write(project, ".baryon_settings.yaml", "use_local_repo: true\n");
        baryon("install");
        Path folder = folderOf("Leaf");
        Files.createSymbolicLink(folder.resolve("samples"), outside.resolve("folder"));
        Sandbox.write(Transaction.formerOf(folder), "samples/planted", "x");
        release("Leaf", "1.1.0");
        baryon("update");
        assertThat(folder.resolve("samples")).isSymbolicLink();
        baryon("remove", "Leaf");
    }

    @Test
    void aCloneInALocalRepositoryCannotConfigureGit() throws IOException {
        Sandbox.write(project, ".baryon_settings.yaml", "use_local_repo: true\n");
        quark("Old", "first", "");
        try (GitHttpServer server = new GitHttpServer(root.resolve("git"))) {
            baryon("add", server.gitUrl("Old"));
            Path clone =
                    Disk.list(project.resolve(".baryon/repository/.cache/git")).get(0);
            String cookies = "[http]\nsaveCookies = true\ncookieFile = " + outside.resolve("notes") + "\n";
            Sandbox.write(clone, "config", cookies, "commondir", outside + "\n");
            quark("Old", "second", "");
            baryon("update");
            assertThat(which("Old")).isEqualTo("second");
            assertThat(clone.resolve("config")).doesNotExist();
        }
    }

    @Test
    void aJournalReachesNeitherOutsideNorIntoGit() throws IOException {
        link("hooks", Sandbox.write(project, ".git/config", "mine").resolve(".git"));
        List<String> lines = new ArrayList<>();
        for (String target : List.of(
                ".git", "hooks/config", "..", ".baryon/../..", "../outside/notes", outside.toString(), "a\0b")) {
            lines.addAll(List.of("own " + target, "kept " + target, "absent " + target));
        }
        Sandbox.write(
                project,
                ".baryon/journal",
                String.join("\n", lines) + "\n",
                "..git.baryon-new/config",
                "planted",
                ".git/.config.baryon-new",
                "planted",
                "....baryon-gone",
                "");
        baryon("install");
        assertThat(project.resolve(".git/config")).hasContent("mine");
    }

    @Test
    void aRecordCannotNameAFolderOutsideOrThatOfAnotherProject() throws IOException {
        Sandbox.write(project, ".baryon/record", "folder ../../../../outside\n");
        baryon("install");
        Path first = folderOf("Leaf");
        assertThat(first).startsWith(repository());
        project = Sandbox.write(
                root.resolve("stranger"), ".baryon/record", "folder " + Disk.name(first.getParent()) + "\n");
        manifest();
        baryon("install");
        assertThat(first.resolve("Classes/Leaf.sc")).exists();
    }

    @ParameterizedTest
    @CsvSource({"name: Leaf, name: ../../../../../outside", "1.0.0\", 1.0.0/../../../../../outside\""})
    void aLockCannotNameAPathForAPackage(String written, String forged) throws IOException {
        baryon("lock");
        Sandbox.write(project, "baryon.lock", state().get("baryon.lock").replace(written, forged));
        assertThat(refused(ExitCode.USAGE, "install")).contains("baryon.lock:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out/planted", "hooks/planted", ".baryon/journal", "Baryon.lock", ".a.baryon-new"})
    void anAssetCannotLeaveTheProjectOrPoseAsAFileOfBaryons(String path) throws IOException {
        link("out", outside);
        link("hooks", Files.createDirectories(project.resolve(".git/hooks")));
        Sandbox.write(
                project,
                "source",
                "x",
                "baryon.yaml",
                "assets: [{path: " + path + ", url: source, sha256: \"" + Digest.of("x") + "\"}]\n");
        assertThat(refused(ExitCode.INTEGRITY, "install")).contains(path);
        assertThat(project.resolve(".git/hooks")).isEmptyDirectory();
    }

    @Test
    void aProgramThatTheProjectNamesIsNotRunByInstall() throws IOException {
        Sandbox.write(
                project,
                ".baryon_settings.yaml",
                "use_sclang: ./sclang\n",
                "sclang",
                "#!/bin/sh\necho ran >'" + outside.resolve("notes") + "'\n");
        Files.setPosixFilePermissions(project.resolve("sclang"), PosixFilePermissions.fromString("rwxr-xr-x"));
        for (String command : List.of("install", "list", "verify", "update")) {
            baryon(command);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"..", "a\\..\\..\\escaped"})
    void aGitTreeCannotLeaveItsFolderByName(String name) {
        GitFixture git = git("Odd");
        String inner =
                git.pipe("100644 blob " + git.pipe("x", "hash-object", "-w", "--stdin") + "\tescaped\n", "mktree");
        String tree = git.pipe("040000 tree " + inner + "\t" + name + "\n", "mktree");
        git.git("update-ref", "HEAD", git.git("commit-tree", "-m", "Odd", tree));
        assertThat(refused(ExitCode.INTEGRITY, "add", git.url())).contains("escaped");
    }

    @Test
    void aGitTreesLinksAndSubmodulesBecomePlainFilesInside() throws IOException {
        Files.createSymbolicLink(git("Inner").folder().resolve("up"), Path.of("../../../../../../../outside/notes"));
        String inner = git("Inner").commit("data", "inner");
        GitFixture outer = git("Outer");
        Files.createSymbolicLink(outer.folder().resolve("out"), outside);
        Files.createSymbolicLink(outer.folder().resolve("alias"), Path.of("sub/data"));
        outer.submodule("sub", git("Inner").url(), inner).commit();
        assertThat(baryon("add", outer.url()).err()).contains("left out out", "left out sub/up");
        assertThat(Trees.contents(folderOf("Outer"))).containsOnlyKeys(".gitmodules", "alias", "sub/data");
        assertThat(Trees.below(repository())).noneMatch(Files::isSymbolicLink);
    }
}
