package baryon.core.lockfile;

import baryon.core.manifest.Dependency;
import baryon.core.settings.Access;
import baryon.core.source.git.GitUrl;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The packages that a project uses, by name. */
public final class Lock {
    public static final String FILE = "baryon.lock";
    /** The package that provides the component SC3Plugins. */
    public static final PackageName SC3_PLUGINS_RELEASE = PackageName.of("sc3-plugins");

    public static final Lock EMPTY = new Lock(List.of(), false);

    private final Map<PackageName, LockedPackage> packages = new TreeMap<>();
    private final boolean ownComponents;
    private final Map<String, PackageName> successors;

    public Lock(Collection<LockedPackage> packages, boolean ownComponents) {
        this(packages, ownComponents, Map.of());
    }

    /** With the packages that have taken the place of the manifest's quarks under another name, by {@link #quarkKey}. */
    public Lock(Collection<LockedPackage> packages, boolean ownComponents, Map<String, PackageName> successors) {
        this.successors = new TreeMap<>(successors);
        for (LockedPackage locked : packages) {
            this.packages.put(locked.name(), locked);
        }
        this.ownComponents = ownComponents;
    }

    public static String quarkKey(Dependency quark) {
        return quark.git() != null
                ? Access.redacted(quark.git())
                : Objects.requireNonNull(quark.name()).key();
    }

    public Map<String, PackageName> successors() {
        return Collections.unmodifiableMap(successors);
    }

    /** In order of name. */
    public List<LockedPackage> packages() {
        return List.copyOf(packages.values());
    }

    /** Whether the project uses its own SuperCollider components even where the host has them. */
    public boolean ownComponents() {
        return ownComponents;
    }

    public @Nullable LockedPackage find(PackageName name) {
        return packages.get(name);
    }

    /** The same lock with one package replaced. */
    public Lock with(LockedPackage changed) {
        List<LockedPackage> all = new ArrayList<>(packages.values());
        all.add(changed);
        return new Lock(all, ownComponents, successors);
    }

    /** The package that an entry of the manifest stands for: by its name, or else by its URL or path. */
    public @Nullable LockedPackage find(Dependency dependency) {
        PackageName successor =
                dependency.legacy() && !successors.isEmpty() ? successors.get(quarkKey(dependency)) : null;
        if (successor != null) {
            return find(successor);
        }
        if (dependency.name() != null) {
            LockedPackage named = find(dependency.name());
            return named == null && dependency.name().equals(Components.SC3_PLUGINS)
                    ? find(SC3_PLUGINS_RELEASE)
                    : named;
        }
        for (LockedPackage locked : packages.values()) {
            if (locked.origin() instanceof Origin.Git git
                    && dependency.git() != null
                    && GitUrl.identity(git.url()).equals(GitUrl.identity(dependency.git()))) {
                return locked;
            }
            if (locked.origin() instanceof Origin.Archive archive
                    && dependency.download() != null
                    && archive.download().value().equals(dependency.download().value())) {
                return locked;
            }
            if (locked.origin() instanceof Origin.Local local && local.path().equals(dependency.path())) {
                return locked;
            }
        }
        return null;
    }

    /** The URLs and folders that its packages are fetched from. */
    public List<String> locations() {
        List<String> locations = new ArrayList<>();
        for (LockedPackage locked : packages.values()) {
            if (locked.origin() instanceof Origin.Git git) {
                locations.add(git.url());
            } else if (locked.origin() instanceof Origin.Registry release && release.registry() != null) {
                locations.add(release.registry());
            } else if (locked.origin() instanceof Origin.Archive archive) {
                archive.files().values().forEach(file -> locations.add(file.url()));
            }
        }
        return locations;
    }

    /** The locked packages that one of them requires, in order of name. */
    public List<LockedPackage> requiredBy(LockedPackage dependent) {
        Map<PackageName, LockedPackage> required = new TreeMap<>();
        for (Dependency requirement : dependent.requirements()) {
            LockedPackage locked = find(requirement);
            if (locked != null) {
                required.put(locked.name(), locked);
            }
        }
        return List.copyOf(required.values());
    }

    /** The packages that require a name, in order of name. */
    public List<LockedPackage> dependentsOf(PackageName name) {
        return packages.values().stream()
                .filter(locked -> locked.requirements().stream()
                        .anyMatch(needed -> name.equals(needed.name())
                                || (name.equals(SC3_PLUGINS_RELEASE) && Components.SC3_PLUGINS.equals(needed.name()))))
                .toList();
    }

    /** Those of the named packages that are locked, and all that they need. */
    public Lock closure(Collection<PackageName> names) {
        Map<PackageName, LockedPackage> reached = new HashMap<>();
        Deque<PackageName> waiting = new ArrayDeque<>(names);
        while (!waiting.isEmpty()) {
            LockedPackage locked = find(waiting.pop());
            if (locked != null && reached.put(locked.name(), locked) == null) {
                for (LockedPackage required : requiredBy(locked)) {
                    waiting.push(required.name());
                }
            }
        }
        return new Lock(reached.values(), ownComponents);
    }
}
