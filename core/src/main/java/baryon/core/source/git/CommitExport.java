package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.FileSink;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipException;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;

/** One walk through a commit and its submodules that hands each file to a sink. */
final class CommitExport {
    /** A sink counts files only, and a few objects can describe billions of empty folders. */
    private static final int MOST_FOLDERS = 500_000;

    private static final int DEEPEST = 200;
    private static final int LONGEST_LINK = 4096;
    private static final int LONGEST_POINTER = 1024;
    private static final byte[] POINTER = "version https://git-lfs.".getBytes(StandardCharsets.US_ASCII);

    private final GitSource source;
    private final FileSink sink;
    private final List<String> pointers = new ArrayList<>();
    private int folders;

    CommitExport(GitSource source, FileSink sink) {
        this.source = source;
        this.sink = sink;
    }

    void of(GitCommit commit) throws IOException {
        commit(commit, "", 0);
        if (!pointers.isEmpty()) {
            String others = pointers.size() == 1 ? "" : " and " + (pointers.size() - 1) + " more";
            source.reporter()
                    .warn(commit.shown() + " keeps " + pointers.get(0) + others
                            + " in Git LFS, which Baryon does not fetch; a placeholder is installed instead");
        }
    }

    private void commit(GitCommit commit, String mount, int depth) throws IOException {
        try (CommitObjects objects = commit.objects()) {
            new Walk(commit, objects, mount).folder(commit.root(), "", depth);
        }
    }

    private record Extent(long files, long bytes) {}

    /** The part of the export that comes from one repository. */
    private final class Walk {
        private final GitCommit commit;
        private final CommitObjects objects;
        private final String mount;
        private final Submodules submodules;
        private final Set<ObjectId> visited = new HashSet<>();
        private final Map<ObjectId, Extent> measured = new HashMap<>();

        Walk(GitCommit commit, CommitObjects objects, String mount) {
            this.commit = commit;
            this.objects = objects;
            this.mount = mount;
            this.submodules = new Submodules(source, commit);
        }

        void folder(List<TreeEntry> entries, String prefix, int depth) throws IOException {
            if (++folders > MOST_FOLDERS) {
                throw refused("has more than the limit of 500,000 folders");
            }
            if (depth > DEEPEST) {
                throw refused("nests folders deeper than the limit of " + DEEPEST);
            }
            for (TreeEntry entry : entries) {
                String path = prefix + entry.name();
                if (entry.isFolder()) {
                    // Only by repeating folders can a small download unpack to any size.
                    if (!visited.add(entry.id()) && measured.isEmpty()) {
                        measure(commit.root(), 0);
                    }
                    folder(objects.folder(entry.id()), path + "/", depth + 1);
                } else if (entry.isSubmodule()) {
                    GitCommit inner = submodules.at(path, entry.id().name());
                    if (inner != null) {
                        commit(inner, mount + path + "/", depth + 1);
                    }
                } else {
                    file(entry, mount + path);
                }
            }
        }

        /** Stops at the first folder that is over a limit, and reads a repeated one once. */
        private Extent measure(List<TreeEntry> entries, int depth) throws IOException {
            long files = 0;
            long bytes = 0;
            for (TreeEntry entry : depth > DEEPEST ? List.<TreeEntry>of() : entries) {
                Extent part = entry.isSubmodule() ? new Extent(0, 0) : measured.get(entry.id());
                if (part == null) {
                    part = entry.isFolder()
                            ? measure(objects.folder(entry.id()), depth + 1)
                            : new Extent(1, objects.open(entry.id()).getSize());
                    measured.put(entry.id(), part);
                }
                files += part.files();
                bytes += part.bytes();
                sink.expect(files, bytes);
            }
            return new Extent(files, bytes);
        }

        private void file(TreeEntry entry, String path) throws IOException {
            ObjectLoader content = objects.open(entry.id());
            if (entry.isLink()) {
                if (content.getSize() > LONGEST_LINK) {
                    throw refused("has a link, " + path + ", whose target is longer than any path");
                }
                sink.symbolicLink(path, new String(content.getCachedBytes(), StandardCharsets.UTF_8));
            } else if (content.isLarge()) {
                sink.expect(1, content.getSize());
                try (InputStream in = content.openStream()) {
                    sink.file(path, entry.isExecutable(), in);
                } catch (ZipException | CorruptObjectException damage) {
                    throw objects.discard(damage);
                }
            } else {
                byte[] bytes = content.getCachedBytes();
                if (isPointer(bytes)) {
                    pointers.add(path);
                }
                sink.file(path, entry.isExecutable(), new ByteArrayInputStream(bytes));
            }
        }

        private BaryonException refused(String fault) {
            return new BaryonException(ExitCode.INTEGRITY, commit.shown() + " " + fault);
        }
    }

    private static boolean isPointer(byte[] bytes) {
        return bytes.length > POINTER.length
                && bytes.length < LONGEST_POINTER
                && Arrays.equals(bytes, 0, POINTER.length, POINTER, 0, POINTER.length);
    }
}
