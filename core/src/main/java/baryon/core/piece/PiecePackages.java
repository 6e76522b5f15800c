package baryon.core.piece;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.index.Indexer;
import baryon.core.index.QuarkIndex;
import baryon.core.legacy.QuarkReference;
import baryon.core.lockfile.LockedPackage;
import baryon.core.manifest.Dependency;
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
    private final Piece piece;
    private final @Nullable LocalDate before;
    private final Set<PackageName> inProject = new HashSet<>();
    private final PresentClasses present;
    private final Set<String> lacking;
    private final Map<PackageName, String> words = new LinkedHashMap<>();

    private PiecePackages(Workspace workspace, Piece piece, @Nullable LocalDate before) throws IOException {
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
        return new PiecePackages(workspace, Piece.read(paths, workspace.host()), before).find();
    }

    private List<String> find() throws IOException {
        List<RequestedQuark> requested = requested();
        if (!lacking.isEmpty()) {
            Indexer today = new Indexer(workspace, QuarkIndex.of(workspace));
            Indexer indexer = before == null ? today : new Indexer(workspace, QuarkIndex.of(workspace, before));
            for (RequestedQuark quark : requested) {
                if (quark.url() != null) {
                    indexer.read(quark.name(), quark.url(), quark.ref())
                            .classes()
                            .forEach(lacking::remove);
                }
            }
            if (!lacking.isEmpty()) {
                choose(new ProviderSearch(workspace.sources(), reporter, today, indexer));
            }
        }
        if (words.isEmpty()) {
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
        for (String reference : piece.quarks()) {
            Dependency asked = QuarkReference.parse(reference);
            RequestedQuark quark = asked == null ? null : RequestedQuark.of(asked, workspace.sources());
            if (quark == null) {
                reporter.warn("the code installs '" + Access.redacted(reference) + "', which is no quark's name or URL;"
                        + " if it is a folder, add it with `"
                        + workspace.project().command("add PATH") + "`");
            } else if (!inProject.contains(quark.name()) && !present.hasInstalled(quark.name())) {
                // Of two requests for one quark, the one that says which version or repository counts.
                words.merge(quark.name(), quark.word(), (first, second) -> quark.url() == null ? first : second);
                requested.add(quark);
            }
        }
        return requested;
    }

    private void choose(ProviderSearch search) throws IOException {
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
            throw new SelectionFailure(piece, search, workspace.project()).of(selection, List.copyOf(words.values()));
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
