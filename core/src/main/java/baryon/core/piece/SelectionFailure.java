package baryon.core.piece;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.index.IndexedQuark;
import baryon.core.index.internal.OtherPlugins;
import baryon.core.piece.internal.PieceCode;
import baryon.core.project.Project;
import baryon.resolver.PackageName;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Words the failure when no package, or more than one, defines a class of a piece. */
final class SelectionFailure {
    private static final int MOST_NAMED = 5;

    private final Map<String, String> places;
    private final ProviderSearch search;
    private final Project project;

    SelectionFailure(PieceCode piece, ProviderSearch search, Project project) {
        this.places = piece.classes();
        this.search = search;
        this.project = project;
    }

    /**
     * @param found the words that add what was found
     * @param keepGoing the same command with {@code --keep-going}
     */
    BaryonException of(Selection selection, List<String> found, String keepGoing) {
        BaryonException failure = of(selection);
        if (selection.unknown().isEmpty()) {
            return failure;
        }
        return failure.hint("go on without " + (selection.unknown().size() == 1 ? "it" : "them") + " with `"
                + project.command(keepGoing) + "`"
                + (found.isEmpty() ? "" : ", or add only what was found with " + add(found)));
    }

    String warning(Selection selection) {
        BaryonException failure = of(selection);
        List<String> lines = new ArrayList<>(List.of(failure.getMessage()));
        lines.addAll(failure.reasons());
        failure.hints().forEach(hint -> lines.add(Character.toUpperCase(hint.charAt(0)) + hint.substring(1)));
        return String.join("\n", lines);
    }

    private BaryonException of(Selection selection) {
        List<String> classes = new ArrayList<>(selection.unknown());
        classes.addAll(selection.ambiguous().keySet());
        BaryonException failure = new BaryonException(
                ExitCode.NO_SOLUTION,
                (selection.ambiguous().isEmpty() ? "cannot find a package for " : "cannot choose a package for ")
                        + some(classes));
        search.today(selection.unknown()).forEach((name, today) -> failure.because(unknown(name, today)));
        Map<List<PackageName>, List<String>> rivals = new LinkedHashMap<>();
        selection
                .ambiguous()
                .forEach((name, packages) -> rivals.computeIfAbsent(packages, key -> new ArrayList<>())
                        .add(placed(name)));
        rivals.forEach((packages, names) -> failure.because(String.join(", ", names)
                        + (names.size() == 1 ? " is in " : " are in ") + joined(packages, " and in ") + ".")
                .hint("choose with "
                        + packages.stream().map(name -> add(List.of(name))).collect(Collectors.joining(" or "))
                        + ", then run this again"));
        if (!selection.unknown().isEmpty()) {
            List<PackageName> unread = search.unread();
            if (!unread.isEmpty()) {
                failure.because("These quarks could not be reached, so they were not searched: " + some(unread) + ".");
            }
            failure.hints(OtherPlugins.hints(selection.unknown()));
            if (!selection.unknown().stream().allMatch(OtherPlugins::isKnown)) {
                failure.hint("check the spelling; if the class is new, run `baryon index` and try again;"
                        + " if it is not in a listed quark, add its package by URL or put its file in the project");
            }
        }
        return failure;
    }

    private String unknown(String name, List<PackageName> today) {
        LocalDate day = search.indexer().index().day();
        if (day == null || today.isEmpty()) {
            return "No package defines " + placed(name) + ".";
        }
        IndexedQuark then = search.indexer().index().find(today.get(0));
        String why = then == null || !then.isRead()
                ? "could not be read as it was"
                : then.isUnborn() ? "did not exist yet" : "did not have it yet";
        return placed(name) + " is in " + joined(today, " and in ") + ", which " + why + " on " + day + ".";
    }

    private String placed(String name) {
        return name + " (" + places.get(name) + ")";
    }

    private String add(List<?> words) {
        LocalDate day = search.indexer().index().day();
        String quoted = words.stream().map(Shell::quote).collect(Collectors.joining(" "));
        return "`" + project.command("add " + quoted + (day == null ? "" : " --before " + day)) + "`";
    }

    static String some(List<?> names) {
        return names.size() <= MOST_NAMED
                ? joined(names, ", ")
                : joined(names.subList(0, MOST_NAMED), ", ") + " and " + (names.size() - MOST_NAMED) + " more";
    }

    private static String joined(Collection<?> names, String separator) {
        return names.stream().map(String::valueOf).collect(Collectors.joining(separator));
    }
}
