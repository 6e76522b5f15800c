package baryon.core.query;

import baryon.core.classes.ClassFile;
import baryon.core.failure.BaryonException;
import baryon.core.guard.SearchPath;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.project.Workspace;
import baryon.core.source.Metadata;
import baryon.core.source.Sources;
import baryon.core.source.registry.IndexEntry;
import baryon.core.source.registry.Registry;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A package that could be added.
 *
 * @param version empty for a quark, whose version only its repository knows
 * @param classes those that an index lists, or that a copy in the repository has
 */
public record Available(PackageName name, String version, String source, String description, List<String> classes) {
    /** Every name once, as the source that owns it gives it. The caller holds the repository. */
    public static List<Available> all(Workspace workspace) throws IOException {
        Sources sources = workspace.sources();
        Map<PackageName, Available> all = new TreeMap<>();
        List<BaryonException> failures = new ArrayList<>();
        for (Registry registry : sources.registries()) {
            try {
                for (IndexEntry entry : registry.index()) {
                    all.putIfAbsent(
                            entry.name(),
                            new Available(
                                    entry.name(), entry.version(), "registry", entry.description(), entry.classes()));
                }
            } catch (BaryonException e) {
                failures.add(e);
            }
        }
        try {
            Map<PackageName, List<Path>> fetched =
                    workspace.repository().shelves(workspace.host().os()).all();
            for (QuarksDirectory.Entry entry : sources.directory().entries()) {
                if (!all.containsKey(entry.name())) {
                    all.put(
                            entry.name(),
                            quark(entry.name(), fetched.getOrDefault(entry.name(), List.of()), workspace));
                }
            }
        } catch (BaryonException e) {
            failures.add(e);
        }
        for (BaryonException failure : failures) {
            workspace.reporter().warn("this leaves out a source: " + failure.getMessage());
        }
        workspace.supercollider().classIndex().save();
        return List.copyOf(all.values());
    }

    private static Available quark(PackageName name, List<Path> copies, Workspace workspace) throws IOException {
        if (copies.isEmpty()) {
            return new Available(name, "", "legacy", "", List.of());
        }
        Path newest = copies.get(copies.size() - 1);
        List<String> classes = new ArrayList<>();
        for (ClassFile file : new SearchPath(List.of(newest), List.of()).scan(workspace)) {
            file.classes().forEach(definition -> classes.add(definition.name()));
        }
        String summary =
                Metadata.of(newest, workspace.supercollider()).manifest().description();
        return new Available(name, "", "legacy", summary, classes);
    }
}
