package baryon.core.source.git;

import baryon.core.manifest.GitRef;
import baryon.core.transfer.Urls;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The repository that a page of GitHub, GitLab or Forgejo shows, and the branch, tag or commit that it is of. */
record BrowserAddress(String repository, @Nullable GitRef ref) {
    private static final String OF_A_REF = "src|tree|blob|blame|raw|commits?|tags|releases";
    private static final String OTHERS = "issues|pulls?|merge_requests|branches|wikis?|actions|activity|compare";

    /** GitLab, whose groups nest, puts a dash before the page. */
    private static final Pattern GITLAB = Pattern.compile("(/.+?)/-/([^/]+)(?:/(.*))?");

    private static final Pattern PAGE = Pattern.compile("(/[^/]+/.+?)/(" + OF_A_REF + "|" + OTHERS + ")(?:/(.*))?");
    private static final Pattern FORGEJO = Pattern.compile("(branch|tag|commit)/(.+)");

    /** Asks the host only for a page below the repository's own: a slash may lie within a branch's name or after it. */
    static BrowserAddress of(String pasted, GitSource git) throws IOException {
        String origin = Urls.origin(pasted);
        String rest = pasted.substring(origin.length());
        String path = rest.split("[?#]", -1)[0];
        Matcher page = GITLAB.matcher(GitUrl.withoutSlashes(path));
        if (!page.matches() && !page.usePattern(PAGE).matches()) {
            return new BrowserAddress(origin + path, null);
        }
        String repository = origin + page.group(1);
        GitRefs refs;
        try {
            refs = git.refs(repository);
        } catch (RepositoryNotFound absent) {
            try {
                // A repository in a nested group may itself be called like a page.
                git.refs(origin + path);
                return new BrowserAddress(origin + path, null);
            } catch (RepositoryNotFound too) {
                return new BrowserAddress(repository, null);
            }
        }
        String named = Urls.decode(Objects.requireNonNullElse(page.group(3), ""));
        if (named.isEmpty() || !page.group(2).matches(OF_A_REF)) {
            return new BrowserAddress(repository, null);
        }
        Matcher forgejo = FORGEJO.matcher(named);
        boolean spelled = forgejo.matches() && !page.group(2).matches("tree|blob");
        String kind = spelled ? forgejo.group(1) : page.group(2);
        boolean tag = kind.matches("tags?|releases") || rest.contains("ref_type=tags");
        return new BrowserAddress(repository, ref(spelled ? forgejo.group(2) : named, kind, tag, refs));
    }

    private static @Nullable GitRef ref(String named, String kind, boolean tag, GitRefs refs) {
        String first = named.split("/", -1)[0];
        String plain = named.replaceFirst("^refs/(heads|tags)/", "");
        for (int end = plain.length(); end > 0 && !kind.equals("commit"); end = plain.lastIndexOf('/', end - 1)) {
            String name = plain.substring(0, end);
            if (!tag && !named.startsWith("refs/tags/") && refs.branches().containsKey(name)) {
                return new GitRef(GitRef.Kind.BRANCH, name);
            }
            if (!kind.equals("branch") && refs.tags().containsKey(name)) {
                return new GitRef(GitRef.Kind.TAG, name);
            }
        }
        if (first.equals(GitRefs.HEAD)) {
            return null;
        }
        return ObjectIds.isPrefix(first) && !tag && !kind.equals("branch")
                ? new GitRef(GitRef.Kind.COMMIT, first)
                : new GitRef(tag ? GitRef.Kind.TAG : GitRef.Kind.BRANCH, named);
    }
}
