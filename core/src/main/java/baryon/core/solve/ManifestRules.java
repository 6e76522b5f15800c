package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Parallel;
import baryon.core.lockfile.Lock;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the project says about names, whoever requires them: its overrides, and the sources that it names itself. */
final class ManifestRules {
    private final @Nullable PackageName self;
    private final Map<PackageName, Dependency> overrides = new HashMap<>();
    private final Map<PackageName, Dependency> sourced = new HashMap<>();
    private final Map<PackageName, Range> ranges = new HashMap<>();
    private final List<Dependency> direct = new ArrayList<>();
    private final Map<String, PackageName> successors = new HashMap<>();

    ManifestRules(Manifest manifest, DependencyNamer naming) throws IOException {
        this.self = manifest.name();
        if (self != null) {
            naming.settle(self, true);
        }
        for (Dependency override : manifest.overrides()) {
            if (override.selects()) {
                Dependency named = naming.named(override);
                overrides.put(Objects.requireNonNull(named.name()), named);
                naming.settle(Objects.requireNonNull(named.name()), true);
            }
        }
        boolean slow = false;
        for (Dependency dependency : manifest.dependencies()) {
            slow |= dependency.git() != null || dependency.legacy();
        }
        direct.addAll(Parallel.map(manifest.dependencies(), slow ? Parallel.TRANSFERS : 1, naming::direct));
        for (int i = 0; i < direct.size(); i++) {
            Dependency dependency = direct.get(i);
            Dependency written = manifest.dependencies().get(i);
            PackageName name = Objects.requireNonNull(dependency.name());
            if (written.legacy()
                    && dependency.git() == null
                    && (written.git() != null || !name.equals(written.name()))) {
                successors.put(Lock.quarkKey(written), name);
            }
            if (name.equals(self)) {
                String message = name + " is this project's own name, so it cannot be a dependency";
                throw dependency.location() != null
                        ? BaryonException.at(dependency.location(), message)
                        : new BaryonException(ExitCode.USAGE, message);
            }
            if (dependency.range() != null) {
                ranges.put(name, dependency.range());
            }
            if (!PackageRequirement.isByName(dependency)) {
                sourced.put(name, dependency);
                naming.settle(name, dependency.path() != null);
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

    /** Whether nothing has to be installed for a dependency: it leads back to the project, or is part of the core. */
    boolean isMet(Dependency dependency) {
        return Objects.equals(dependency.name(), self) || DependencyNamer.isBuiltIn(dependency);
    }

    /** A dependency, or the override that replaces it. */
    Dependency effective(Dependency dependency) {
        Dependency override = overrides.get(dependency.name());
        if (override == null) {
            return dependency;
        }
        // An override that gives only a version keeps the kind of source that the requirement has.
        if (!PackageRequirement.isByName(override) || override.legacy()) {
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
        if (!PackageRequirement.isByName(wanted)) {
            return wanted.legacy() && own.path() != null ? null : wanted;
        }
        boolean otherCommit = wanted.legacy() && (wanted.ref() != null || wanted.range() != null);
        return own.git() != null && otherCommit ? own.withRef(wanted.ref()).withRange(wanted.range()) : null;
    }
}
