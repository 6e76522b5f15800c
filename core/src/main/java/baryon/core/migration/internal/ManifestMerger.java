package baryon.core.migration.internal;

import baryon.core.failure.Shell;
import baryon.core.install.Proposal;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestEditor;
import baryon.core.project.Documents;
import baryon.core.project.LocalSuperCollider;
import baryon.core.project.Project;
import baryon.core.report.Reporter;
import baryon.core.solve.Movement;
import baryon.core.solve.Resolution;
import baryon.core.solve.Solution;
import baryon.core.source.Metadata;
import baryon.core.source.Sources;
import baryon.core.source.git.GitUrl;
import baryon.core.source.git.RefNotFound;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes imported quarks into a manifest, and locks them at their commits. The manifest names no commit, so that
 * {@code update} can move them: they are solved once under pins, and that lock is then kept without the pins.
 */
final class ManifestMerger {
    private final Project project;
    private final Sources sources;
    private final LocalSuperCollider local;
    private final Reporter reporter;
    private final Resolution resolution;
    private final Documents before;
    private final List<ImportedQuark> locking = new ArrayList<>();
    private Documents after;

    ManifestMerger(
            Project project,
            Sources sources,
            LocalSuperCollider local,
            Resolution resolution,
            Reporter reporter,
            Documents before) {
        this.project = project;
        this.sources = sources;
        this.local = local;
        this.reporter = reporter;
        this.resolution = resolution;
        this.before = before;
        this.after = before;
    }

