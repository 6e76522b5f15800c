package baryon.core.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A repository made by the real git program, whose default branch is {@code trunk}. Each commit is a day later. */
public final class GitFixture {
    private final Path folder;
    private long clock = 1_500_000_000L;

    /** Starts a repository, or goes on with the one that is there. */
    public GitFixture(Path folder) {
        this.folder = folder;
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (!Files.exists(folder.resolve(".git"))) {
            git("init", "--template=", "-b", "trunk");
        }
    }

    public Path folder() {
        return folder;
    }

    /** Its file URL, with no slash at the end. */
    public String url() {
        return folder.toUri().toString().replaceAll("/$", "");
    }

    /** Writes files given as path, content, path, content; commits all changes and returns the commit's id. */
    public String commit(String... pathsAndContents) {
        Sandbox.write(folder, pathsAndContents);
        git("add", "--all");
        clock += 86_400;
        git("commit", "--allow-empty", "-m", "Change");
        return head();
    }

    public String head() {
        return git("rev-parse", "HEAD");
    }

    /** Puts an annotated tag on the last commit, or moves it there. */
    public GitFixture tag(String name) {
        git("tag", "--force", "-m", name, name);
        return this;
    }

    public GitFixture lightweightTag(String name) {
        git("tag", "--force", name);
        return this;
    }

    /** Pins another repository's commit at a path, for the next commit. */
    public GitFixture submodule(String path, String url, String commit) {
        git("config", "--file", ".gitmodules", "submodule." + path + ".path", path);
        git("config", "--file", ".gitmodules", "submodule." + path + ".url", url);
        return gitlink(path, commit);
    }

    /** The same without an entry in .gitmodules, as adding a nested clone by accident does. */
    public GitFixture gitlink(String path, String commit) {
        try {
            Files.createDirectories(folder.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        git("update-index", "--add", "--cacheinfo", "160000," + commit + "," + path);
        return this;
    }

    /** Takes the branch back to a commit and destroys what followed, as a force-push does in the end. */
    public GitFixture rewindTo(String commit) {
        git("reset", "--hard", commit);
        git("reflog", "expire", "--expire=now", "--all");
        git("gc", "--prune=now");
        return this;
    }

    /** Runs git here, and returns what it printed. */
    public String git(String... arguments) {
        return pipe("", arguments);
    }

    /** Runs git here with text on its input. */
    public String pipe(String input, String... arguments) {
        ProcessBuilder builder = program(List.of(arguments)).directory(folder.toFile());
        for (String role : List.of("GIT_AUTHOR", "GIT_COMMITTER")) {
            builder.environment().put(role + "_NAME", "Tests");
            builder.environment().put(role + "_EMAIL", "tests@example.org");
            builder.environment().put(role + "_DATE", clock + " +0000");
        }
        try {
            Process git = builder.redirectErrorStream(true).start();
            try (OutputStream in = git.getOutputStream()) {
                in.write(input.getBytes(StandardCharsets.UTF_8));
            }
            String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            if (git.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(builder.command() + " failed: " + output);
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The git program, deaf to the configuration of whoever runs the tests. */
    public static ProcessBuilder program(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of("git", "-c", "gc.auto=0", "-c", "maintenance.auto=false"));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        Map<String, String> environment = builder.environment();
        environment.keySet().retainAll(List.of("PATH"));
        environment.put("GIT_CONFIG_NOSYSTEM", "1");
        return builder;
    }
}
