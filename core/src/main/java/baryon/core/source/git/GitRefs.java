package baryon.core.source.git;

import baryon.core.manifest.GitRef;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The branches and tags of a repository at one moment. An annotated tag stands for the object that it is on. */
public final class GitRefs {
    static final String HEAD = "HEAD";
    static final String BRANCHES = "refs/heads/";
    static final String TAGS = "refs/tags/";

    private final SortedMap<String, String> ids = new TreeMap<>();

    /** Takes ids by full name, and leaves out pull requests, notes and the like. */
    GitRefs(Map<String, String> all) {
        for (Map.Entry<String, String> ref : all.entrySet()) {
            String name = ref.getKey();
            if (name.equals(HEAD) || name.startsWith(BRANCHES) || name.startsWith(TAGS)) {
                ids.put(name, ref.getValue());
            }
        }
    }

    /** Reads what {@link #toString} wrote. */
    static GitRefs parse(List<String> lines) {
        Map<String, String> all = new TreeMap<>();
        for (String line : lines) {
            if (line.indexOf(' ') == ObjectIds.LENGTH && ObjectIds.isFull(line.substring(0, ObjectIds.LENGTH))) {
                all.put(line.substring(ObjectIds.LENGTH + 1), line.substring(0, ObjectIds.LENGTH));
            }
        }
        return new GitRefs(all);
    }

    /** The tip of the default branch; null in a repository without branches. */
    public @Nullable String tip() {
        String branch = guessedBranch();
        return ids.get(branch == null ? HEAD : BRANCHES + branch);
    }

    /** The branch that stands in when HEAD names one that is gone, as it does after a push to a fresh repository. */
    @Nullable
    String guessedBranch() {
        return ids.containsKey(HEAD) ? null : likeliest(branches());
    }

    private static @Nullable String likeliest(SortedMap<String, String> branches) {
        for (String usual : List.of("main", "master", "trunk", "develop")) {
            if (branches.containsKey(usual)) {
                return usual;
            }
        }
        return branches.isEmpty() ? null : branches.firstKey();
    }

    /** Ids by the tag's plain name. */
    public SortedMap<String, String> tags() {
        return below(TAGS);
    }

    SortedMap<String, String> branches() {
        return below(BRANCHES);
    }

    /** A branch whose tip is this commit, a usual default one first. */
    @Nullable
    String branchOn(String id) {
        SortedMap<String, String> branches = branches();
        branches.values().removeIf(tip -> !tip.equals(id));
        return likeliest(branches);
    }

    Collection<String> ids() {
        return Collections.unmodifiableCollection(ids.values());
    }

    List<String> tagsOn(String id) {
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, String> ref : ids.entrySet()) {
            if (ref.getValue().equals(id) && ref.getKey().startsWith(TAGS)) {
                names.add(ref.getKey().substring(TAGS.length()));
            }
        }
        return names;
    }

    /** What a tag's or a branch's name stands for. As in git, a tag comes before a branch of the same name. */
    @Nullable
    String find(GitRef ref) {
        String name = ref.name();
        if (ref.kind() == GitRef.Kind.REF && name.equals(HEAD)) {
            return tip();
        }
        String area = ref.kind() == GitRef.Kind.TAG ? TAGS : ref.kind() == GitRef.Kind.BRANCH ? BRANCHES : "refs/";
        String unqualified = name.startsWith("origin/") ? name.substring("origin/".length()) : name;
        for (String full : List.of(name, "refs/" + name, TAGS + name, BRANCHES + name, BRANCHES + unqualified)) {
            if (ref.kind() != GitRef.Kind.COMMIT && full.startsWith(area) && ids.containsKey(full)) {
                return ids.get(full);
            }
        }
        return null;
    }

    private SortedMap<String, String> below(String prefix) {
        SortedMap<String, String> found = new TreeMap<>();
        for (Map.Entry<String, String> ref : ids.entrySet()) {
            if (ref.getKey().startsWith(prefix)) {
                found.put(ref.getKey().substring(prefix.length()), ref.getValue());
            }
        }
        return found;
    }

    /** A line for each ref, so the text changes exactly when a ref does. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, String> ref : ids.entrySet()) {
            text.append(ref.getValue()).append(' ').append(ref.getKey()).append('\n');
        }
        return text.toString();
    }
}