    /** @param complete whether these are all that is in use, so that a dependency which is not among them is not wanted */
    Proposal propose(List<ImportedQuark> quarks, Set<String> takenOver, boolean complete) throws IOException {
        Map<PackageName, Dependency> entries = byName(before.manifest().dependencies());
        Map<PackageName, Dependency> overrides = byName(before.manifest().overrides());
        overrides.values().removeIf(override -> !override.selects());
        for (ImportedQuark imported : quarks) {
            admit(imported, entries.get(imported.name()), overrides.get(imported.name()));
        }
        Map<PackageName, Metadata> described = new LinkedHashMap<>();
        for (ImportedQuark imported : quarks) {
            described.put(imported.name(), metadata(imported));
        }
        if (!overrides.containsKey(Components.CLASS_LIBRARY)) {
            tolerateIncompatible(described);
        }
        if (complete) {
            omitAbsent(described);
        }
        Lock pinned = resolution.solve(withPins(), Movement.NONE).lock();
        List<LockedPackage> packages = new ArrayList<>(pinned.packages());
        for (ImportedQuark imported : locking) {
            packages.add(unpinned(imported, pinned, overrides.containsKey(imported.name())));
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
    private void admit(ImportedQuark imported, @Nullable Dependency entry, @Nullable Dependency override)
            throws IOException {
        if (imported.name().equals(before.manifest().name())) {
            reporter.note("Skipped " + imported.listed().label() + ", which has this project's name");
            return;
        }
        if (entry == null) {
            append(ManifestEditor.Section.DEPENDENCIES, imported.entry());
        }
        Dependency deciding = override != null ? override : entry;
        if (deciding != null && !isSameChoice(deciding, imported.entry())) {
            reporter.warn(Manifest.FILE + " already chooses " + imported.name() + ", so its choice is kept in place of "
                    + imported.listed().label());
        } else if (imported.commit() != null) {
            locking.add(imported);
        }
    }

    private Metadata metadata(ImportedQuark imported) throws IOException {
        String url = imported.url();
        String commit = imported.commit();
        return url != null && commit != null
                ? Metadata.of(
                        sources.git().commit(sources.locate(url), commit),
                        imported.name().toString(),
                        local)
                : Metadata.of(Objects.requireNonNull(imported.listed().folder()), local);
    }

    /** A dependency that is not among the user's quarks lives elsewhere, as in Extensions, or was left out on purpose. */
    private void omitAbsent(Map<PackageName, Metadata> described) throws IOException {
        Set<PackageName> settled = new HashSet<>(described.keySet());
        settled.addAll(byName(after.manifest().dependencies()).keySet());
        settled.addAll(byName(after.manifest().overrides()).keySet());
        before.lockOrEmpty().packages().forEach(locked -> settled.add(locked.name()));
        settled.add(PackageName.of("UnitTesting"));
        for (Map.Entry<PackageName, Metadata> quark : described.entrySet()) {
            for (Dependency needed : quark.getValue().manifest().dependencies()) {
                PackageName name = nameOf(needed);
                if (name != null
                        && !Components.isComponent(name)
                        && !name.equals(after.manifest().name())
                        && settled.add(name)) {
                    append(
                            ManifestEditor.Section.OVERRIDES,
                            Dependency.named(name).withOmit(true));
                    reporter.note(quark.getKey() + " asks for " + name
                            + ", which is not among your quarks, so it is not installed. To have it: `"
                            + project.command("add " + Shell.quote(name)) + "`");
                }
            }
        }
    }

    /** Without fetching what is not going to be installed. */
    private @Nullable PackageName nameOf(Dependency needed) throws IOException {
        String url = needed.git();
        if (needed.name() != null || url == null) {
            return needed.name();
        }
        QuarksDirectory.Entry entry = sources.entryAt(url);
        String folder = GitUrl.folderName(url);
        return entry != null ? entry.name() : PackageName.isValid(folder) ? PackageName.of(folder) : null;
    }

    /** Quarks asks isCompatible only while it installs, so a quark may be in use on a SuperCollider that it refuses. */
    private void tolerateIncompatible(Map<PackageName, Metadata> described) {
        List<String> refusing = new ArrayList<>();
        for (Map.Entry<PackageName, Metadata> quark : described.entrySet()) {
            Metadata metadata = quark.getValue();
            Range fitting = metadata.quark() == null ? null : metadata.quark().supercollider();
            Version version = local.version();
            if (fitting != null && version != null && !fitting.contains(version)) {
                refusing.add(quark.getKey().toString());
            }
        }
        if (!refusing.isEmpty()) {
            append(
                    ManifestEditor.Section.OVERRIDES,
                    Dependency.named(Components.CLASS_LIBRARY).withRange(Range.parse("*")));
            reporter.warn("isCompatible of " + String.join(" and ", refusing)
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

        return (one == null || other == null)
                ? Objects.equals(one, other)
                : sources.identity(one).equals(sources.identity(other));
    }

    private void append(ManifestEditor.Section section, Dependency entry) {
        after = before.edited(ManifestEditor.append(after.text(), section, entry), project);
    }

    private Documents withPins() {
        Manifest manifest = after.manifest();
        List<Dependency> overrides = new ArrayList<>(manifest.overrides());
        for (ImportedQuark imported : locking) {
            overrides.add(imported.override()
                    .withRef(new GitRef(GitRef.Kind.COMMIT, Objects.requireNonNull(imported.commit()))));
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
    private LockedPackage unpinned(ImportedQuark imported, Lock pinned, boolean overridden) throws IOException {
        LockedPackage locked = Objects.requireNonNull(pinned.find(imported.name()));
        Origin.Git origin = (Origin.Git) locked.origin();
        Set<String> selectors = new TreeSet<>(List.of(Origin.Git.DEFAULT));
        List<String> overruled = new ArrayList<>();
        for (LockedPackage dependent : pinned.dependentsOf(imported.name())) {
            for (Dependency wanted : dependent.requirements()) {
                if (!imported.name().equals(wanted.name())) {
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
            append(ManifestEditor.Section.OVERRIDES, imported.override());
            reporter.note("An override keeps " + locked + ", though " + String.join(" and ", overruled));
        }
        Origin led = new Origin.Git(origin.url(), origin.commit(), origin.legacy(), List.copyOf(selectors));
        return new LockedPackage(locked.name(), locked.version(), led, locked.requirements(), locked.leftOut());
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

            return sources.git()
                    .resolve(sources.locate(origin.url()), wanted.ref())
                    .id()
                    .equals(origin.commit());
        } catch (RefNotFound e) {
            return false;
        }
    }
}
