package baryon.core.migration.internal;

import baryon.core.classes.CompileRules;
import baryon.core.failure.BaryonException;
import baryon.core.files.Disk;
import baryon.core.files.Parallel;
import baryon.core.host.Os;
import baryon.core.legacy.CoreLibrary;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.core.project.Documents;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import baryon.core.solve.Resolution;
import baryon.core.source.Metadata;
import baryon.core.source.Sources;
import baryon.core.source.git.Checkout;
import baryon.core.source.git.GitUrl;
import baryon.core.source.git.RefNotFound;
import baryon.core.source.git.RepositoryNotFound;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Traces each quark to a commit that anyone can fetch, or else to its folder. */
final class CheckoutTracer {
    /** What decides whether a checkout stands for a commit that anyone can fetch. */
    enum Evidence {
        /** Its host is asked, and a new file counts as an edit. */
        HOST,
        /** Its host is asked. New files other than classes come along as the user's. */
        HOST_WITH_NEW_FILES,
        /** What it last heard from its host, so that no request is made. New files come along too. */
        CHECKOUT
    }

    private final Evidence evidence;
    private static final String UNPUSHED = "it has commits that were never pushed";

    private final Access access;
    private final Path projectFolder;
    private final Resolution resolution;
    private final Sources sources;
    private final Reporter reporter;
    private final Documents project;
    private final List<BaryonException> silent = new CopyOnWriteArrayList<>();
    private final AtomicBoolean answered = new AtomicBoolean();

    CheckoutTracer(
            Sources sources,
            Access access,
            Resolution resolution,
            Reporter reporter,
            Path projectFolder,
            Documents project,
            Evidence evidence) {
        this.evidence = evidence;
        this.sources = sources;
        this.access = access;
        this.resolution = resolution;
        this.reporter = reporter;
        this.projectFolder = projectFolder;
        this.project = project;
    }

    /** In order. Of two copies of one quark the first counts, as it does for Quarks. */
    List<ImportedQuark> of(List<ListedQuark> listing, ImportedNames names) throws IOException {
        List<Optional<ImportedQuark>> traced =
                Parallel.map(listing, Parallel.TRANSFERS, found -> Optional.ofNullable(trace(found, listing)));
        // One silent host has died; when all are silent it is the network, and paths would be the wrong answer.
        if (!silent.isEmpty() && (!answered.get() || access.offline())) {
            throw silent.get(0).within("cannot find out where the quarks' commits are; nothing was changed");
        }
        Map<PackageName, ImportedQuark> imported = new LinkedHashMap<>();
        for (ImportedQuark quark : traced.stream().flatMap(Optional::stream).toList()) {
            Path folder = quark.listed().folder();
            PackageName name = names.claim(quark.name(), folder != null && Files.isDirectory(folder) ? folder : null);
            ImportedQuark first = imported.get(quark.name());
            if (quark.name().equals(name) || (name == null && first == null)) {
                imported.putIfAbsent(quark.name(), quark);
            } else if (name != null && folder != null) {
                reporter.note(folder + " is called " + name + ", since another package is called " + quark.name());
                imported.put(
                        name,
                        new ImportedQuark(
                                quark.listed(),
                                name,
                                Dependency.ofPath(written(folder)).withName(name),
                                null,
                                null,
                                List.of()));
            } else if (first != null && !first.listed().equals(quark.listed())) {
                skip(
                        quark.listed(),
                        quark.name() + " is taken from " + first.listed().label());
            }
        }
        for (Map.Entry<PackageName, ImportedQuark> quark : imported.entrySet()) {
            quark.setValue(besideItsSounds(quark.getValue(), imported.values(), names));
        }
        return List.copyOf(imported.values());
    }

