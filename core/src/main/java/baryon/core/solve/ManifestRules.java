package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Parallel;
import baryon.core.lockfile.Lock;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Download;
import baryon.core.manifest.Manifest;
import baryon.core.repository.PackagePaths;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the project says about names, whoever requires them: its overrides, and the sources that it names itself. */
final class ManifestRules {
    private final @Nullable PackageName self;
    private final Map<PackageName, Dependency> overrides = new HashMap<>();
    private final Map<PackageName, Dependency> sourced = new HashMap<>();
    private final Map<PackageName, Range> ranges = new HashMap<>();
    private final Set<PackageName> omitted = new HashSet<>();
    private final List<Dependency> direct = new ArrayList<>();
    private @Nullable Dependency sc3Plugins;
    private final Map<PackageName, PackageName> renames = new HashMap<>();
    private final List<Dependency> excluding = new ArrayList<>();
    private final Map<String, PackageName> successors = new HashMap<>();

    ManifestRules(Manifest manifest, DependencyNamer namer) throws IOException {
        this.self = manifest.name();
        if (self != null) {
            namer.settle(self, true);
        }
        for (Dependency override : manifest.overrides()) {
            if (override.omit()) {
                omitted.add(Objects.requireNonNull(override.name()));
                namer.settle(override.name(), true);
            } else if (override.selects()) {
                Dependency named = namer.ofOverride(override);
                overrides.put(Objects.requireNonNull(named.name()), named);
                namer.settle(Objects.requireNonNull(named.name()), true);
            }
        }
        excluding.addAll(manifest.overrides());
        boolean slow = false;
        for (Dependency dependency : manifest.dependencies()) {
            slow |= dependency.git() != null || dependency.legacy();
        }
        direct.addAll(Parallel.map(manifest.dependencies(), slow ? Parallel.TRANSFERS : 1, namer::direct));
        excluding.addAll(direct);
        for (int i = 0; i < direct.size(); i++) {
            Dependency dependency = direct.get(i);
            Dependency written = manifest.dependencies().get(i);
            PackageName name = Objects.requireNonNull(dependency.name());
            if (written.legacy()
                    && dependency.git() == null
                    && (written.git() != null || !name.equals(written.name()))) {
                successors.put(Lock.quarkKey(written), name);
            }
            if (name.equals(self) || omitted.contains(name)) {
                String message = name.equals(self)
                        ? name + " is this project's own name, so it cannot be a dependency"
                        : name + " is both a dependency and omitted; take it out from under `overrides:` in "
                                + Manifest.FILE;
                throw dependency.location() != null
                        ? BaryonException.at(dependency.location(), message)
                        : new BaryonException(ExitCode.USAGE, message);
            }
            if (dependency.range() != null) {
                ranges.put(name, dependency.range());
            }
            if (name.equals(Lock.SC3_PLUGINS_RELEASE)) {
                sc3Plugins = dependency;
                namer.settle(name, false);
            }
            if (dependency.hasSource()) {
                sourced.put(name, dependency);
                namer.settle(name, dependency.path() != null);
            }
        }
    }

    /** The manifest's dependencies in its order, each with its name. */
    List<Dependency> direct() {
        return direct;
    }

    /** The packages that stand for quarks which the manifest calls something else. */
    Map<String, PackageName> successors() {
        return successors;
    }

    @Nullable
    Range ownRange(PackageName name) {
        return ranges.get(name);
    }

    /** Whether nothing has to be installed for a dependency: it is the project itself, omitted, or part of the core. */
    boolean isMet(Dependency dependency) {
        return Objects.equals(dependency.name(), self)
                || omitted.contains(dependency.name())
                || DependencyNamer.isBuiltIn(dependency);
    }

    /** Has requirements on some names count for others from now on, and says whether any of that is new. */
    boolean rename(Map<PackageName, PackageName> names) {
        boolean changed = !renames.keySet().containsAll(names.keySet());
        renames.putAll(names);
        return changed;
    }

    Dependency renamed(Dependency dependency) {
        PackageName other = renames.get(dependency.name());
        return other == null ? dependency : dependency.withName(other);
    }

    /** Whether the project leaves a path out of a package. */
    boolean excludes(PackageName name, String path) {
        for (Dependency entry : excluding) {
            if (name.equals(entry.name())
                    && entry.exclude().stream().anyMatch(excluded -> PackagePaths.isWithin(path, excluded))) {
                return true;
            }
        }
        return false;
    }

    boolean overrides(Dependency dependency) {
        return overrides.containsKey(dependency.name());
    }

    /** A dependency, or the override that replaces it. */
    Dependency effective(Dependency dependency) {
        Dependency override = overrides.get(dependency.name());
        if (override == null && sc3Plugins != null && Components.SC3_PLUGINS.equals(dependency.name())) {
            // A file or a folder need not say which version it holds.
            boolean versioned = sc3Plugins.path() == null && !(sc3Plugins.download() instanceof Download.Archives);
            return sc3Plugins
                    .withRange(versioned ? dependency.range() : null)
                    .withRef(null)
                    .withLocation(dependency.location());
        }
        if (override == null) {
            return dependency;
        }
        // An override that gives only a version keeps the kind of source that the requirement has.
        if (override.hasSource() || override.legacy()) {
            return override;
        }
        return dependency.path() != null
                ? override
                : dependency.withRef(override.ref()).withRange(override.range()).withLocation(override.location());
    }

    /** The question to put to the sources for a dependency; null when the project's own source for it will do. */
    @Nullable
    Dependency question(Dependency wanted) {
        Dependency own = sourced.get(wanted.name());
        if (own == null || overrides.containsKey(wanted.name())) {
            return wanted;
        }
        if (wanted.hasSource()) {
            return wanted.legacy() && own.path() != null ? null : wanted;
        }
        boolean otherCommit = wanted.legacy() && (wanted.ref() != null || wanted.range() != null);
        return own.git() != null && otherCommit ? own.withRef(wanted.ref()).withRange(wanted.range()) : null;
    }
}
