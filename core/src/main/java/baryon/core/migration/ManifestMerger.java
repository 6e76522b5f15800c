package baryon.core.migration;

import baryon.core.install.Proposal;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestEditor;
import baryon.core.project.Documents;
import baryon.core.project.LocalSuperCollider;
import baryon.core.project.Workspace;
import baryon.core.solve.Movement;
import baryon.core.solve.Resolution;
import baryon.core.solve.Solution;
import baryon.core.source.Metadata;
import baryon.core.source.Sources;
import baryon.core.source.git.RefNotFound;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes arrivals into a manifest, and locks them at their commits. The manifest names no commit, so that
 * {@code update} can move them: they are solved once under pins, and that lock is then kept without the pins.
 */
final class ManifestMerger {
    private final Workspace workspace;
    private final Resolution resolution;
    private final Documents before;
    private final List<ImportedQuark> locking = new ArrayList<>();
    private Documents after;

    ManifestMerger(Workspace workspace, Documents before) {
        this.workspace = workspace;
        this.resolution = new Resolution(workspace);
        this.before = before;
        this.after = before;
    }

    Proposal propose(List<ImportedQuark> arrivals, Set<String> takenOver) throws IOException {
        Map<PackageName, Dependency> entries = byName(before.manifest().dependencies());
        Map<PackageName, Dependency> overrides = byName(before.manifest().overrides());
        overrides.values().removeIf(override -> !override.selects());
        for (ImportedQuark arrival : arrivals) {
            admit(arrival, entries.get(arrival.name()), overrides.get(arrival.name()));
        }
        if (!overrides.containsKey(Components.CLASS_LIBRARY)) {
            tolerateIncompatible(arrivals);
        }
        Lock pinned = resolution.solve(withPins(), Movement.NONE).lock();
        List<LockedPackage> packages = new ArrayList<>(pinned.packages());
        for (ImportedQuark arrival : locking) {
            packages.add(unpinned(arrival, pinned, overrides.containsKey(arrival.name())));
        }
        Lock seed = new Lock(packages, pinned.ownComponents());
        Solution solution = resolution.solve(new Documents(after.text(), after.manifest(), seed), Movement.NONE);
        return new Proposal(before, after, solution, null, null, takenOver);
    }

    private Map<PackageName, Dependency> byName(List<Dependency> entries) throws IOException {
        Map<PackageName, Dependency> named = new HashMap<>();
        for (Dependency entry : entries) {
            named.put(resolution.nameOf(entry, before), entry);
        }
        return named;
    }

    /** What the user has written stays as it is. */
    private void admit(ImportedQuark arrival, @Nullable Dependency entry, @Nullable Dependency override)
            throws IOException {
        if (arrival.name().equals(before.manifest().name())) {
            workspace.reporter().note("Skipped " + arrival.mention().label() + ", which has this project's name");
            return;
        }
        if (entry == null) {
            append(ManifestEditor.Section.DEPENDENCIES, arrival.entry());
        }
        Dependency deciding = override != null ? override : entry;
        if (deciding != null && !isSameChoice(deciding, arrival.entry())) {
            workspace
                    .reporter()
                    .warn(Manifest.FILE + " already chooses " + arrival.name() + ", so its choice is kept in place of "
                            + arrival.mention().label());
        } else if (arrival.commit() != null) {
            locking.add(arrival);
        }
    }

    /** Quarks asks isCompatible only while it installs, so a quark may be in use on a SuperCollider that it refuses. */
    private void tolerateIncompatible(List<ImportedQuark> arrivals) throws IOException {
        Sources sources = workspace.sources();
        LocalSuperCollider local = workspace.supercollider();
        List<String> refusing = new ArrayList<>();
        for (ImportedQuark arrival : arrivals) {
            String url = arrival.url();
            String commit = arrival.commit();
            Metadata metadata = url != null && commit != null
                    ? Metadata.of(
                            sources.git().commit(sources.locate(url), commit),
                            arrival.name().toString(),
                            local)
                    : Metadata.of(Objects.requireNonNull(arrival.mention().folder()), local);
            Range fitting = metadata.quark() == null ? null : metadata.quark().supercollider();
            Version version = local.version();
            if (fitting != null && version != null && !fitting.contains(version)) {
                refusing.add(arrival.name().toString());
            }
        }
        if (!refusing.isEmpty()) {
            append(
                    ManifestEditor.Section.OVERRIDES,
                    Dependency.named(Components.CLASS_LIBRARY).withRange(Range.parse("*")));
            workspace
                    .reporter()
                    .warn("isCompatible of " + String.join(" and ", refusing)
                            + " refuses this SuperCollider; an override of " + Components.CLASS_LIBRARY
                            + " turns that check off for every package");
        }
    }

