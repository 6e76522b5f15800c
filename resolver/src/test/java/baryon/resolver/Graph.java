package baryon.resolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A catalog in memory. It fails a test when the solver asks for anything twice, or for a name that nothing requires. */
final class Graph implements Catalog<Graph.Release> {
    record Release(PackageName name, Version version, List<Wish> wishes) {}

    record Wish(PackageName name, Range range, String place) implements Requirement<Release> {
        /** Reads "Name", "Name RANGE" or "Name RANGE @PLACE". */
        static Wish of(String text) {
            String[] placed = text.split(" @", 2);
            String[] words = placed[0].split(" ", 2);
            return new Wish(
                    PackageName.of(words[0]),
                    Range.parse(words.length > 1 ? words[1] : ""),
                    placed.length > 1 ? placed[1] : "");
        }

        @Override
        public boolean accepts(Release release) {
            return range.contains(release.version());
        }

        @Override
        public String constraint() {
            return range.toString();
        }
    }

    final Map<PackageName, List<Release>> releases = new LinkedHashMap<>();
    final List<Wish> root = new ArrayList<>();
    final Set<Release> tried = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<PackageName, String> notes = new HashMap<>();
    private final Set<PackageName> required = new HashSet<>();
    private final Set<PackageName> listed = new HashSet<>();

    /** Adds a release such as "Elm 1.0", which is preferred to those added before it. */
    Graph with(String release, String... wishes) {
        String[] words = release.split(" ", 2);
        PackageName name = PackageName.of(words[0]);
        List<Wish> needs =
                new ArrayList<>(List.of(wishes).stream().map(Wish::of).toList());
        releases.computeIfAbsent(name, key -> new ArrayList<>())
                .add(0, new Release(name, Version.parse(words[1]), needs));
        return this;
    }

    /** Wants packages whose newest release fails two levels down. A few dozen of them make the solver scout. */
    Graph withLateConflicts(int count) {
        for (int i = 0; i < count; i++) {
            with("A" + i + " 1").with("A" + i + " 2", "B" + i).wanting("A" + i);
            with("B" + i + " 1", "Lost").with("B" + i + " 2", "Gone");
        }
        return this;
    }

    Graph noting(String name, String note) {
        notes.put(PackageName.of(name), note);
        return this;
    }

    Graph wanting(String... wishes) {
        List.of(wishes).forEach(wish -> root.add(Wish.of(wish)));
        return this;
    }

    Map<PackageName, Release> solve(String... decideFirst) {
        List.of(tried, required, listed).forEach(Set::clear);
        root.forEach(wish -> required.add(wish.name()));
        return Solver.solve(
                this, root, List.of(decideFirst).stream().map(PackageName::of).toList());
    }

    List<String> choices(String... decideFirst) {
        return solve(decideFirst).values().stream()
                .map(release -> release.name() + " " + release.version())
                .sorted()
                .toList();
    }

    NoSolution failure() {
        NoSolution failure = catchThrowableOfType(NoSolution.class, this::solve);
        assertThat(failure).as("the failure to solve").isNotNull();
        return failure;
    }

    @Override
    public List<Release> candidates(PackageName name) {
        assertThat(required.contains(name) && listed.add(name))
                .as("required, and asked for once")
                .isTrue();
        return releases.getOrDefault(name, List.of());
    }

    @Override
    public List<Wish> requirements(Release release) {
        assertThat(tried.add(release)).as("asked for once").isTrue();
        release.wishes().forEach(wish -> required.add(wish.name()));
        return release.wishes();
    }

    @Override
    public boolean shares(Release release, Requirement<Release> requirement) {
        return release.wishes().contains(requirement);
    }

    @Override
    public Version version(Release release) {
        return release.version();
    }

    @Override
    public @Nullable String note(PackageName name) {
        return notes.get(name);
    }
}
