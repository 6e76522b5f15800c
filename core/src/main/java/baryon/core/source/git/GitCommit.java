package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.FileSink;
import baryon.core.files.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.lib.ObjectLoader;
import org.jspecify.annotations.Nullable;

/** A commit whose files are at hand, exactly as committed: no line ends are converted and no filter runs. */
public final class GitCommit {
    private static final int MOST_LINKS = 8;

    private final GitSource source;
    private final String url;
    private final RemoteRepository remote;
    private final String id;
    private final List<TreeEntry> root;

    GitCommit(GitSource source, String url, RemoteRepository remote, String id) throws IOException {
        this.source = source;
        this.url = url;
        this.remote = remote;
        this.id = id;
        try (CommitObjects objects = objects()) {
            root = objects.root();
        }
    }

    public String id() {
        return id;
    }

    /** The tags that were on it when the repository was last asked, in order of name. */
    public List<String> tags() throws IOException {
        return remote.lastSeen().tagsOn(id);
    }

    /** The names of the files, not the folders, at its top. */
    public List<String> rootFiles() {
        List<String> names = new ArrayList<>();
        for (TreeEntry entry : root) {
            if (entry.hasContent()) {
                names.add(entry.name());
            }
        }
        return names;
    }

    /** A file of at most 8 MB, or null when there is none. A link is followed within the commit. */
    public byte @Nullable [] read(String path) throws IOException {
        try (CommitObjects objects = objects()) {
            String current = path;
            for (int links = 0; links <= MOST_LINKS; links++) {
                TreeEntry entry = find(objects, current);
                if (entry == null || !entry.hasContent()) {
                    return null;
                }
                ObjectLoader content = objects.open(entry.id());
                if (content.getSize() > Text.MAX_BYTES) {
                    throw new BaryonException(
                            ExitCode.USAGE, path + " in " + remote.shown() + " is larger than the limit of 8 MB");
                }
                byte[] bytes = content.getBytes(Text.MAX_BYTES);
                if (!entry.isLink()) {
                    return bytes;
                }
                current =
                        current.substring(0, current.lastIndexOf('/') + 1) + new String(bytes, StandardCharsets.UTF_8);
            }
            return null;
        }
    }

    private @Nullable TreeEntry find(CommitObjects objects, String path) throws IOException {
        TreeEntry found = null;
        for (String name : path.split("/", -1)) {
            if (name.equals(".")) {
                continue;
            }
            List<TreeEntry> folder = found == null ? root : found.isFolder() ? objects.folder(found.id()) : List.of();
            found = null;
            for (TreeEntry entry : folder) {
                found = entry.name().equals(name) ? entry : found;
            }
            if (found == null) {
                return null;
            }
        }
        return found;
    }

    /** Streams every file into a sink, with those of submodules at their pinned commits. */
    public void export(FileSink sink) throws IOException {
        new CommitExport(source, sink).of(this);
    }

    String url() {
        return url;
    }

    String shown() {
        return remote.shown();
    }

    List<TreeEntry> root() {
        return root;
    }

    CommitObjects objects() throws IOException {
        return new CommitObjects(remote, id);
    }
}
