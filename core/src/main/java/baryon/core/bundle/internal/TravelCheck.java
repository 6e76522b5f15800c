package baryon.core.bundle.internal;

import baryon.core.classes.ClassDefinition;
import baryon.core.classes.ClassFile;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.files.Disk;
import baryon.core.guard.SearchPath;
import baryon.core.index.ClassProviders;
import baryon.core.piece.internal.PieceClasses;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.source.release.WellKnownPages;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.LanguageConfig;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whether an installed piece would play with its own folder, its packages and a stock SuperCollider. */
public final class TravelCheck {
    private static final int MOST_SHOWN = 12;

    private final Workspace workspace;
    private final Project project;

    TravelCheck(Workspace workspace) {
        this.workspace = workspace;
        this.project = workspace.project();
    }

    /**
     * Throws when a class would be missing, and warns of each file outside the piece.
     *
     * @param library the piece and its packages
     * @param keepGoing only warn of the classes
     */
    List<OutsideFiles.Mention> run(SearchPath library, boolean keepGoing) throws IOException {
        PieceClasses piece = PieceClasses.of(workspace);
        Map<String, PieceClasses.Use> lacking = new LinkedHashMap<>();
        Installation installation = workspace.supercollider().installation();
        if (installation == null || installation.classLibrary() == null) {
            workspace
                    .reporter()
                    .warn("SuperCollider's class library was not found, so the piece's classes were not checked");
        } else {
            piece.uses().stream()
                    .filter(use -> use.source() != PieceClasses.Source.ANY_MACHINE)
                    .forEach(use -> lacking.put(use.name(), use));
            lackingSuperclasses(library, lacking);
        }
        if (!lacking.isEmpty()) {
            BaryonException refusal = refusal(List.copyOf(lacking.values()));
            if (!keepGoing) {
                throw refusal;
            }
            workspace.reporter().warn(refusal.getMessage() + "\n" + String.join("\n", refusal.reasons()));
        }
        List<OutsideFiles.Mention> mentions = new ArrayList<>();
        for (Path file : piece.files()) {
            mentions.addAll(new OutsideFiles(project.folder(), workspace.host()).in(file));
        }
        for (OutsideFiles.Mention mention : mentions) {
            workspace
                    .reporter()
                    .warn(mention.file() + ":" + mention.line() + " names " + mention.path()
                            + (mention.inside()
                                    ? ", which is where the piece is only on this machine\nName it"
                                    : ", which is outside the piece and will not travel\nCopy it into the piece's folder, and name it")
                            + " from there, as in: \"sounds/kick.wav\".resolveRelative");
        }
        return mentions;
    }

    /** A package whose superclass is only in Extensions compiles here, and nowhere else. */
    private void lackingSuperclasses(SearchPath library, Map<String, PieceClasses.Use> lacking) throws IOException {
        List<ClassFile> files = library.scan(workspace);
        Set<String> defined = new HashSet<>();
        files.forEach(file -> file.classes().forEach(definition -> defined.add(definition.name())));
        for (ClassFile file : files) {
            for (ClassDefinition definition : file.classes()) {
                String name = definition.superclass();
                if (name != null
                        && !defined.contains(name)
                        && !workspace.supercollider().hasClass(name)) {
                    String place = Disk.name(file.path()) + ":" + definition.line();
                    lacking.putIfAbsent(
                            name, new PieceClasses.Use(name, place, PieceClasses.Source.THIS_MACHINE, null));
                }
            }
        }
    }

    private BaryonException refusal(List<PieceClasses.Use> lacking) throws IOException {
        BaryonException failure = new BaryonException(
                ExitCode.NO_SOLUTION,
                "the piece would not play elsewhere: it uses "
                        + (lacking.size() == 1 ? "a class that is" : lacking.size() + " classes that are")
                        + " in none of its packages");
        for (PieceClasses.Use use : lacking.subList(0, Math.min(MOST_SHOWN, lacking.size()))) {
            failure.because(use.name() + " (" + use.place() + ") "
                    + (use.source() == PieceClasses.Source.NOWHERE
                            ? "is not installed."
                            : "comes from " + Objects.toString(use.file(), "outside the piece") + "."));
        }
        if (lacking.size() > MOST_SHOWN) {
            failure.because("There are " + (lacking.size() - MOST_SHOWN) + " more.");
        }
        Set<String> hints = new LinkedHashSet<>();
        ClassProviders providers = new ClassProviders(workspace);
        Map<String, List<PackageName>> known =
                providers.of(lacking.stream().map(PieceClasses.Use::name).toList());
        List<String> sought = new ArrayList<>();
        for (PieceClasses.Use use : lacking) {
            Path folder = folderOf(use.file());
            PackageName collection = folder == null ? null : WellKnownPages.inFolder(Disk.name(folder));
            if (collection != null) {
                hints.add("give the piece its own " + collection + ": `" + project.command("add " + collection) + "`");
            } else if (use.file() == null
                    || !known.getOrDefault(use.name(), List.of()).isEmpty()) {
                sought.add(use.name());
            } else if (folder != null && Files.isDirectory(folder)) {
                hints.add("take " + Disk.name(folder) + " along: `" + project.command("add " + Shell.quote(folder))
                        + "`");
            } else {
                hints.add("move " + use.file() + " into the piece's folder");
            }
        }
        return failure.hints(List.copyOf(hints))
                .hints(sought.isEmpty() ? List.of() : providers.hints(sought))
                .hint("if the piece never runs that code, bundle it all the same with --keep-going");
    }

    /** The folder at the top of Extensions, or the include path, that holds a file. */
    private @Nullable Path folderOf(@Nullable Path file) throws IOException {
        if (file == null) {
            return null;
        }
        for (Path root : SearchPath.defaults(workspace)) {
            if (file.startsWith(root)) {
                return root.resolve(root.relativize(file).getName(0));
            }
        }
        for (Path root :
                SearchPath.resolve(LanguageConfig.read(project.configuration()).includePaths(), workspace)) {
            if (file.startsWith(root) && !root.startsWith(workspace.repository().root())) {
                return root;
            }
        }
        return null;
    }
}
