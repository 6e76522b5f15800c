package baryon.core.solve;

import baryon.core.failure.Shell;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.project.Project;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A lock whose packages do not accept this SuperCollider, most often because it has been upgraded since.
 *
 * @param reasons a sentence for each package that does not
 * @param ranges what they all ask of it
 */
record SuperColliderMismatch(Version present, List<String> reasons, List<Range> ranges) {
    private static final int FARTHEST_MINOR = 30;

    /** Null when the lock fits, or SuperCollider's version is not known. */
    static @Nullable SuperColliderMismatch of(Lock lock, Manifest manifest, @Nullable Version present) {
        List<String> reasons = new ArrayList<>();
        List<Range> ranges = new ArrayList<>();
        for (LockedPackage locked : lock.packages()) {
            for (Dependency need : locked.requirements()) {
                PackageName name = Objects.requireNonNull(need.name());
                Range range = need.range();
                boolean overridden = manifest.overrides().stream()
                        .anyMatch(override -> name.equals(override.name()) && (override.selects() || override.omit()));
                if (range != null && Components.isComponent(name) && lock.find(name) == null && !overridden) {
                    ranges.add(range);
                    if (present != null && !range.contains(present)) {
                        reasons.add(locked + " needs " + name + " " + range + ", and this SuperCollider is " + present
                                + ".");
                    }
                }
            }
        }
        return present == null || reasons.isEmpty() ? null : new SuperColliderMismatch(present, reasons, ranges);
    }

    private @Nullable Version nearest() {
        for (int distance = 0; distance <= FARTHEST_MINOR; distance++) {
            for (long minor : new long[] {present.minor() - distance, present.minor() + distance}) {
                Version version = Version.parse(present.major() + "." + Math.max(minor, 0) + ".0");
                if (accepts(version)) {
                    return version;
                }
            }
        }
        return null;
    }

    String message() {
        return Lock.FILE + " does not fit SuperCollider " + present;
    }

    private boolean accepts(Version version) {
        return ranges.stream().allMatch(range -> range.contains(version));
    }

    /** The ways to have a SuperCollider that the locked versions accept. */
    String remedy(SolveInputs inputs) throws IOException {
        Project project = inputs.project();
        String older =
                "name the SuperCollider that it was made with: `" + project.command("config use_sclang PATH") + "`";
        for (Map.Entry<Version, Path> other : inputs.supercollider().installed().entrySet()) {
            if (accepts(other.getKey()) && inputs.settings().scVersion() == null) {
                older = "use this machine's SuperCollider " + other.getKey() + ": `"
                        + project.command("config use_sclang " + Shell.quote(other.getValue())) + "`";
                break;
            }
        }
        Version fitting = nearest();
        return fitting == null
                ? older
                : older + "; or try the same packages on this one: `" + project.command("config sc_version " + fitting)
                        + "`";
    }
}
