package baryon.core.solve;

import baryon.core.lockfile.LeftOut;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.source.Once;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** One thing that a name could stand for. Two candidates are equal only when they are the same object. */
final class Candidate {
    /** Where a candidate stands in the order of preference. */
    enum Rank {
        LOCKED,
        /** What the name itself offers: a registry's releases, or what Quarks would install. */
        LISTED,
        LISTED_HISTORY,
        LISTED_PIN,
        /** From a URL or path that some requirement names. */
        NAMED
    }

    /**
     * What a candidate turns out to need.
     *
     * @param leftOut the dependencies and submodules that could not be had
     * @param exact its origin, where that is known in full only now
     */
    record Contents(
            List<Dependency> requirements,
            List<String> warnings,
            List<LeftOut> leftOut,
            @Nullable Origin exact) {
        static Contents of(List<Dependency> requirements, List<LeftOut> leftOut) {
            return new Contents(requirements, List.of(), leftOut, null);
        }

        Contents without(List<LeftOut> parts) {
            List<LeftOut> all = new ArrayList<>(leftOut);
            all.addAll(parts);
            return new Contents(requirements, warnings, all, exact);
        }

        Contents from(Origin origin) {
            return new Contents(requirements, warnings, leftOut, origin);
        }
    }

    final PackageName name;
    final Version version;
    final Rank rank;

    /** Null for a component that the host provides. */
    final @Nullable Origin origin;

    /** Its dependencies where they are known without asking a source; otherwise empty. */
    final List<Dependency> declared;

    /** Whether it stands for a SuperCollider of unknown version, and so meets any range. */
    final boolean open;

    private final Callable<Contents> loader;
    private @Nullable Once<Contents> contents;

    Candidate(
            PackageName name,
            Version version,
            Rank rank,
            Origin origin,
            List<Dependency> declared,
            Callable<Contents> loader) {
        this.name = name;
        this.version = version;
        this.rank = rank;
        this.origin = origin;
        this.declared = declared;
        this.open = false;
        this.loader = loader;
    }

    /** One of the host's components; with no version, one that is left open. */
    Candidate(PackageName component, @Nullable Version version) {
        this.name = component;
        this.version = version != null ? version : Version.parse("0.0.0");
        this.rank = Rank.LISTED;
        this.origin = null;
        this.declared = List.of();
        this.open = version == null;
        this.loader = () -> Contents.of(List.of(), List.of());
    }

    static Candidate locked(LockedPackage locked) {

        return new Candidate(
                locked.name(),
                locked.version(),
                Rank.LOCKED,
                locked.origin(),
                locked.requirements(),
                () -> Contents.of(locked.requirements(), locked.leftOut()));
    }

    /** The same, with something to tell the user if it is chosen. */
    Candidate warning(String warning) {
        return new Candidate(name, version, rank, Objects.requireNonNull(origin), declared, () -> {
            Contents plain = contents();
            List<String> warnings = new ArrayList<>(plain.warnings());
            warnings.add(warning);
            return new Contents(plain.requirements(), warnings, plain.leftOut(), plain.exact());
        });
    }

    /** Null for a component that the host provides. */
    @Nullable
    Origin exactOrigin() throws IOException {
        Origin exact = contents().exact();
        return exact != null ? exact : origin;
    }

    Contents contents() throws IOException {
        Once<Contents> once;
        synchronized (this) {
            if (contents == null) {
                contents = new Once<>(loader);
            }
            once = contents;
        }
        return once.get();
    }
}
