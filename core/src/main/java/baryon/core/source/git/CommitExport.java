package baryon.core.source.git;

import baryon.core.files.FileSink;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.ZipException;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;

/** One walk through a commit and its submodules that hands each file to a sink. */
final class CommitExport {
    private static final int LONGEST_LINK = 4096;

    private final GitSource source;
    private final FileSink sink;
    private final Predicate<String> leftOut;

    CommitExport(GitSource source, FileSink sink, Predicate<String> leftOut) {
        this.source = source;
        this.sink = sink;
        this.leftOut = leftOut;
    }

    void of(GitCommit commit, String mount, int depth) throws IOException {
        LfsFiles apart = LfsFiles.in(source, commit, mount);
        try (CommitObjects objects = commit.objects()) {
            new Walk(commit, objects, mount, Set.copyOf(apart.paths())).folder(commit.root(), "", depth);
        }
        apart.without(leftOut).export(sink);
    }

    private record Size(long files, long bytes) {}

    /** The part of the export that comes from one repository. */
    private final class Walk {
        private final GitCommit commit;
        private final CommitObjects objects;
        private final String mount;
        private final Set<String> pointers;
        private final Submodules submodules;
        private final Set<ObjectId> visited = new HashSet<>();
        private final Map<ObjectId, Size> measured = new HashMap<>();

        Walk(GitCommit commit, CommitObjects objects, String mount, Set<String> pointers) {
            this.pointers = pointers;
            this.commit = commit;
            this.objects = objects;
            this.mount = mount;
            this.submodules = new Submodules(source, commit);
        }

        void folder(List<TreeEntry> entries, String prefix, int depth) throws IOException {
            objects.countFolder(depth);
            for (TreeEntry entry : entries) {
                String path = prefix + entry.name();
                if (entry.isFolder()) {
                    // Only by repeating folders can a small download unpack to any size.
                    if (!visited.add(entry.id()) && measured.isEmpty()) {
                        measure(commit.root(), 0);
                    }
                    folder(objects.folder(entry.id()), path + "/", depth + 1);
                } else if (entry.isSubmodule()) {
                    submodule(path, entry.id().name(), depth);
                } else if (!pointers.contains(mount + path)) {
                    byte[] unpacked = entry.isLink() ? null : commit.remote().unpacked(path, entry.id());
                    if (unpacked != null) {
                        sink.file(mount + path, entry.isExecutable(), unpacked);
                    } else {
                        file(entry, mount + path);
                    }
                }
            }
        }

        private void submodule(String path, String id, int depth) throws IOException {
            if (leftOut.test(mount + path)) {
                return;
            }
            if (submodules.isDeclared(path)) {
                of(submodules.require(path, id, mount), mount + path + "/", depth + 1);
            } else {
                source.reporter().warn(submodules.warning(new MissingSubmodule(path, Submodules.NO_ADDRESS, false)));
            }
        }

        /** Stops at the first folder that is over a limit, and reads a repeated one once. */
        private Size measure(List<TreeEntry> entries, int depth) throws IOException {
            long files = 0;
            long bytes = 0;
            for (TreeEntry entry : depth > CommitObjects.DEEPEST ? List.<TreeEntry>of() : entries) {
                Size part = entry.isSubmodule() ? new Size(0, 0) : measured.get(entry.id());
                if (part == null) {
                    part = entry.isFolder()
                            ? measure(objects.folder(entry.id()), depth + 1)
                            : new Size(1, objects.open(entry.id()).getSize());
                    measured.put(entry.id(), part);
                }
                files += part.files();
                bytes += part.bytes();
                sink.expect(files, bytes);
            }
            return new Size(files, bytes);
        }

        private void file(TreeEntry entry, String path) throws IOException {
            ObjectLoader content = objects.open(entry.id());
            if (entry.isLink()) {
                if (content.getSize() > LONGEST_LINK) {
                    throw objects.refused("has a link, " + path + ", whose target is longer than any path");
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
                sink.file(path, entry.isExecutable(), content.getCachedBytes());
            }
        }
    }
}
