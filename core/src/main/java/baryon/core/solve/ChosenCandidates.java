package baryon.core.solve;

import baryon.core.legacy.QuarksDirectory;
import baryon.core.lockfile.LeftOut;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.report.Reporter;
import baryon.core.source.release.DownloadLink;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The candidates that the resolver chose, with the requirements that rest on each. */
final class ChosenCandidates {
    private final Map<PackageName, Candidate> chosen;
    private final List<PackageRequirement> root;
    private final SourceLookup lookup;
    private final PackageCatalog catalog;
    private final Map<PackageName, List<Dependency>> demands = new HashMap<>();

    ChosenCandidates(
            Map<PackageName, Candidate> chosen,
            List<PackageRequirement> root,
            PackageCatalog catalog,
            SourceLookup lookup)
            throws IOException {
        this.chosen = new TreeMap<>(chosen);
        this.root = root;
        this.lookup = lookup;
        this.catalog = catalog;
        List<PackageRequirement> all = new ArrayList<>(root);
        for (Candidate candidate : this.chosen.values()) {
            all.addAll(catalog.needsOf(candidate));
        }
        for (PackageRequirement need : all) {
            demands.computeIfAbsent(need.name(), name -> new ArrayList<>()).add(need.wanted());
        }
    }

    private List<Dependency> demandsOn(Candidate candidate) {
        return demands.getOrDefault(candidate.name, List.of());
    }

    /** Those from a URL or path that nothing names any longer, such as a fork whose dependent has left. */
    List<Candidate> strays() throws IOException {
        List<Candidate> strays = new ArrayList<>();
        for (Candidate candidate : chosen.values()) {
            if (candidate.origin != null && !(candidate.origin instanceof Origin.Registry) && !isCalledFor(candidate)) {
                strays.add(candidate);
            }
        }
        return strays;
    }

    private boolean isCalledFor(Candidate candidate) throws IOException {
        if (candidate.origin instanceof Origin.Archive archive) {
            DownloadLink page = DownloadLink.wellKnown(candidate.name);
            return demandsOn(candidate).stream().anyMatch(demand -> demand.download() != null)
                    || (Components.isCore(candidate.name) && Components.RELEASES.equals(archive.page()))
                    || (page != null && page.download().equals(archive.download()));
        }
        Dependency quark = null;
        for (Dependency demand : demandsOn(candidate)) {
            if (candidate.origin instanceof Origin.Local ? demand.path() != null : demand.git() != null) {
                return true;
            }
            quark = demand.legacy() || (quark == null && !demand.hasSource() && isPackage(candidate)) ? demand : quark;
        }
        if (quark == null || !(candidate.origin instanceof Origin.Git git)) {
            return false;
        }
        if (candidate.rank != Candidate.Rank.NAMED && !git.selectors().contains(Origin.Git.URL)) {
            return true;
        }
        QuarksDirectory.Entry entry = lookup.about(quark).entryAt(git.url());
        return entry != null && entry.name().equals(candidate.name);
    }

    Solution solution(ManifestRules rules, boolean ownComponents) throws IOException {
        List<LockedPackage> packages = new ArrayList<>();
        Map<PackageName, Optional<Version>> hosted = new TreeMap<>();
        for (Candidate candidate : chosen.values()) {
            Origin origin = candidate.exactOrigin();
            if (origin == null) {
                hosted.put(candidate.name, candidate.open ? Optional.empty() : Optional.of(candidate.version));
                continue;
            }
            Candidate.Contents contents = candidate.contents();
            if (origin instanceof Origin.Git git) {
                origin = new Origin.Git(urlOf(candidate.name, git), git.commit(), git.legacy(), selectors(candidate));
            }
            List<Dependency> requirements = new ArrayList<>();
            for (Dependency written : contents.requirements()) {
                Dependency requirement = rules.renamed(written);
                requirements.add(rules.overrides(requirement) ? requirement : followingRename(requirement));
            }
            List<LeftOut> leftOut = new ArrayList<>(contents.leftOut());
            for (LeftOut gone : catalog.goneFrom(candidate)) {
                requirements.removeIf(required -> required.label().equals(gone.name()));
                leftOut.add(gone);
            }
            packages.add(new LockedPackage(candidate.name, candidate.version, origin, requirements, leftOut));
        }
        return new Solution(new Lock(packages, ownComponents, rules.successors()), rules.direct(), hosted);
    }

    /** Of a renamed repository's URLs, the one that the manifest has. */
    private String urlOf(PackageName name, Origin.Git git) {
        for (Dependency demand : demands.getOrDefault(name, List.of())) {
            if (demand.location() != null && demand.git() != null && !lookup.isSame(demand.git(), git.url())) {
                return demand.git();
            }
        }
        return git.url();
    }

    /** The lock has one URL for a renamed repository, so that it can be checked without asking the host. */
    private Dependency followingRename(Dependency requirement) {
        Candidate candidate = chosen.get(requirement.name());
        if (requirement.git() == null || candidate == null || !(candidate.origin instanceof Origin.Git git)) {
            return requirement;
        }
        String url = urlOf(candidate.name, git);
        return lookup.isSame(url, requirement.git()) ? requirement : requirement.relocated(old -> url);
    }

    List<Candidate> candidates() {
        return List.copyOf(chosen.values());
    }

    private List<String> selectors(Candidate candidate) {
        Set<String> selectors = new TreeSet<>();
        for (Dependency demand : demandsOn(candidate)) {
            if (demand.git() != null || demand.legacy()) {
                selectors.add(Origin.Git.selector(demand));
            }
            if (demand.git() != null) {
                selectors.add(Origin.Git.URL);
            }
        }
        if (selectors.isEmpty()) {
            demandsOn(candidate).forEach(bare -> selectors.add(Origin.Git.selector(bare)));
        }
        return List.copyOf(selectors);
    }

    void report(Reporter reporter) throws IOException {
        List<String> open = new ArrayList<>();
        for (Candidate candidate : chosen.values()) {
            Candidate.Contents contents = candidate.contents();
            for (String warning : contents.warnings()) {
                reporter.warn(warning);
            }
            reportReleased(candidate, reporter);
            if (candidate.open) {
                open.add(candidate.name.toString());
            }
        }
        if (!open.isEmpty()) {
            reporter.note("No SuperCollider was found, so any version of " + String.join(", ", open)
                    + " is taken to fit. Set use_sclang or sc_version to check.");
        }
    }

    private static boolean isPackage(Candidate candidate) throws IOException {
        return !(candidate.exactOrigin() instanceof Origin.Git git && git.legacy());
    }

    private void reportReleased(Candidate candidate, Reporter reporter) throws IOException {
        boolean released = candidate.origin instanceof Origin.Registry;
        for (PackageRequirement need : root) {
            if (need.wanted().legacy()
                    && need.name().equals(candidate.name)
                    && (released || (need.wanted().git() != null && isPackage(candidate)))) {
                reporter.warn(candidate.name + " has Baryon releases, so `legacy: true` is no longer needed ("
                        + need.place() + ")");
                return;
            }
        }
        for (Dependency demand : demandsOn(candidate)) {
            if (demand.legacy() && released && candidate.rank != Candidate.Rank.LOCKED) {
                reporter.note(candidate.name + " is wanted as a legacy quark; using its Baryon release instead");
                return;
            }
        }
    }
}
