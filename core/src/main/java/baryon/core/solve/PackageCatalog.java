package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.lockfile.LeftOut;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.resolver.Catalog;
import baryon.resolver.PackageName;
import baryon.resolver.Requirement;
import baryon.resolver.Solver;
import baryon.resolver.Version;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The resolver's view of the world. The resolver needs each name's candidates fixed, while a pin or a fork can turn up
 * at any depth; so when the choices of a name that it has seen grow, the solve starts again with all answers cached.
 */
final class PackageCatalog implements Catalog<Candidate> {
    private final SourceLookup lookup;
    private final CandidateFinder finder;
    private final ManifestRules rules;
    private final CandidatePrefetch prefetch;
    private final Lock kept;
    private final Lock previous;
    private final Map<PackageName, CandidateList> choices = new LinkedHashMap<>();
    private final Map<Candidate, List<PackageRequirement>> needs = new HashMap<>();
    private final Set<PackageName> served = new HashSet<>();
    private final Map<Candidate, List<LeftOut>> gone = new HashMap<>();
    private final Map<PackageName, BaryonException> failures = new TreeMap<>();
    private final Map<Candidate, UnreadableManifest> passedOver = new LinkedHashMap<>();
    private boolean grown;

    private static final class Restart extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Restart() {
            super(null, null, false, false);
        }
    }

    PackageCatalog(
            SourceLookup lookup,
            CandidateFinder finder,
            ManifestRules rules,
            CandidatePrefetch prefetch,
            Lock kept,
            Lock previous) {
        this.previous = previous;
        this.lookup = lookup;
        this.finder = finder;
        this.rules = rules;
        this.prefetch = prefetch;
        this.kept = kept;
    }

    Map<PackageName, Candidate> solve(List<PackageRequirement> root, List<PackageName> first) throws IOException {
        while (true) {
            served.clear();
            grown = false;
            try {
                return Solver.solve(this, root, first);
            } catch (Restart e) {
                // The choices have grown; go round again.
            } catch (UncheckedIOException e) {
                throw Objects.requireNonNull(e.getCause());
            }
        }
    }

    /** Turns named dependencies into requirements, and fetches the candidates that the lock does not have for them. */
    List<PackageRequirement> needs(List<Dependency> dependencies) throws IOException {
        prefetch.start(dependencies);
        List<PackageRequirement> made = new ArrayList<>();
        for (Dependency dependency : dependencies) {
            if (!rules.isMet(dependency)) {
                made.add(need(rules.renamed(dependency)));
            }
        }
        return made;
    }

    private PackageRequirement need(Dependency dependency) throws IOException {
        Dependency wanted = rules.effective(dependency);
        CandidateList among = choices(Objects.requireNonNull(wanted.name()));
        String place = wanted.location() == null ? "" : wanted.location().brief();
        PackageRequirement need = new PackageRequirement(dependency, wanted, among, lookup, place);
        if (among.putsOff(need)) {
            return need;
        }
        try {
            stock(among, wanted);
        } catch (BaryonException e) {
            keepLocked(need, e);
        }
        return need;
    }

    /** A package that was meant to move stays as it is locked when its own repository or release page fails it. */
    private void keepLocked(PackageRequirement need, BaryonException failure) {
        LockedPackage locked = previous.find(need.name());
        if ((failure.code() != ExitCode.UNREACHABLE && !(failure instanceof UnreadableManifest))
                || locked == null
                || locked.origin() instanceof Origin.Registry
                || locked.origin() instanceof Origin.Local) {
            throw failure;
        }
        CandidateList among = need.choices();
        if (failures.putIfAbsent(locked.name(), failure) == null) {
            grown |= among.add(List.of(Candidate.locked(locked).warning(keeping(locked, failure))))
                    && served.contains(locked.name());
        }
        if (among.candidates().stream().noneMatch(need::accepts)) {
            throw failure;
        }
    }

    static String keeping(LockedPackage locked, BaryonException failure) {
        List<String> lines = new ArrayList<>(List.of("keeping " + locked + ": " + failure.getMessage()));
        lines.addAll(failure.reasons());
        return String.join("\n", lines);
    }

    /** Reads the candidates' requirements again, since they now mean other names. */
    void forgetRequirements() {
        needs.clear();
        gone.clear();
    }

    /** Why each package that was meant to move has stayed. */
    Map<PackageName, BaryonException> failures() {
        return failures;
    }

    /** The dependencies of a candidate that the directory lists, and whose repositories are gone. */
    List<LeftOut> goneFrom(Candidate candidate) {
        return gone.getOrDefault(candidate, List.of());
    }

    CandidateList choices(PackageName name) {
        CandidateList among = choices.get(name);
        if (among == null) {
            LockedPackage locked = kept.find(name);
            // A folder may have changed since it was locked, so it is always read again.
            among = new CandidateList(
                    name,
                    locked != null && locked.origin() instanceof Origin.Local ? null : locked,
                    rules.ownRange(name));
            choices.put(name, among);
        }
        return among;
    }

    private boolean stock(CandidateList among, Dependency wanted) throws IOException {
        Dependency question = rules.question(wanted);
        boolean added = question != null && among.add(finder.to(question));
        grown |= added && served.contains(among.name());
        return added;
    }

    /** Lets locked packages move, and says whether that gave any of them another candidate. */
    boolean open(Collection<PackageName> names) throws IOException {
        boolean added = false;
        for (PackageName name : List.copyOf(names)) {
            for (Dependency wanted : choices(name).open()) {
                added |= stock(choices(name), wanted);
            }
        }
        return added;
    }

    /** Reads the best candidate of every name, in case one of them knows the source of a name that is still unknown. */
    boolean explore() throws IOException {
        int before = needs.size() + passedOver.size();
        for (CandidateList among : List.copyOf(choices.values())) {
            if (!among.candidates().isEmpty() && isReadable(among.candidates().get(0))) {
                needsOf(among.candidates().get(0));
            }
        }
        return needs.size() + passedOver.size() > before;
    }

    /** Withdraws a release whose manifest cannot be used. */
    private boolean isReadable(Candidate candidate) throws IOException {
        try {
            var unused = candidate.contents();
            return true;
        } catch (UnreadableManifest e) {
            choices(candidate.name).withdraw(candidate);
            passedOver.put(candidate, e);
            return false;
        }
    }

    /** The releases that were withdrawn, each with its fault. */
    Map<Candidate, UnreadableManifest> passedOver() {
        return passedOver;
    }

    List<PackageRequirement> needsOf(Candidate candidate) throws IOException {
        List<PackageRequirement> known = needs.get(candidate);
        if (known == null) {
            List<Dependency> requirements = candidate.contents().requirements();
            prefetch.start(requirements);
            known = new ArrayList<>();
            for (Dependency dependency : requirements) {
                try {
                    known.addAll(needs(List.of(dependency)));
                } catch (BaryonException e) {
                    if (!(e instanceof QuarkGone quark
                            && dependency.legacy()
                            && !rules.overrides(dependency)
                            && previous.find(dependency) == null)) {
                        throw e.code() == ExitCode.UNREACHABLE
                                ? e.because("It is needed for " + candidate.name + ".")
                                : e;
                    }
                    gone.computeIfAbsent(candidate, key -> new ArrayList<>())
                            .add(new LeftOut(LeftOut.Kind.DEPENDENCY, dependency.label(), quark.url()));
                }
            }
            needs.put(candidate, known);
        }
        return known;
    }

    @Override
    public List<Candidate> candidates(PackageName name) {
        served.add(name);
        return choices(name).candidates();
    }

    @Override
    public List<PackageRequirement> requirements(Candidate candidate) {
        try {
            if (!isReadable(candidate)) {
                throw new Restart();
            }
            List<PackageRequirement> required = needsOf(candidate);
            if (grown) {
                throw new Restart();
            }
            return required;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean shares(Candidate candidate, Requirement<Candidate> requirement) {
        for (Dependency declared : candidate.declared) {
            // A legacy dependency may turn out to be dropped, so it is not known in advance.
            if (!declared.legacy() && ((PackageRequirement) requirement).isSameAs(declared)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Version version(Candidate candidate) {
        return candidate.version;
    }

    @Override
    public @Nullable String note(PackageName name) {
        boolean hosted = !choices(name).candidates().isEmpty()
                && choices(name).candidates().get(0).origin == null;
        return hosted || choices(name).candidates().isEmpty() ? finder.note(name) : null;
    }
}
