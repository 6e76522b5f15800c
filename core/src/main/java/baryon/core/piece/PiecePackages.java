package baryon.core.piece;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.files.Disk;
import baryon.core.index.Indexer;
import baryon.core.index.QuarkIndex;
import baryon.core.legacy.QuarkReference;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.lockfile.LockedPackage;
import baryon.core.manifest.Dependency;
import baryon.core.piece.internal.PieceCode;
import baryon.core.piece.internal.PresentClasses;
import baryon.core.project.Documents;
import baryon.core.project.Workspace;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The look-up of {@code add --for}: the packages that a piece uses and its project lacks. */
public final class PiecePackages {
    private final Workspace workspace;
    private final Reporter reporter;
    private final PieceCode piece;
    private final @Nullable LocalDate before;
    /** Null to name what cannot be found, and go on; else the command that does so. */
    private final @Nullable String insisting;

    private final Set<PackageName> inProject = new HashSet<>();
    private final PresentClasses present;
    private final Set<String> lacking;
    private final Map<PackageName, String> words = new LinkedHashMap<>();

    private PiecePackages(Workspace workspace, PieceCode piece, @Nullable LocalDate before, @Nullable String insisting)
            throws IOException {
        this.insisting = insisting;
        this.workspace = workspace;
        this.reporter = workspace.reporter();
        this.piece = piece;
        this.before = before;
        Documents project = workspace.peek();
        for (LockedPackage locked : project.lockOrEmpty().packages()) {
            inProject.add(locked.name());
        }
        List<Path> folders = new ArrayList<>();
        for (Dependency dependency : project.manifest().dependencies()) {
            if (dependency.path() != null) {
                folders.add(workspace.sources().folder(dependency.path()));
            }
            if (dependency.name() != null) {
                inProject.add(dependency.name());
            }
        }
        this.present = PresentClasses.of(workspace.project(), folders, workspace.host(), workspace.supercollider());
        this.lacking = new LinkedHashSet<>(piece.classes().keySet());
        lacking.removeAll(present.names());
    }

    /**
     * The words to give {@code add}, one for each package; none when nothing is lacking. It indexes the quarks if need
     * be, and throws when no package or several define a class. The caller does not hold the repository.
     *
     * @param before look at the quarks as they were at the start of this day
     */
    public static List<String> toAdd(Workspace workspace, List<Path> paths, @Nullable LocalDate before)
            throws IOException {
        StringBuilder command = new StringBuilder("add --for");
        Path here = workspace.host().workingDirectory();
        for (Path path : paths) {
            String typed = path.equals(here) ? "." : path.startsWith(here) ? Disk.below(here, path) : path.toString();
            command.append(' ').append(Shell.quote(typed.startsWith("-") ? "./" + typed : typed));
        }
        command.append(before == null ? "" : " --before " + before).append(" --keep-going");
        return new PiecePackages(workspace, PieceCode.read(paths, workspace.host()), before, command.toString()).find();
    }

    /** The same for {@code --keep-going}: what cannot be found is named in a warning. */
    public static List<String> found(Workspace workspace, List<Path> paths, @Nullable LocalDate before)
            throws IOException {
        return new PiecePackages(workspace, PieceCode.read(paths, workspace.host()), before, null).find();
    }

    private List<String> find() throws IOException {
        List<RequestedQuark> requested = requested();
        Set<String> methods = present.hasCore() ? present.unanswered(piece.methods()) : Set.of();
        if (!lacking.isEmpty() || !methods.isEmpty()) {
            Indexer today = new Indexer(workspace, QuarkIndex.of(workspace));
            Indexer indexer = before == null ? today : new Indexer(workspace, QuarkIndex.of(workspace, before));
            for (RequestedQuark quark : requested) {
                if (quark.url() != null) {
                    try {
                        indexer.read(quark.name(), quark.url(), quark.ref())
                                .classes()
                                .forEach(lacking::remove);
                    } catch (BaryonException e) {
                        goOnWithout(quark.name().toString(), e);
                        words.remove(quark.name());
                    }
                }
            }
            ProviderSearch search = new ProviderSearch(workspace.sources(), reporter, today, indexer);
            boolean allKnown = lacking.isEmpty() || choose(search);
            if (!methods.isEmpty()) {
                chooseForMethods(methods, search, allKnown);
            }
        }
        if (words.isEmpty() && !reporter.hasWarned()) {
            reporter.note("Nothing needs to be added for this code.");
        }
        if (before != null && !inProject.isEmpty()) {
            reporter.note("To take the project's other quarks back to that day too, run: "
                    + workspace.project().command("update --before " + before));
        }
        return List.copyOf(words.values());
    }