    private boolean isSameChoice(Dependency written, Dependency arriving) {
        return written.range() == null
                && written.ref() == null
                && (written.git() != null || written.legacy() == arriving.legacy())
                && isSamePlace(written.git(), arriving.git())
                && isSamePlace(written.path(), arriving.path());
    }

    private boolean isSamePlace(@Nullable String one, @Nullable String other) {
        Sources sources = workspace.sources();
        return (one == null || other == null)
                ? Objects.equals(one, other)
                : sources.identity(one).equals(sources.identity(other));
    }

    private void append(ManifestEditor.Section section, Dependency entry) {
        after = before.edited(ManifestEditor.append(after.text(), section, entry), workspace.project());
    }

    private Documents withPins() {
        Manifest manifest = after.manifest();
        List<Dependency> overrides = new ArrayList<>(manifest.overrides());
        for (ImportedQuark arrival : locking) {
            overrides.add(arrival.override()
                    .withRef(new GitRef(GitRef.Kind.COMMIT, Objects.requireNonNull(arrival.commit()))));
        }
        Manifest pinning = new Manifest(
                manifest.name(),
                manifest.version(),
                "",
                List.of(),
                "",
                "",
                "",
                "",
                manifest.dependencies(),
                overrides,
                List.of());
        return new Documents(after.text(), pinning, before.lock());
    }

    /** The package as if the manifest had led to it. Where a dependent wants another commit, an override says so. */
    private LockedPackage unpinned(ImportedQuark arrival, Lock pinned, boolean overridden) throws IOException {
        LockedPackage locked = Objects.requireNonNull(pinned.find(arrival.name()));
        Origin.Git origin = (Origin.Git) locked.origin();
        Set<String> selectors = new TreeSet<>(List.of(Origin.Git.DEFAULT));
        List<String> overruled = new ArrayList<>();
        for (LockedPackage dependent : pinned.dependentsOf(arrival.name())) {
            for (Dependency wanted : dependent.requirements()) {
                if (!arrival.name().equals(wanted.name())) {
                    continue;
                }
                if (isMetBy(wanted, locked, origin)) {
                    selectors.add(Origin.Git.selector(wanted));
                } else {
                    overruled.add(dependent.name() + " wants it " + wanted.constraint());
                }
            }
        }
        if (!overruled.isEmpty() && !overridden) {
            append(ManifestEditor.Section.OVERRIDES, arrival.override());
            workspace.reporter().note("An override keeps " + locked + ", though " + String.join(" and ", overruled));
        }
        Origin led = new Origin.Git(origin.url(), origin.commit(), origin.legacy(), List.copyOf(selectors));
        return new LockedPackage(locked.name(), locked.version(), led, locked.requirements());
    }

    private boolean isMetBy(Dependency wanted, LockedPackage locked, Origin.Git origin) throws IOException {
        if (wanted.path() != null
                || wanted.registry() != null
                || (wanted.git() != null && !isSamePlace(wanted.git(), origin.url()))) {
            return false;
        }
        if (wanted.ref() == null) {
            return wanted.range() == null || wanted.range().contains(locked.version());
        }
        try {
            Sources sources = workspace.sources();
            return sources.git()
                    .resolve(sources.locate(origin.url()), wanted.ref())
                    .id()
                    .equals(origin.commit());
        } catch (RefNotFound e) {
            return false;
        }
    }
}
