package baryon.resolver;

import java.util.ArrayList;
import java.util.List;

/** The states that one package can be in: each of its candidates, numbered by preference, and then "absent". */
final class PackageDomain {
    private final PackageName name;
    private final int index;
    private final int candidateCount;
    private final List<Incompatibility> incompatibilities = new ArrayList<>();

    PackageDomain(PackageName name, int index, int candidateCount) {
        this.name = name;
        this.index = index;
        this.candidateCount = candidateCount;
    }

    PackageName name() {
        return name;
    }

    /** How many packages were met before this one. */
    int index() {
        return index;
    }

    int candidateCount() {
        return candidateCount;
    }

    /** Those that have a term on this package, oldest first. */
    List<Incompatibility> incompatibilities() {
        return incompatibilities;
    }
}
