package baryon.core.migration;

import baryon.core.classes.CompileRules;
import baryon.core.failure.BaryonException;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Parallel;
import baryon.core.host.Os;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.core.project.Documents;
import baryon.core.project.Workspace;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import baryon.core.solve.Resolution;
import baryon.core.source.Sources;
import baryon.core.source.git.Checkout;
import baryon.core.source.git.GitUrl;
import baryon.core.source.git.RefNotFound;
import baryon.core.source.git.RepositoryNotFound;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Traces each quark to a commit that anyone can fetch, or else to its folder. */
final class CheckoutTracer {
    private final Workspace workspace;
    private final Sources sources;
    private final Reporter reporter;
    private final Documents project;
    private final List<BaryonException> silent = new CopyOnWriteArrayList<>();
    private final AtomicBoolean answered = new AtomicBoolean();

    CheckoutTracer(Workspace workspace, Documents project) {
        this.workspace = workspace;
        this.sources = workspace.sources();
        this.reporter = workspace.reporter();
        this.project = project;
    }

    /** In order. Of two with one name the first counts, as it does for Quarks. */
    List<ImportedQuark> of(List<ListedQuark> mentions) throws IOException {
        List<Optional<ImportedQuark>> traced =
                Parallel.map(mentions, Parallel.TRANSFERS, mention -> Optional.ofNullable(trace(mention)));
        // One silent host has died; when all are silent it is the network, and paths would be the wrong answer.
        if (!silent.isEmpty()
                && (!answered.get() || workspace.settings().access().offline())) {
            throw silent.get(0).within("cannot find out where the quarks' commits are; nothing was changed");
        }
        Map<PackageName, ImportedQuark> arrivals = new LinkedHashMap<>();
        for (ImportedQuark arrival : traced.stream().flatMap(Optional::stream).toList()) {
            ImportedQuark first = arrivals.putIfAbsent(arrival.name(), arrival);
            if (first != null && !first.mention().equals(arrival.mention())) {
                skip(
                        arrival.mention(),
                        arrival.name() + " is taken from " + first.mention().label());
            }
        }
        return List.copyOf(arrivals.values());
    }

    private @Nullable ImportedQuark trace(ListedQuark mention) throws IOException {
        Path folder = mention.folder();
        if (folder != null && Files.isDirectory(folder)) {
            return present(mention, folder);
        }
        String url = mention.url();
        if (url != null) {
            if (folder != null && mention.ref() == null) {
                reporter.warn("the file has no commit for " + mention.name()
                        + ", which had edits when it was saved; taking the newest");
            }
            return fetched(mention, url, mention.ref(), null, List.of());
        }
        if (folder != null) {
            return skip(mention, "there is no such folder");
        }
        QuarksDirectory.Entry entry = sources.directory().find(PackageName.of(mention.name()));
        return entry == null
                ? skip(mention, "it is not in the quarks directory")
                : fetched(mention, entry.url(), mention.ref() != null ? mention.ref() : entry.pin(), null, List.of());
    }

    private @Nullable ImportedQuark present(ListedQuark mention, Path folder) throws IOException {
        Checkout checkout;
        List<String> ignored;
        boolean edited;
        try {
            checkout = Checkout.open(folder);
            ignored = checkout == null ? List.of() : checkout.ignoredFiles();
            Os os = workspace.host().os();
            edited = checkout != null
                    && (checkout.hasEdits() || ignored.stream().anyMatch(path -> CompileRules.isCompiled(path, os)));
        } catch (IOException e) {
            return inPlace(mention, folder, "its git repository cannot be read");
        }
        if (mention.url() != null && mention.ref() != null) {
            if (edited) {
                reporter.warn(mention.name() + " is taken as it was saved; the files added or changed since stay in "
                        + folder);
            }
            return fetched(mention, mention.url(), mention.ref(), folder, edited ? List.of() : ignored);
        }
        if (checkout == null || edited) {
            return inPlace(
                    mention, folder, edited ? "it has files that were added or changed" : "it is not a git checkout");
        }
        String url = checkout.originUrl();
        return url == null
                ? inPlace(mention, folder, "it has no remote")
                : fetched(mention, url, new GitRef(GitRef.Kind.COMMIT, checkout.head()), folder, ignored);
    }

    /** @param fallback the folder to use when the commit cannot be had */
    private @Nullable ImportedQuark fetched(
            ListedQuark mention, String origin, @Nullable GitRef ref, @Nullable Path fallback, List<String> unversioned)
            throws IOException {
        QuarksDirectory.Entry listed = sources.entryAt(origin);
        String url = listed != null ? listed.url() : origin;
        sources.remember(url);
        String commit;
        try {
            // The refs are asked for first, so that a tagged commit is locked under its tag's version.
            sources.git().refs(sources.locate(url));
            answered.set(true);
            commit = sources.git().resolve(sources.locate(url), ref).id();
        } catch (BaryonException e) {
            boolean lacking = e instanceof RefNotFound;
            if (!lacking && !(e instanceof RepositoryNotFound)) {
                silent.add(e);
            }
            String why = lacking && mention.ref() == null ? "it has commits that were never pushed" : e.getMessage();
            return fallback != null ? inPlace(mention, fallback, why) : skip(mention, e.getMessage());
        }
        if (listed != null) {
            return new ImportedQuark(
                    mention, listed.name(), Dependency.named(listed.name()).withLegacy(true), url, commit, unversioned);
        }
        Dependency entry = Dependency.ofGit(Access.redacted(url));
        if (!mention.name().equals(GitUrl.folderName(url)) || !PackageName.isValid(mention.name())) {
            entry = entry.withName(usable(mention.name()));
        }
        PackageName name =
                new Resolution(workspace).nameOf(entry.withRef(new GitRef(GitRef.Kind.COMMIT, commit)), project);
        return new ImportedQuark(mention, name, entry, url, commit, unversioned);
    }

    private ImportedQuark inPlace(ListedQuark mention, Path folder, String why) throws IOException {
        Dependency entry = Dependency.ofPath(written(folder));
        if (!PackageName.isValid(Disk.name(folder))) {
            entry = entry.withName(usable(Disk.name(folder)));
        }
        PackageName name = new Resolution(workspace).nameOf(entry, project);
        reporter.note(name + " stays in " + folder + " as a path dependency, because " + why);
        return new ImportedQuark(mention, name, entry, null, null, List.of());
    }

    /** From the project or the home where it can be, so that the manifest means the same on another machine. */
    private String written(Path folder) {
        Path home = workspace.host().home();
        Path own = workspace.project().folder();
        if (folder.startsWith(own)) {
            return "./" + Disk.below(own, folder);
        }
        return folder.startsWith(home) ? "~/" + Disk.below(home, folder) : folder.toString();
    }

    private static PackageName usable(String folderName) {
        String plain = folderName.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
        return PackageName.of(
                PackageName.isValid(folderName)
                        ? folderName
                        : PackageName.isValid(plain)
                                ? plain
                                : "Quark-" + Digest.of(folderName).brief());
    }

    private @Nullable ImportedQuark skip(ListedQuark mention, String why) {
        reporter.warn("skipped " + mention.label() + ": " + why);
        return null;
    }
}
