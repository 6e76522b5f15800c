package baryon.core.query;

import baryon.core.install.Contents;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Download;
import baryon.core.project.Documents;
import baryon.core.project.ProjectRecord;
import baryon.core.project.Workspace;
import baryon.core.repository.ContentId;
import baryon.core.repository.Holdings;
import baryon.core.repository.PackageFolder;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.Survey;
import baryon.core.source.registry.RegistryFile;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A project's packages, and what has become of each. */
public final class Inventory {
    /**
     * One package.
     *
     * @param locked null for a dependency that is in the manifest and not yet in the lock
     * @param path where sclang finds it; null when it is missing
     * @param survey null unless Baryon has linked it
     */
    public record Item(
            String name,
            @Nullable LockedPackage locked,
            String source,
            boolean direct,
            Status status,
            @Nullable Path path,
            @Nullable Survey survey) {}

    private final Lock lock;
    private final List<ContentId> used = new ArrayList<>();
    private final List<Item> items = new ArrayList<>();

    /** @param rehash read every file, instead of only those whose size or time has changed */
    public Inventory(Workspace workspace, Documents project, boolean rehash) throws IOException {
        this.lock = project.lockOrEmpty();
        Set<PackageName> direct = new HashSet<>();
        for (Dependency dependency : project.manifest().dependencies()) {
            LockedPackage locked = lock.find(dependency);
            PackageName name = dependency.name();
            if (locked != null) {
                direct.add(locked.name());
            } else if (name == null || !Components.isComponent(name)) {
                items.add(new Item(dependency.label(), null, kind(dependency), true, Status.MISSING, null, null));
            }
        }
        ProjectFolder folder = ProjectRecord.folderOf(workspace.project(), workspace.repository());
        for (String line : folder.uses()) {
            ContentId id = Holdings.contentOf(line);
            if (id != null) {
                used.add(id);
            }
        }
        for (LockedPackage locked : lock.packages()) {
            if (workspace.supercollider().standsInFor(locked, lock)) {
                addOfficial(workspace, locked, direct.contains(locked.name()));
                continue;
            }
            Path path;
            Status status = Status.MISSING;
            Survey survey = null;
            if (locked.origin() instanceof Origin.Local local) {
                path = workspace.sources().folder(local.path());
                status = Files.isDirectory(path) ? Status.LINKED : Status.MISSING;
            } else {
                PackageFolder member = folder.member(locked.name().toString());
                path = member.path();
                if (member.isCheckout()) {
                    status = Status.EDITED;
                } else if (!contentOf(locked).isEmpty()) {
                    survey = member.survey(rehash);
                    status = survey.whole() ? Status.INSTALLED : survey.present() ? Status.MODIFIED : Status.MISSING;
                }
            }
            items.add(new Item(
                    locked.name().toString(),
                    locked,
                    locked.origin().kind(),
                    direct.contains(locked.name()),
                    status,
                    status == Status.MISSING ? null : path,
                    survey));
        }
        items.sort(Comparator.comparing(Item::name, String.CASE_INSENSITIVE_ORDER));
    }

    /** An official SuperCollider is used where it lies in the repository. */
    private void addOfficial(Workspace workspace, LockedPackage locked, boolean direct) throws IOException {
        RegistryFile archive = workspace.supercollider().officialArchive(locked);
        if (archive != null) {
            Path shelf = workspace
                    .repository()
                    .shelves(workspace.host().os())
                    .locate(Components.RUNTIME, locked.version().toString(), ContentId.archive(archive.sha256()));
            boolean there = Files.isDirectory(shelf);
            items.add(new Item(
                    locked.name().toString(),
                    locked,
                    locked.origin().kind(),
                    direct,
                    there ? Status.INSTALLED : Status.MISSING,
                    there ? shelf : null,
                    null));
        }
    }

    /** What the last install took from the repository for a package; nothing if it installed another version. */
    List<ContentId> contentOf(LockedPackage locked) {
        List<ContentId> named = Contents.all(locked);
        return used.stream()
                .filter(id -> named.stream().anyMatch(id::hasSourceOf))
                .toList();
    }

    private static String kind(Dependency dependency) {
        if (dependency.path() != null || dependency.git() != null) {
            return dependency.path() != null ? "path" : "git";
        }
        if (dependency.download() != null) {
            return dependency.download() instanceof Download.ReleasePage ? "release" : "archive";
        }
        return dependency.legacy() ? "legacy" : "registry";
    }

    /** In order of name. */
    public List<Item> items() {
        return List.copyOf(items);
    }

    public Lock lock() {
        return lock;
    }

    public @Nullable Item find(PackageName name) {
        for (Item item : items) {
            if (item.locked() != null && item.locked().name().equals(name)) {
                return item;
            }
        }
        return null;
    }
}
