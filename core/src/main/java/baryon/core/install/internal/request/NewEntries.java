package baryon.core.install.internal.request;

import baryon.core.host.Os;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Download;
import baryon.core.manifest.ManifestEditor;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.solve.Resolution;
import baryon.core.solve.Solution;
import baryon.core.source.Sources;
import baryon.core.source.release.DownloadLink;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes what an {@code add} asks for into the manifest. An entry that is there changes only in what is mentioned. */
public final class NewEntries {
    private final Documents before;
    private final Project project;
    private final Sources sources;
    private final Resolution resolution;
    private final boolean everywhere;
    private final boolean dated;
    private final Map<PackageName, Integer> indices = new LinkedHashMap<>();
    private final Map<PackageName, Range> typedRanges = new LinkedHashMap<>();
    private Documents after;

    public NewEntries(
            Documents before,
            Project project,
            Sources sources,
            Resolution resolution,
            boolean everywhere,
            boolean dated) {
        this.before = before;
        this.after = before;
        this.project = project;
        this.sources = sources;
        this.resolution = resolution;
        this.everywhere = everywhere;
        this.dated = dated;
    }

    public Documents documents() {
        return after;
    }

    /** In the order in which they were asked for. */
    public List<PackageName> names() {
        return List.copyOf(indices.keySet());
    }

    public void put(Dependency asked) throws IOException {
        PackageName name = resolution.nameOf(asked, before);
        List<Dependency> overrides = after.manifest().overrides();
        for (int i = overrides.size() - 1; i >= 0; i--) {
            if (overrides.get(i).omit() && name.equals(overrides.get(i).name())) {
                after = before.edited(
                        ManifestEditor.remove(after.text(), ManifestEditor.Section.OVERRIDES, i), project);
            }
        }
        List<Integer> present = indices.containsKey(name)
                ? List.of(indices.get(name))
                : ManifestEntries.named(name, before.manifest().dependencies(), before, resolution);
        List<Dependency> entries = after.manifest().dependencies();
        int index = present.isEmpty() ? entries.size() : present.get(0);
        Dependency entry = present.isEmpty() ? sourced(asked, before.lockOrEmpty()) : merged(entries.get(index), asked);
        write(index, everywhere ? entry.withEverywhere(true) : entry);
        indices.put(name, index);
        if (asked.range() != null) {
            typedRanges.put(name, asked.range());
        }
    }

    /** Gives each new entry for a registry's package the range of versions that are compatible with the chosen one. */
    public void writeRanges(Solution solution) {
        indices.forEach((name, index) -> {
            Dependency entry = after.manifest().dependencies().get(index);
            LockedPackage locked = solution.lock().find(name);
            Version chosen = locked != null
                    ? locked.version()
                    : solution.hosted().getOrDefault(name, Optional.empty()).orElse(null);
            boolean open = entry.range() == null && !entry.legacy() && (entry.registry() != null || !entry.hasSource());
            if (index >= before.manifest().dependencies().size() && open && chosen != null) {
                write(index, entry.withRange(Range.caret(chosen)));
            }
        });
    }

    public List<String> pinNotes(Os os) {
        List<String> notes = new ArrayList<>();
        typedRanges.forEach((name, range) -> {
            String note = TypedRange.pinNote(name, range, os, project);
            if (note != null) {
                notes.add(note);
            }
        });
        return notes;
    }

    private void write(int index, Dependency entry) {
        List<Dependency> entries = after.manifest().dependencies();
        if (index >= entries.size()) {
            after = before.edited(
                    ManifestEditor.append(after.text(), ManifestEditor.Section.DEPENDENCIES, entry), project);
        } else if (!entries.get(index).fields().equals(entry.fields())) {
            after = before.edited(
                    ManifestEditor.replace(after.text(), ManifestEditor.Section.DEPENDENCIES, index, entry), project);
        }
    }

    /** Marks a name that no registry knows as a legacy quark, and spells it as its author does. */
    private Dependency sourced(Dependency asked, Lock lock) throws IOException {
        PackageName name = asked.name();
        if (name == null || asked.git() != null || asked.download() != null || Components.isComponent(name)) {
            return asked;
        }
        DownloadLink page = asked.registry() == null ? DownloadLink.wellKnown(name) : null;
        if (page != null && sources.find(name, null) == null) {
            return asked.withName(page.name()).withLegacy(false).withDownload(page.download());
        }
        LockedPackage locked = lock.find(name);
        if (locked != null && asked.registry() == null && asked.ref() == null) {
            return asked.withName(locked.name()).withLegacy(locked.origin() instanceof Origin.Git git && git.legacy());
        }
        boolean inGit = asked.legacy()
                || (dated && asked.registry() == null && sources.directory().find(name) != null);
        Sources.Listed listed = inGit ? null : sources.find(name, asked.registry());
        if (listed != null || asked.registry() != null) {
            return listed != null ? asked.withName(listed.entry().name()) : asked;
        }
        QuarksDirectory.Entry entry = sources.directory().find(name);
        return asked.withName(entry != null ? entry.name() : name).withLegacy(true);
    }

    private Dependency merged(Dependency present, Dependency asked) throws IOException {
        if (!asked.hasSource() && asked.range() == null && asked.ref() == null) {
            return present;
        }
        if (asked.hasSource() || present.path() != null || present.download() instanceof Download.Archives) {
            Dependency other = asked.hasSource() ? asked : sourced(asked, Lock.EMPTY);
            return other.withExclude(present.exclude()).withEverywhere(present.everywhere());
        }
        boolean legacy =
                present.legacy() || (asked.ref() != null && present.git() == null && present.download() == null);
        return present.withRange(asked.range()).withRef(asked.ref()).withLegacy(legacy);
    }
}
