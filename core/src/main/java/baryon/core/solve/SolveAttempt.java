package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.lockfile.LeftOut;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.report.Reporter;
import baryon.core.settings.SettingKey;
import baryon.core.settings.Settings;
import baryon.core.supercollider.Components;
import baryon.core.transfer.ServerFault;
import baryon.resolver.NoSolution;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** One try at solving a manifest, with or without the sources. */
final class SolveAttempt implements AutoCloseable {
    private final SolveInputs inputs;
    private final Lock previous;
    private final SourceLookup lookup;
    private final Movement movement;
    private final Lock kept;
    private final boolean ownComponents;
    private final ManifestRules rules;
    private final CandidatePrefetch prefetch;
    private final PackageCatalog catalog;
    private List<PackageRequirement> root = List.of();

    SolveAttempt(SolveInputs inputs, SourceLookup lookup, Manifest manifest, Lock previous, Movement movement)
            throws IOException {
        this.inputs = inputs;
        this.previous = previous;
        this.lookup = lookup;
        this.movement = movement;
        Settings settings = inputs.settings();
        this.ownComponents = settings.isGiven(SettingKey.INSTALL_COMPONENTS)
                ? settings.installComponents()
                : previous.ownComponents();
        this.kept = keep(previous);
        DependencyNamer namer = new DependencyNamer(lookup, inputs.supercollider(), kept, previous);
        this.rules = new ManifestRules(manifest, namer);
        CandidateFinder finder = new CandidateFinder(inputs, lookup, namer, rules, previous, movement, ownComponents);
        this.prefetch = new CandidatePrefetch(finder, rules, kept);
        if (lookup.frozen()) {
            prefetch.close();
        }
        this.catalog = new PackageCatalog(lookup, finder, rules, prefetch, kept, previous);
    }

    private Lock keep(Lock previous) {
        List<LockedPackage> staying = new ArrayList<>();
        for (LockedPackage locked : previous.packages()) {
            boolean handedBack = previous.ownComponents() && !ownComponents && Components.isComponent(locked.name());
            if (!movement.moves(locked.name()) && !handedBack) {
                staying.add(locked);
            }
        }
        return new Lock(staying, ownComponents, previous.successors());
    }

    void announceTo(Consumer<LockedPackage> likely) {
        prefetch.announceTo(likely);
    }

    List<PackageRequirement> root() {
        return root;
    }

    /** Solves, and passes on what is worth saying about the chosen packages. Throws NoSolution or Stale. */
    Solution run(Reporter reporter) throws IOException {
        root = catalog.needs(rules.direct());
        List<PackageName> first = new ArrayList<>(movement.first());
        for (PackageRequirement need : root) {
            if (kept.find(need.name()) == null && !kept.packages().isEmpty() && !first.contains(need.name())) {
                first.add(need.name());
            }
        }
        while (true) {
            Map<PackageName, Candidate> chosen;
            try {
                chosen = catalog.solve(root, first);
            } catch (NoSolution failure) {
                if (catalog.open(failure.involved()) || (!failure.unmet().isEmpty() && catalog.explore())) {
                    continue;
                }
                catalog.passedOver().forEach((release, fault) -> {
                    if (failure.involved().contains(release.name)) {
                        throw fault.within("cannot use " + release.name + " " + release.version);
                    }
                });
                throw failure;
            }
            ChosenCandidates selection = new ChosenCandidates(chosen, root, catalog, lookup);
            if (!makeRoom(chosen) && !withdrawStrays(selection) && !mergeRenamed(selection)) {
                requireSomeAnswer();
                Solution solution = selection.solution(rules, ownComponents);
                selection.report(reporter);
                catalog.passedOver()
                        .forEach((release, fault) ->
                                reporter.warn(fault.passingOver(release.name + " " + release.version)));
                reportLeftOut(solution.lock(), reporter);
                return solution;
            }
        }
    }

    /** When nothing that was meant to move could be reached, it is the network and no one package's upstream. */
    private void requireSomeAnswer() {
        BaryonException first = null;
        for (LockedPackage locked : previous.packages()) {
            if (movement.moves(locked.name()) && !(locked.origin() instanceof Origin.Local)) {
                BaryonException failure = catalog.failures().get(locked.name());
                if (failure == null || !(failure instanceof ServerFault || failure.getCause() instanceof ServerFault)) {
                    return;
                }
                first = first != null ? first : failure;
            }
        }
        if (first != null) {
            throw first;
        }
    }

    private boolean isProvided(PackageName name, Lock lock) throws IOException {
        boolean sc3Plugins = name.equals(Lock.SC3_PLUGINS_RELEASE) || name.equals(Components.SC3_PLUGINS);
        return lock.find(Dependency.named(name)) != null
                || rules.isMet(Dependency.named(name))
                || (sc3Plugins && inputs.supercollider().has(Components.SC3_PLUGINS));
    }

    private void reportLeftOut(Lock lock, Reporter reporter) throws IOException {
        for (LockedPackage locked : lock.packages()) {
            List<String> files = new ArrayList<>();
            for (LeftOut part : locked.leftOut()) {
                if (part.kind() == LeftOut.Kind.LFS) {
                    files.add(part.name());
                    continue;
                }
                PackageName name = part.kind() == LeftOut.Kind.DEPENDENCY ? PackageName.of(part.name()) : null;
                if (name == null ? !rules.excludes(locked.name(), part.name()) : !isProvided(name, lock)) {
                    Set<String> known = name == null || lookup.frozen()
                            ? Set.of()
                            : inputs.sources().knownNames();
                    reporter.warn(LeftOutWarnings.of(locked.name(), part, known, inputs.project()));
                }
            }
            files.removeIf(path -> rules.excludes(locked.name(), path));
            if (!files.isEmpty()) {
                reporter.warn(LeftOutWarnings.ofLfs(locked.name(), files, inputs.project()));
            }
        }
    }

    /** Lets the locked releases move when they may be what holds back a package that the user wants updated. */
    private boolean makeRoom(Map<PackageName, Candidate> chosen) throws IOException {
        boolean heldBack = false;
        for (PackageName name : movement.first()) {
            Candidate taken = chosen.get(name);
            heldBack |= taken != null
                    && !taken.equals(catalog.choices(name).candidates().get(0));
        }
        List<PackageName> releases = new ArrayList<>();
        for (LockedPackage locked : kept.packages()) {
            if (locked.origin() instanceof Origin.Registry
                    || locked.origin() instanceof Origin.Archive
                    || (locked.origin() instanceof Origin.Git git
                            && git.selectors().contains(Origin.Git.RELEASE))) {
                releases.add(locked.name());
            }
        }
        return heldBack && catalog.open(releases);
    }

    private boolean mergeRenamed(ChosenCandidates selection) throws IOException {
        Set<PackageName> direct = new HashSet<>();
        for (PackageRequirement need : root) {
            direct.add(need.name());
        }
        boolean merged =
                !lookup.frozen() && rules.rename(RenamedRepositories.among(selection.candidates(), direct, lookup));
        if (merged) {
            catalog.forgetRequirements();
        }
        return merged;
    }

    private boolean withdrawStrays(ChosenCandidates selection) throws IOException {
        List<Candidate> strays = selection.strays();
        for (Candidate stray : strays) {
            catalog.choices(stray.name).withdraw(stray);
            catalog.open(List.of(stray.name));
        }
        return !strays.isEmpty();
    }

    @Override
    public void close() throws IOException {
        prefetch.close();
    }
}
