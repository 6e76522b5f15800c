package baryon.core.install;

import baryon.core.files.Text;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.ManifestEditor;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.repository.RepositoryLock;
import baryon.core.solve.Movement;
import baryon.core.solve.Resolution;
import baryon.core.solve.Solution;
import baryon.core.source.Sources;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The command {@code add}. Adding what the project has already changes only what the request mentions. */
public final class Addition {
    private final Workspace workspace;
    private final Project project;

    public Addition(Workspace workspace) {
        this.workspace = workspace;
        this.project = workspace.project();
    }

    public Result add(AddRequest request, boolean install) throws IOException {
        Dependency asked = request.dependency(workspace.host(), project.folder());
        for (String location : Arrays.asList(asked.git(), asked.registry())) {
            if (location != null) {
                workspace.sources().remember(location);
            }
        }
        try (RepositoryLock unused = workspace.enter();
                InstallPrefetch start = install ? new InstallPrefetch(workspace) : null) {
            Resolution resolution = start != null ? start.resolution() : new Resolution(workspace);
            Documents before = workspace.read();
            PackageName name = resolution.nameOf(asked, before);
            List<Dependency> entries = before.manifest().dependencies();
            List<Integer> present = ManifestEntries.named(name, entries, before, workspace);
            int index = present.isEmpty() ? entries.size() : present.get(0);
            Dependency entry = present.isEmpty() ? sourced(asked, before) : merged(entries.get(index), asked, before);

            Solution solution = resolution.solve(put(before, index, entry), Movement.NONE);
            LockedPackage locked = solution.lock().find(name);
            if (present.isEmpty()) {
                entry = withNewest(entry, locked, solution.hosted().getOrDefault(name, Optional.empty()));
            }
            Documents after = put(before, index, entry);
            ExclusionEdit exclusions = new ExclusionEdit(workspace, solution.lock(), name, index, install);
            for (String exclude : request.excludes()) {
                after = exclusions.add(after, exclude);
            }
            List<Dependency> direct = new ArrayList<>();
            for (int i = 0; i < solution.direct().size(); i++) {
                direct.add(solution.direct()
                        .get(i)
                        .withExclude(after.manifest().dependencies().get(i).exclude()));
            }
            solution = new Solution(solution.lock(), direct, solution.hosted());
            Deployment deployment =
                    new Deployment(workspace, new Proposal(before, after, solution, request.words(), name, Set.of()));
            return install ? deployment.install(InstallOptions.ALL) : deployment.record();
        }
    }

    private Documents put(Documents before, int index, Dependency entry) {
        List<Dependency> entries = before.manifest().dependencies();
        if (index < entries.size() && entries.get(index).fields().equals(entry.fields())) {
            return before;
        }
        Text text = index < entries.size()
                ? ManifestEditor.replace(before.text(), ManifestEditor.Section.DEPENDENCIES, index, entry)
                : ManifestEditor.append(before.text(), ManifestEditor.Section.DEPENDENCIES, entry);
        return before.edited(text, project);
    }

    /** Marks a name that no registry knows as a legacy quark, and spells it as its author does. */
    private Dependency sourced(Dependency asked, Documents before) throws IOException {
        PackageName name = asked.name();
        if (name == null || asked.git() != null || Components.isComponent(name)) {
            return asked;
        }
        LockedPackage locked = before.lockOrEmpty().find(name);
        if (locked != null && asked.registry() == null && asked.ref() == null) {
            return asked.withName(locked.name()).withLegacy(locked.origin() instanceof Origin.Git git && git.legacy());
        }
        Sources.Listed listed = asked.legacy() ? null : workspace.sources().find(name, asked.registry());
        if (listed != null || asked.registry() != null) {
            return listed != null ? asked.withName(listed.entry().name()) : asked;
        }
        QuarksDirectory.Entry entry = workspace.sources().directory().find(name);
        return asked.withName(entry != null ? entry.name() : name).withLegacy(true);
    }

    private Dependency merged(Dependency present, Dependency asked, Documents before) throws IOException {
        if (asked.git() != null || asked.path() != null || asked.registry() != null) {
            return asked.withExclude(present.exclude());
        }
        if (asked.range() == null && asked.ref() == null) {
            return present;
        }
        if (present.path() != null) {
            return sourced(asked, new Documents(before.text(), before.manifest(), null))
                    .withExclude(present.exclude());
        }
        boolean legacy = present.legacy() || (asked.ref() != null && present.git() == null);
        return present.withRange(asked.range()).withRef(asked.ref()).withLegacy(legacy);
    }

    private static Dependency withNewest(Dependency entry, @Nullable LockedPackage locked, Optional<Version> hosted) {
        boolean open = entry.range() == null && !entry.legacy() && entry.git() == null && entry.path() == null;
        Version newest = locked != null ? locked.version() : hosted.orElse(null);
        return open && newest != null ? entry.withRange(Range.caret(newest)) : entry;
    }
}
