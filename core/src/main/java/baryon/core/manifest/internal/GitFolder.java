package baryon.core.manifest.internal;

/**
 * A repository, and the folder in it that is the package. Whatever holds a git URL holds the two as one text,
 * {@code URL#subdir=DIR}, so that two packages of one repository differ wherever URLs are compared.
 *
 * @param subdir with forward slashes; empty for the whole repository
 */
public record GitFolder(String repository, String subdir) {
    private static final String MARK = "#subdir=";

    public static GitFolder of(String url) {
        int mark = url.indexOf(MARK);
        return mark < 0
                ? new GitFolder(url, "")
                : new GitFolder(
                        url.substring(0, mark),
                        url.substring(mark + MARK.length()).replace('\\', '/'));
    }

    public boolean isWhole() {
        return subdir.isEmpty();
    }

    /** The same folder of a repository at another address, as one text. */
    public String at(String address) {
        return isWhole() ? address : address + MARK + subdir;
    }

    @Override
    public String toString() {
        return at(repository);
    }
}
