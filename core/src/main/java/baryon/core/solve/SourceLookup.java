package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.core.manifest.Manifest;
import baryon.core.source.Metadata;
import baryon.core.source.Once;
import baryon.core.source.Sources;
import baryon.core.source.git.GitCommit;
import baryon.core.source.git.GitSource;
import baryon.core.source.git.GitUrl;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One solve's way to the sources. A frozen one has none, and throws {@link StaleLockException} instead. Safe for several threads. */
final class SourceLookup {
    /** A commit, and what it says of itself. */
    record Revision(GitCommit commit, Metadata metadata) {}

    /** How far a solve may go for an answer. */
    private enum Reach {
        LOCK,
        LISTINGS,
        DOWNLOADS
    }

    private final SolveInputs inputs;
    private final @Nullable LocalDate before;
    private final Reach reach;
    private final Map<String, Once<Revision>> revisions = new ConcurrentHashMap<>();
    private final Map<String, Once<String>> presentUrls = new ConcurrentHashMap<>();
    private final Map<String, Once<Metadata>> folders = new ConcurrentHashMap<>();
    private final Set<String> overrides = ConcurrentHashMap.newKeySet();

    private SourceLookup(SolveInputs inputs, Reach reach, @Nullable LocalDate before) {
        this.inputs = inputs;
        this.reach = reach;
        this.before = before;
    }

    static SourceLookup frozen(SolveInputs inputs) {
        return new SourceLookup(inputs, Reach.LOCK, null);
    }

    static SourceLookup previewing(SolveInputs inputs) {
        return new SourceLookup(inputs, Reach.LISTINGS, null);
    }

    boolean mayDownload() {
        return reach == Reach.DOWNLOADS;
    }

    /** Sees the quarks as they were at the start of a day, or with null as they are. */
    static SourceLookup asOf(SolveInputs inputs, @Nullable LocalDate before) {
        return new SourceLookup(inputs, Reach.DOWNLOADS, before);
    }

    @Nullable
    LocalDate before() {
        return before;
    }

    boolean frozen() {
        return reach == Reach.LOCK;
    }

    /** The sources, to answer a dependency that the lock does not. */
    Sources about(Dependency dependency) {
        requireSources(dependency);
        return inputs.sources();
    }

    void requireSources(Dependency dependency) {
        if (frozen()) {
            throw new StaleLockException(dependency);
        }
    }

    Revision revision(Dependency dependency, String url, @Nullable GitRef ref) throws IOException {
        Sources sources = about(dependency);
        return Once.in(revisions, url + "\n" + ref, () -> {
            String name = dependency.name() != null ? dependency.name().toString() : GitUrl.folderName(url);
            boolean moving = ref == null || ref.kind() == GitRef.Kind.BRANCH;
            GitCommit commit = before != null && moving
                    ? earlier(name, sources.locate(url), ref, before)
                    : sources.git().resolve(sources.locate(url), ref);
            return new Revision(commit, metadata(commit, name, dependency.git()));
        });
    }

    Metadata metadata(GitCommit commit, String name, @Nullable String url) throws IOException {
        try {
            Metadata metadata = Metadata.of(commit, name, url, inputs.supercollider());
            UnreadableManifest.refusePaths(name, metadata.manifest().dependencies());
            return metadata;
        } catch (BaryonException e) {
            throw e.code() == ExitCode.USAGE ? new UnreadableManifest(e) : e;
        }
    }

    private GitCommit earlier(String name, String url, @Nullable GitRef branch, LocalDate day) throws IOException {
        GitSource git = inputs.sources().git();
        String id = git.lastBefore(url, git.tip(url, branch), start(day));
        if (id == null) {
            throw new NotYetWritten(name, day);
        }
        return git.commit(url, id);
    }

    /** Whether a commit was there on the day that is asked for. */
    boolean existed(String url, String commit) throws IOException {
        return before == null
                || commit.equals(
                        inputs.sources().git().lastBefore(inputs.sources().locate(url), commit, start(before)));
    }

    private static Instant start(LocalDate day) {
        return day.atStartOfDay(ZoneOffset.UTC).toInstant();
    }

    /** Whether two locations are spellings of one. */
    boolean isSame(String one, String other) {
        return one.equals(other)
                || inputs.sources().identity(one).equals(inputs.sources().identity(other));
    }

    /** Whether two URLs lead to one repository, which may have been renamed from one to the other. */
    boolean isSameRepository(String one, String other) {
        return isSame(one, other) || (!frozen() && isSame(presentUrl(one), presentUrl(other)));
    }

    /** Where a repository is now, as far as its host says. */
    String presentUrl(String url) {
        try {
            return Once.in(presentUrls, url, () -> {
                try {
                    return Objects.requireNonNullElse(
                            inputs.sources().git().movedTo(inputs.sources().locate(url)), url);
                } catch (BaryonException e) {
                    return url;
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path locate(String path) {
        return inputs.sources().folder(path);
    }

    /** Notes that a path is an override's, which {@code remove} does not take out. */
    void noteOverride(String path) {
        overrides.add(path);
    }

    Metadata folder(Dependency dependency, String path) throws IOException {
        return Once.in(folders, path, () -> {
            Path folder = locate(path);
            if (!Files.isDirectory(folder)) {
                String place = dependency.location() == null
                        ? ""
                        : " (" + dependency.location().brief() + ")";
                if (overrides.contains(path)) {
                    throw new BaryonException(
                                    ExitCode.UNREACHABLE, "the override's path " + path + place + " is missing")
                            .because(folder + " is not a folder.")
                            .hint("put the folder there, or take that entry out from under `overrides:` in "
                                    + Manifest.FILE);
                }
                throw new BaryonException(ExitCode.UNREACHABLE, "the path dependency " + path + place + " is missing")
                        .because(folder + " is not a folder.")
                        .hint("put the folder there, or run `"
                                + inputs.project().command("remove " + Shell.quote(path)) + "`");
            }
            return Metadata.of(folder, inputs.supercollider());
        });
    }
}