    private List<RequestedQuark> requested() throws IOException {
        List<RequestedQuark> requested = new ArrayList<>();
        Set<String> references = new LinkedHashSet<>(piece.quarks());
        for (String url : piece.cloned()) {
            QuarksDirectory.Entry entry = workspace.sources().entryAt(url);
            if (entry != null) {
                references.add(entry.name().toString());
            }
        }
        for (String reference : references) {
            Dependency asked = QuarkReference.parse(reference);
            RequestedQuark quark;
            try {
                quark = asked == null ? null : RequestedQuark.of(asked, workspace.sources());
            } catch (BaryonException e) {
                goOnWithout(Access.redacted(reference), e);
                continue;
            }
            if (quark == null) {
                reporter.warn("the code installs '" + Access.redacted(reference) + "', which is no quark's name or URL;"
                        + " if it is a folder, add it with `"
                        + workspace.project().command("add PATH") + "`");
            } else if (!inProject.contains(quark.name())
                    && !present.hasInstalled(quark.name())
                    && !piece.is(quark.name())) {
                // Of two requests for one quark, the one that says which version or repository counts.
                words.merge(quark.name(), quark.word(), (first, second) -> quark.url() == null ? first : second);
                requested.add(quark);
            }
        }
        return requested;
    }

    private void goOnWithout(String quark, BaryonException failure) {
        if (insisting != null) {
            throw failure.hint("add all the rest with `" + workspace.project().command(insisting) + "`");
        }
        reporter.warn("left out " + quark + ": " + failure.getMessage());
    }

    private void chooseForMethods(Set<String> methods, ProviderSearch search, boolean allKnown) throws IOException {
        search.learnMethods();
        QuarkIndex index = search.indexer().index();
        Set<PackageName> given = new HashSet<>(inProject);
        given.addAll(words.keySet());
        Set<PackageName> coming = Selection.withDependencies(given, index);
        // The index lacks the methods of a package from a registry or a URL, which may well be the ones in question.
        boolean allRead = words.keySet().stream().allMatch(name -> index.methodsOf(name) != null);
        new MethodProviders(methods, index, workspace.supercollider())
                .choose(piece.methods(), coming, allKnown && allRead)
                .forEach((name, found) -> {
                    if (!piece.is(name) && !present.hasInstalled(name)) {
                        words.put(name, name.toString());
                        reporter.note("Found " + SelectionFailure.some(found) + " in " + name);
                    }
                });
    }

    /** Whether every class has its package. */
    private boolean choose(ProviderSearch search) throws IOException {
        Set<PackageName> given = new HashSet<>(inProject);
        given.addAll(words.keySet());
        Selection selection = search.select(lacking, given);
        Map<PackageName, List<String>> chosen = new LinkedHashMap<>(selection.chosen());
        chosen.keySet().removeAll(inProject);
        chosen.keySet().forEach(name -> words.putIfAbsent(name, name.toString()));
        if (!present.hasCore() && !selection.unknown().isEmpty()) {
            reporter.warn("SuperCollider's class library was not found, so these are taken to be its classes: "
                    + String.join(", ", selection.unknown()));
            selection = new Selection(selection.chosen(), List.of(), selection.ambiguous());
        }
        requireQuarks(search, selection);
        if (!selection.isComplete()) {
            SelectionFailure wording = new SelectionFailure(piece, search, workspace.project());
            if (insisting != null) {
                throw wording.of(selection, List.copyOf(words.values()), insisting);
            }
            reporter.warn(wording.warning(selection));
        }
        selection.chosen().forEach((name, classes) -> {
            if (chosen.containsKey(name)) {
                reporter.note("Found " + SelectionFailure.some(classes) + " in " + name);
            } else if (present.hasInstalled(name)) {
                reporter.warn("the project's " + name + " lacks " + SelectionFailure.some(classes)
                        + "; get another version with `"
                        + workspace
                                .project()
                                .command("update " + Shell.quote(name) + (before == null ? "" : " --before " + before))
                        + "`");
            }
        });
        return selection.isComplete();
    }

    /** A class is not called unknown when the quarks could not be searched at all. */
    private void requireQuarks(ProviderSearch search, Selection selection) {
        BaryonException failure = search.directoryFailure();
        if (selection.unknown().isEmpty()) {
            if (failure != null) {
                reporter.warn("this leaves out the quarks: " + failure.getMessage());
            }
            return;
        }
        String what = "cannot look for " + SelectionFailure.some(selection.unknown());
        if (failure != null) {
            throw failure.within(what);
        }
        if (workspace.settings().access().offline() && !search.indexer().index().exists()) {
            throw new BaryonException(ExitCode.UNREACHABLE, what + " while offline")
                    .because("The quarks have not been indexed" + (before == null ? "." : " for " + before + "."))
                    .hint("run this once without `offline`");
        }
    }
}