    /** A quark finds a quark of sounds as the folder next to its own, as SuperDirt does. If that one stays, so must it. */
    private ImportedQuark besideItsSounds(ImportedQuark quark, Collection<ImportedQuark> all, ImportedNames names)
            throws IOException {
        Path folder = quark.listed().folder();
        if (quark.commit() == null || folder == null || !Files.isDirectory(folder)) {
            return quark;
        }
        for (ImportedQuark other : all) {
            Path sibling = other.listed().folder();
            if (other.commit() == null
                    && sibling != null
                    && sibling.equals(folder.resolveSibling(Disk.name(sibling)))
                    && needs(folder, Disk.name(sibling))
                    && names.classesIn(sibling).isEmpty()) {
                return inPlace(quark.listed(), folder, "it looks for " + other.name() + " next to itself");
            }
        }
        return quark;
    }

    private static boolean needs(Path folder, String name) throws IOException {
        return Metadata.of(folder, CoreLibrary.UNKNOWN).manifest().dependencies().stream()
                .anyMatch(wanted ->
                        name.equalsIgnoreCase(wanted.git() != null ? GitUrl.folderName(wanted.git()) : wanted.label()));
    }

    /** sclang compiles a folder once, however many paths lead to it. A copy from elsewhere would be compiled again. */
    private static @Nullable Path nestedWith(Path folder, List<ListedQuark> all) throws IOException {
        Path real = Disk.real(folder);
        for (ListedQuark other : all) {
            Path path = other.folder() == null || other.url() != null ? null : Disk.real(other.folder());
            if (path != null && !path.equals(real) && (path.startsWith(real) || real.startsWith(path))) {
                return other.folder();
            }
        }
        return null;
    }

    private @Nullable ImportedQuark trace(ListedQuark found, List<ListedQuark> all) throws IOException {
        Path folder = found.folder();
        if (folder != null && Files.isDirectory(folder)) {
            Path nested = found.url() == null ? nestedWith(folder, all) : null;
            return nested != null
                    ? inPlace(found, folder, nested + " is compiled too, and one lies inside the other")
                    : present(found, folder);
        }
        String url = found.url();
        if (url != null) {
            if (folder != null && found.ref() == null) {
                reporter.warn("the file has no commit for " + found.name()
                        + ", which had edits when it was saved; taking the newest");
            }
            return fetched(found, url, found.ref(), null, List.of());
        }
        if (folder != null) {
            return skip(found, "there is no such folder");
        }
        QuarksDirectory.Entry entry = sources.directory().find(PackageName.of(found.name()));
        return entry == null
                ? skip(found, "it is not in the quarks directory")
                : fetched(found, entry.url(), found.ref() != null ? found.ref() : entry.pin(), null, List.of());
    }

    private @Nullable ImportedQuark present(ListedQuark found, Path folder) throws IOException {
        Checkout checkout;
        List<Path> ignored;
        boolean edited;
        try {
            Checkout opened = Checkout.open(folder);
            checkout = opened == null ? null : opened.asItIsNow();
            if (checkout != null
                    && !checkout.lfsFiles().isEmpty()
                    && (found.ref() == null
                            || checkout.head().startsWith(found.ref().name()))) {
                return inPlace(found, folder, "it has files in Git LFS, which its commit holds only as pointers");
            }
            ignored = checkout == null ? List.of() : ignoredIn(folder, checkout);
            Os os = access.host().os();
            edited = checkout != null
                    && ((evidence == Evidence.HOST ? checkout.hasEdits() : checkout.hasChangedFiles())
                            || ignored.stream()
                                    .anyMatch(path ->
                                            CompileRules.isCompiled(Disk.below(folder, folder.resolve(path)), os)));
        } catch (IOException | UncheckedIOException e) {
            return inPlace(found, folder, "its git repository cannot be read");
        }
        if (found.url() != null && found.ref() != null) {
            if (edited) {
                reporter.warn(
                        found.name() + " is taken as it was saved; the files added or changed since stay in " + folder);
            }
            return fetched(found, found.url(), found.ref(), folder, edited ? List.of() : ignored);
        }
        if (checkout == null || edited) {
            return inPlace(
                    found, folder, edited ? "it has files that were added or changed" : "it is not a git checkout");
        }
        String url = checkout.originUrl();
        if (url == null) {
            return inPlace(found, folder, "it has no remote");
        }
        if (!adopt(checkout, url)) {
            return inPlace(found, folder, UNPUSHED);
        }
        return fetched(found, url, new GitRef(GitRef.Kind.COMMIT, checkout.head()), folder, ignored);
    }

