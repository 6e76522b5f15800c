package baryon.core.install.internal.request;

import baryon.core.host.Os;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Download;
import baryon.core.manifest.ManifestEditor;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.solve.Resolution;
import baryon.core.solve.Solution;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes what an {@code add} asks for into the manifest. An entry that is there changes only in what is mentioned. */
public final class NewEntries {
    private final Request request;
    private final Documents before;
    private final Project project;
    private final Resolution resolution;
    private final Os os;
    private final Map<PackageName, Integer> indices = new LinkedHashMap<>();
    private final Map<PackageName, Range> typedRanges = new LinkedHashMap<>();
    private Documents after;

    public NewEntries(Request request, Documents before, Project project, Resolution resolution, Os os) {
        this.request = request;
        this.before = before;
        this.after = before;
        this.project = project;
        this.resolution = resolution;
        this.os = os;
    }

    /**
     * The finished manifest. A request may leave open which version fits, or which package has a path to exclude; a
     * silent trial solve answers that, and its lock is not kept.
     *
     * @param files looks into the packages of a lock; null when none may be fetched
     */
    public EditedManifest write(@Nullable Function<Lock, ExclusionEdit.FileLookup> files) throws IOException {
        for (Dependency asked : request.dependencies()) {
            put(asked);
        }
        List<PackageName> open = withoutRange();
        if (!open.isEmpty() || !request.excludes().isEmpty()) {
            Solution trial = edited().solve(resolution.silent(), os);
            for (PackageName name : open) {
                writeRange(name, trial);
            }
            for (String path : request.excludes()) {
                ExclusionEdit.FileLookup lookup = files == null ? null : files.apply(trial.lock());
                after = new ExclusionEdit(
                                project,
                                resolution,
                                lookup,
                                trial.lock(),
                                edited().names().get(0))
                        .add(after, path);
            }
        }
        return edited();
    }

    private EditedManifest edited() {
        return new EditedManifest(after, List.copyOf(indices.keySet()), request.day(), pinNotes());
    }

    private void put(Dependency asked) throws IOException {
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
        Dependency entry = present.isEmpty()
                ? resolution.entryFor(asked, before.lockOrEmpty(), request.day())
                : merged(entries.get(index), asked);
        write(index, request.everywhere() ? entry.withEverywhere(true) : entry);
        indices.put(name, index);
        if (asked.range() != null) {
            typedRanges.put(name, asked.range());
        }
    }

    /** The new entries for a registry's package that say nothing of its version. */
    private List<PackageName> withoutRange() {
        List<PackageName> names = new ArrayList<>();
        indices.forEach((name, index) -> {
            Dependency entry = after.manifest().dependencies().get(index);
            boolean open = entry.range() == null && !entry.legacy() && (entry.registry() != null || !entry.hasSource());
            if (open && index >= before.manifest().dependencies().size()) {
                names.add(name);
            }
        });
        return names;
    }

    /** Gives an entry the versions that are compatible with the one that fits. */
    private void writeRange(PackageName name, Solution trial) {
        int index = Objects.requireNonNull(indices.get(name));
        LockedPackage locked = trial.lock().find(name);
        Version fitting = locked != null
                ? locked.version()
                : trial.hosted().getOrDefault(name, Optional.empty()).orElse(null);
        if (fitting != null) {
            write(index, after.manifest().dependencies().get(index).withRange(Range.caret(fitting)));
        }
    }

    private List<String> pinNotes() {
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

    private Dependency merged(Dependency present, Dependency asked) throws IOException {
        if (!asked.hasSource() && asked.range() == null && asked.ref() == null) {
            return present;
        }
        if (asked.hasSource() || present.path() != null || present.download() instanceof Download.Archives) {
            Dependency other = asked.hasSource() ? asked : resolution.entryFor(asked, Lock.EMPTY, request.day());
            return other.withExclude(present.exclude()).withEverywhere(present.everywhere());
        }
        boolean legacy =
                present.legacy() || (asked.ref() != null && present.git() == null && present.download() == null);
        return present.withRange(asked.range()).withRef(asked.ref()).withLegacy(legacy);
    }
}
