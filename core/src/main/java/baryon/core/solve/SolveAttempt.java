package baryon.core.solve;

import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Manifest;
import baryon.core.project.Workspace;
import baryon.core.report.Reporter;
import baryon.core.settings.SettingKey;
import baryon.core.supercollider.Components;
import baryon.resolver.NoSolution;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One try at solving a manifest, with or without the sources. */
final class SolveAttempt implements AutoCloseable {
    private final SourceLookup inquiry;
    private final Movement movement;
    private final Lock kept;
    private final boolean ownComponents;
    private final ManifestRules directives;
    private final CandidatePrefetch prefetch;
    private final PackageCatalog market;
    private List<PackageRequirement> root = List.of();

    SolveAttempt(Workspace workspace, Manifest manifest, Lock previous, Movement movement, boolean frozen)
            throws IOException {
        this.inquiry = new SourceLookup(workspace, frozen);
        this.movement = movement;
        this.ownComponents = workspace.settings().isGiven(SettingKey.INSTALL_COMPONENTS)
                ? workspace.settings().installComponents()
                : previous.ownComponents();
        this.kept = keep(previous);
        DependencyNamer naming = new DependencyNamer(workspace, inquiry, kept);
        this.directives = new ManifestRules(manifest, naming);
        CandidateFinder offers = new CandidateFinder(workspace, inquiry, naming, previous, ownComponents);
        this.prefetch = new CandidatePrefetch(offers, directives, kept);
        if (frozen) {
            prefetch.close();
        }
        this.market = new PackageCatalog(workspace.sources(), offers, directives, prefetch, kept);
    }

    private Lock keep(Lock previous) {
        List<LockedPackage> staying = new ArrayList<>();
        for (LockedPackage locked : previous.packages()) {
            boolean handedBack = previous.ownComponents() && !ownComponents && Components.isComponent(locked.name());
            if (!movement.all() && !movement.first().contains(locked.name()) && !handedBack) {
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
        root = market.needs(directives.direct());
        List<PackageName> first = new ArrayList<>(movement.first());
        for (PackageRequirement need : root) {
            if (kept.find(need.name()) == null && !kept.packages().isEmpty() && !first.contains(need.name())) {
                first.add(need.name());
            }
        }
        while (true) {
            Map<PackageName, Candidate> chosen;
            try {
                chosen = market.solve(root, first);
            } catch (NoSolution failure) {
                if (market.open(failure.involved()) || (!failure.unmet().isEmpty() && market.explore())) {
                    continue;
                }
                throw failure;
            }
            ChosenCandidates selection = new ChosenCandidates(chosen, root, market, inquiry);
            if (!makeRoom(chosen) && !withdrawStrays(selection)) {
                selection.report(reporter);
                return selection.solution(directives, ownComponents);
            }
        }
    }

    /** Lets the locked releases move when they may be what holds back a package that the user wants updated. */
    private boolean makeRoom(Map<PackageName, Candidate> chosen) throws IOException {
        boolean heldBack = false;
        for (PackageName name : movement.first()) {
            Candidate taken = chosen.get(name);
            heldBack |= taken != null
                    && !taken.equals(market.choices(name).candidates().get(0));
        }
        List<PackageName> releases = new ArrayList<>();
        for (LockedPackage locked : kept.packages()) {
            if (locked.origin() instanceof Origin.Registry
                    || (locked.origin() instanceof Origin.Git git
                            && git.selectors().contains(Origin.Git.RELEASE))) {
                releases.add(locked.name());
            }
        }
        return heldBack && market.open(releases);
    }

    private boolean withdrawStrays(ChosenCandidates selection) throws IOException {
        List<Candidate> strays = selection.strays();
        for (Candidate stray : strays) {
            market.choices(stray.name).withdraw(stray);
            market.open(List.of(stray.name));
        }
        return !strays.isEmpty();
    }

    @Override
    public void close() throws IOException {
        prefetch.close();
    }
}
