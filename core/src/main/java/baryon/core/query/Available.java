package baryon.core.query;

import baryon.core.classes.ClassFile;
import baryon.core.failure.BaryonException;
import baryon.core.guard.SearchPath;
import baryon.core.index.ClassProviders;
import baryon.core.index.IndexedQuark;
import baryon.core.index.QuarkIndex;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.project.Workspace;
import baryon.core.settings.Access;
import baryon.core.source.Metadata;
import baryon.core.source.registry.IndexEntry;
import baryon.core.source.registry.Registry;
import baryon.core.source.registry.RegistryPackage;
import baryon.core.source.release.WellKnownPages;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A package that could be added.
 *
 * @param version empty for a quark, whose version only its repository knows
 * @param classes those that an index lists, or that a copy in the repository has
 */
public record Available(PackageName name, String version, String source, String description, List<String> classes) {
    /** Every name once, in order, as the source that owns it gives it. */
    public static List<Available> all(Workspace workspace) throws IOException {
        return matching(workspace, QuarkIndex.of(workspace), new Search(""));
    }

    /** The same, without the indexed quarks that a search cannot match, which saves listing their classes. */
    public static List<Available> matching(Workspace workspace, QuarkIndex index, Search search) throws IOException {
        List<Available> all = new ArrayList<>();
        Set<PackageName> seen = new HashSet<>();
        for (IndexEntry entry : ClassProviders.published(workspace.sources(), workspace.reporter())) {
            if (seen.add(entry.name())) {
                all.add(new Available(entry.name(), entry.version(), "registry", entry.description(), entry.classes()));
            }
        }
        addUnlisted(workspace, search, seen, all);
        for (PackageName name : WellKnownPages.all().keySet()) {
            IndexedQuark plugins = index.find(name);
            if (plugins != null && plugins.isRead() && seen.add(name)) {
                all.add(new Available(name, "", "release", plugins.summary(), plugins.classes()));
            }
        }
        List<PackageName> unread = new ArrayList<>();
        for (PackageName name : quarkNames(workspace, index)) {
            IndexedQuark quark = index.find(name);
            if (!seen.add(name)) {
                continue;
            }
            if (quark == null || !quark.isRead()) {
                unread.add(name);
            } else if (search.matches(name.toString(), quark.summary(), quark.classText())) {
                all.add(new Available(name, "", "legacy", quark.summary(), quark.classes()));
            }
        }
        if (!unread.isEmpty()) {
            addFromCopies(unread, workspace, all);
        }
        all.sort((one, other) -> one.name().compareTo(other.name()));
        return all;
    }

    /** A Maven repository has no list of its packages, so each typed word is tried there as a name. */
    private static void addUnlisted(Workspace workspace, Search search, Set<PackageName> seen, List<Available> all)
            throws IOException {
        for (Registry registry : workspace.sources().registries()) {
            if (registry.hasIndex()) {
                continue;
            }
            workspace
                    .reporter()
                    .note(
                            Access.redacted(registry.location())
                                    + " is a Maven repository, which cannot list its packages; only whole names are found there");
            for (String word : search.words()) {
                try {
                    RegistryPackage found = PackageName.isValid(word) ? registry.find(PackageName.of(word)) : null;
                    if (found != null && !found.releases().isEmpty() && seen.add(found.name())) {
                        all.add(new Available(
                                found.name(),
                                found.releases().get(0).version().toString(),
                                "registry",
                                found.description(),
                                List.of()));
                    }
                } catch (BaryonException e) {
                    workspace.reporter().warn("this leaves out a source: " + e.getMessage());
                    break;
                }
            }
        }
    }

    private static List<PackageName> quarkNames(Workspace workspace, QuarkIndex index) throws IOException {
        List<PackageName> names = new ArrayList<>();
        try {
            for (QuarksDirectory.Entry entry : workspace.sources().directory().entries()) {
                names.add(entry.name());
            }
        } catch (BaryonException e) {
            if (index.exists()) {
                workspace.reporter().detail(e.getMessage());
            } else {
                workspace.reporter().warn("this leaves out a source: " + e.getMessage());
            }
            index.quarks().forEach(quark -> names.add(quark.name()));
        }
        return names;
    }

    private static void addFromCopies(List<PackageName> names, Workspace workspace, List<Available> all)
            throws IOException {
        Map<PackageName, List<Path>> fetched =
                workspace.repository().shelves(workspace.host().os()).all();
        boolean scanned = false;
        for (PackageName name : names) {
            List<Path> copies = fetched.getOrDefault(name, List.of());
            scanned |= !copies.isEmpty();
            all.add(copies.isEmpty() ? named(name) : fromCopy(name, copies.get(copies.size() - 1), workspace));
        }
        if (scanned) {
            workspace.supercollider().classIndex().save();
        }
    }

    private static Available named(PackageName name) {
        return new Available(name, "", "legacy", "", List.of());
    }

    private static Available fromCopy(PackageName name, Path copy, Workspace workspace) throws IOException {
        try {
            List<String> classes = new ArrayList<>();
            for (ClassFile file : new SearchPath(List.of(copy), List.of()).scan(workspace)) {
                file.classes().forEach(definition -> classes.add(definition.name()));
            }
            String summary =
                    Metadata.of(copy, workspace.supercollider()).manifest().description();
            return new Available(name, "", "legacy", summary, classes);
        } catch (NoSuchFileException | BaryonException unreadable) {
            // A search waits for no other command, so the copy may be on its way in or out.
            return named(name);
        }
    }
}