    /** Takes a checkout's objects in, so that its commit need not be fetched. False when that commit is surely not on the host. */
    private boolean adopt(Checkout checkout, String origin) {
        try {
            QuarksDirectory.Entry listed = sources.entryAt(origin);
            String url = listed != null ? listed.url() : origin;
            sources.remember(url);
            boolean pushed = checkout.isPushed();
            if (evidence == Evidence.CHECKOUT
                    ? !pushed
                    : !access.offline() && !sources.git().serves(sources.locate(url), checkout.head())) {
                return false;
            }
            if (pushed) {
                sources.git().adopt(sources.locate(url), checkout, evidence == Evidence.CHECKOUT);
            }
        } catch (BaryonException | IOException e) {
            // Fetching the commit will show whether it can be had.
            reporter.detail(String.valueOf(e.getMessage()));
        }
        return true;
    }

    /** Git's list is text, and the name of a file that sclang saved need not be. */
    private List<Path> ignoredIn(Path folder, Checkout checkout) throws IOException {
        Set<String> ignored = new HashSet<>(checkout.ignoredFiles());
        ignored.addAll(evidence == Evidence.HOST ? List.of() : checkout.newFiles());
        try (Stream<Path> files = Files.walk(folder.toRealPath())) {
            Path real = folder.toRealPath();
            int start = real.toString().length();
            return files.filter(file -> file.toString().indexOf('\uFFFD', start) >= 0
                            || (!ignored.isEmpty() && ignored.contains(Disk.below(real, file))))
                    .filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                    .map(real::relativize)
                    .sorted()
                    .toList();
        }
    }

    /** @param fallback the folder to use when the commit cannot be had */
    private @Nullable ImportedQuark fetched(
            ListedQuark found, String origin, @Nullable GitRef ref, @Nullable Path fallback, List<Path> unversioned)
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
            String why = lacking && found.ref() == null ? UNPUSHED : e.getMessage();
            return fallback != null ? inPlace(found, fallback, why) : skip(found, e.getMessage());
        }
        if (listed != null) {
            return new ImportedQuark(
                    found, listed.name(), Dependency.named(listed.name()).withLegacy(true), url, commit, unversioned);
        }
        Dependency entry = Dependency.ofGit(Access.redacted(url));
        if (!found.name().equals(GitUrl.folderName(url)) || !PackageName.isValid(found.name())) {
            entry = entry.withName(ImportedNames.usable(found.name()));
        }
        PackageName name = resolution.nameOf(entry.withRef(new GitRef(GitRef.Kind.COMMIT, commit)), project);
        return new ImportedQuark(found, name, entry, url, commit, unversioned);
    }

    private ImportedQuark inPlace(ListedQuark found, Path folder, String why) throws IOException {
        Dependency entry = Dependency.ofPath(written(folder));
        if (!PackageName.isValid(Disk.name(folder))) {
            entry = entry.withName(ImportedNames.usable(Disk.name(folder)));
        }
        PackageName name = resolution.nameOf(entry, project);
        reporter.note(name + " stays in " + folder + " as a path dependency, because " + why);
        return new ImportedQuark(found, name, entry, null, null, List.of());
    }

    /** From the project or the home where it can be, so that the manifest means the same on another machine. */
    private String written(Path folder) {
        Path home = access.host().home();
        Path own = projectFolder;
        if (folder.startsWith(own)) {
            return "./" + Disk.below(own, folder);
        }
        return folder.startsWith(home) ? "~/" + Disk.below(home, folder) : folder.toString();
    }

    private @Nullable ImportedQuark skip(ListedQuark found, String why) {
        reporter.warn("skipped " + found.label() + ": " + why);
        return null;
    }
}
