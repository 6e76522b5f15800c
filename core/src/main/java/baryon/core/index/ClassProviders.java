package baryon.core.index;

import baryon.core.failure.BaryonException;
import baryon.core.failure.Shell;
import baryon.core.index.internal.OtherPlugins;
import baryon.core.project.Workspace;
import baryon.core.report.Reporter;
import baryon.core.source.Sources;
import baryon.core.source.registry.IndexEntry;
import baryon.core.source.registry.Registry;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Says which packages define a class, from what is on this machine. It asks no server, and reads nothing until used. */
public final class ClassProviders {
    private final Workspace workspace;
    private @Nullable QuarkIndex index;
    private @Nullable List<IndexEntry> published;

    public ClassProviders(Workspace workspace) {
        this.workspace = workspace;
    }

    public List<PackageName> of(String className) {
        return of(List.of(className)).getOrDefault(className, List.of());
    }

    /** Every one of the classes, in the same order, with the packages that define it. */
    public Map<String, List<PackageName>> of(Collection<String> classNames) {
        return among(kept(), index(), classNames);
    }

    /** What the registries list now, for which they are asked. One that cannot be read is left out with a warning. */
    public static List<IndexEntry> published(Sources sources, Reporter reporter) throws IOException {
        List<IndexEntry> entries = new ArrayList<>();
        for (Registry registry : sources.registries()) {
            try {
                entries.addAll(registry.index());
            } catch (BaryonException e) {
                reporter.warn("this leaves out a source: " + e.getMessage());
            }
        }
        return entries;
    }

    /** Like {@link #of(Collection)}, from a given index and registries' entries. As in {@code add}, the first to know a name owns it. */
    public static Map<String, List<PackageName>> among(
            List<IndexEntry> published, QuarkIndex index, Collection<String> classNames) {
        Map<String, List<PackageName>> providers = new LinkedHashMap<>();
        for (String className : classNames) {
            providers.put(className, new ArrayList<>());
        }
        Set<PackageName> owned = new HashSet<>();
        for (IndexEntry entry : published) {
            if (owned.add(entry.name())) {
                note(entry.name(), entry.classes(), providers);
            }
        }
        BitSet hashes = IndexedQuark.hashes(classNames);
        for (IndexedQuark quark : classNames.isEmpty() ? List.<IndexedQuark>of() : index.quarks()) {
            if (!owned.contains(quark.name())) {
                note(quark.name(), quark.classesWith(hashes), providers);
            }
        }
        for (List<PackageName> packages : providers.values()) {
            packages.sort(null);
        }
        return providers;
    }

    private static void note(PackageName name, List<String> classes, Map<String, List<PackageName>> providers) {
        for (String className : classes) {
            List<PackageName> known = providers.get(className);
            if (known != null && !known.contains(name)) {
                known.add(name);
            }
        }
    }

    /** How to get these missing classes: a hint for each package, and how to make an index if that could help. */
    public List<String> hints(Collection<String> classNames) {
        Map<List<PackageName>, List<String>> groups = new LinkedHashMap<>();
        of(classNames)
                .forEach((className, packages) -> groups.computeIfAbsent(packages, key -> new ArrayList<>())
                        .add(className));
        List<String> unknown = groups.remove(List.<PackageName>of());
        List<String> hints = new ArrayList<>();
        groups.forEach((packages, classes) -> hints.add(hint(classes, packages)));
        if (unknown != null) {
            hints.addAll(OtherPlugins.hints(unknown));
            unknown.removeIf(OtherPlugins::isKnown);
        }
        if (unknown != null && !unknown.isEmpty() && !index().exists()) {
            hints.add("to learn which quark has " + String.join(", ", unknown) + ", run `baryon index` and try again");
        }
        return hints;
    }

    private String hint(List<String> classes, List<PackageName> packages) {
        StringJoiner names = new StringJoiner(" and in ");
        StringJoiner commands = new StringJoiner(" or ");
        for (PackageName name : packages) {
            names.add(name.toString());
            commands.add("`" + workspace.project().command("add " + Shell.quote(name)) + "`");
        }
        return String.join(", ", classes)
                + (classes.size() == 1 ? " is in " : " are in ")
                + names
                + (packages.size() == 1 ? ": add it with " : ": add one with ")
                + commands;
    }

    private QuarkIndex index() {
        if (index == null) {
            index = QuarkIndex.of(workspace);
        }
        return index;
    }

    private List<IndexEntry> kept() {
        if (published == null) {
            published = new ArrayList<>();
            for (Registry registry : workspace.sources().registries()) {
                try {
                    published.addAll(registry.keptIndex());
                } catch (BaryonException | IOException e) {
                    workspace.reporter().detail(String.valueOf(e.getMessage()));
                }
            }
        }
        return published;
    }
}
