package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.core.project.Workspace;
import baryon.core.source.Metadata;
import baryon.core.source.Once;
import baryon.core.source.Sources;
import baryon.core.source.git.GitCommit;
import baryon.core.source.git.GitUrl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One solve's way to the sources. A frozen one has none, and throws {@link StaleLockException} instead. Safe for several threads. */
final class SourceLookup {
    /** A commit, and what it says of itself. */
    record Revision(GitCommit commit, Metadata metadata) {}

    private final Workspace workspace;
    private final boolean frozen;
    private final Map<String, Once<Revision>> revisions = new ConcurrentHashMap<>();
    private final Map<String, Once<Metadata>> folders = new ConcurrentHashMap<>();

    SourceLookup(Workspace workspace, boolean frozen) {
        this.workspace = workspace;
        this.frozen = frozen;
    }

    boolean frozen() {
        return frozen;
    }

    /** The sources, to answer a dependency that the lock does not. */
    Sources about(Dependency dependency) {
        if (frozen) {
            throw new StaleLockException(dependency);
        }
        return workspace.sources();
    }

    Revision revision(Dependency dependency, String url, @Nullable GitRef ref) throws IOException {
        Sources sources = about(dependency);
        return Once.in(revisions, url + "\n" + ref, () -> {
            GitCommit commit = sources.git().resolve(sources.locate(url), ref);
            String name = dependency.name() != null ? dependency.name().toString() : GitUrl.folderName(url);
            return new Revision(commit, Metadata.of(commit, name, dependency.git(), workspace.supercollider()));
        });
    }

    Metadata folder(Dependency dependency, String path) throws IOException {
        return Once.in(folders, path, () -> {
            Path folder = workspace.sources().folder(path);
            if (!Files.isDirectory(folder)) {
                String place = dependency.location() == null
                        ? ""
                        : " (" + dependency.location().brief() + ")";
                throw new BaryonException(ExitCode.UNREACHABLE, "the path dependency " + path + place + " is missing")
                        .because(folder + " is not a folder.")
                        .hint("put the folder there, or run `"
                                + workspace.project().command("remove " + Shell.quote(path)) + "`");
            }
            return Metadata.of(folder, workspace.supercollider());
        });
    }
}
