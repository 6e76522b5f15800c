package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.FileSink;
import baryon.core.files.Parallel;
import baryon.core.files.Text;
import baryon.core.report.Progress;
import baryon.core.source.git.transport.internal.LfsUnavailable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;

/** The files that one commit keeps in Git LFS, without those of its submodules. */
record LfsFiles(GitSource source, GitCommit commit, List<LfsFile> files) {
    /** As many as git-lfs asks a host about at once. */
    private static final int BATCH = 100;

    /** As in git, a pointer is an ordinary file in a repository whose attributes never name LFS. */
    static LfsFiles in(GitSource source, GitCommit commit, String mount) throws IOException {
        List<LfsFile> files = new ArrayList<>();
        try (CommitObjects objects = commit.objects()) {
            if (namesLfs(objects, commit.top(), new HashSet<>(), 0)) {
                for (Map.Entry<String, TreeEntry> found : objects.select(
                                (path, entry) -> entry.hasContent() && !entry.isLink())
                        .entrySet()) {
                    ObjectLoader content = objects.open(found.getValue().id());
                    LfsFile file = LfsPointer.mayBe(content.getSize())
                            ? LfsFile.parse(
                                    mount + found.getKey(), found.getValue().isExecutable(), content.getCachedBytes())
                            : null;
                    if (file != null) {
                        files.add(file);
                    }
                }
            }
        }
        return new LfsFiles(source, commit, files);
    }

    private static boolean namesLfs(CommitObjects objects, List<TreeEntry> folder, Set<ObjectId> seen, int depth)
            throws IOException {
        objects.countFolder(depth);
        for (TreeEntry entry : folder) {
            if (entry.name().equals(LfsPointer.ATTRIBUTES) && entry.hasContent()) {
                ObjectLoader text = objects.open(entry.id());
                if (text.getSize() <= Text.MAX_BYTES && LfsPointer.isNamedIn(text.getCachedBytes(Text.MAX_BYTES))) {
                    return true;
                }
            } else if (entry.isFolder()
                    && seen.add(entry.id())
                    && namesLfs(objects, objects.folder(entry.id()), seen, depth + 1)) {
                return true;
            }
        }
        return false;
    }

    /** Those of a commit and of the submodules that it can be given, but for the paths that pass a test. */
    static List<LfsFiles> atAnyDepth(GitSource source, GitCommit commit, String mount, Predicate<String> leftOut)
            throws IOException {
        List<LfsFiles> all = new ArrayList<>(List.of(in(source, commit, mount).without(leftOut)));
        Submodules submodules = new Submodules(source, commit);
        for (Map.Entry<String, String> pin :
                commit.mayHaveSubmodules() ? submodules.pins().entrySet() : Set.<Map.Entry<String, String>>of()) {
            String path = mount + pin.getKey();
            try {
                if (!leftOut.test(path) && submodules.whyUnwanted(pin.getKey()) == null) {
                    all.addAll(atAnyDepth(source, submodules.fetch(pin.getKey(), pin.getValue()), path + "/", leftOut));
                }
            } catch (BaryonException reportedForTheSubmodule) {
                source.reporter().detail(reportedForTheSubmodule.getMessage());
            }
        }
        return all;
    }

    LfsFiles without(Predicate<String> paths) {
        return new LfsFiles(
                source,
                commit,
                files.stream().filter(file -> !paths.test(file.path())).toList());
    }

    List<String> paths() {
        return files.stream().map(LfsFile::path).toList();
    }

    private List<List<LfsFile>> batches() {
        List<List<LfsFile>> batches = new ArrayList<>();
        for (int start = 0; start < files.size(); start += BATCH) {
            batches.add(files.subList(start, Math.min(files.size(), start + BATCH)));
        }
        return batches;
    }

    /** The paths that the host will not give, whose first reason is a warning. Downloads nothing. */
    List<String> missing() throws IOException {
        List<String> missing = new ArrayList<>();
        if (files.isEmpty()) {
            return missing;
        }
        LfsHost host = source.lfsHost(commit);
        for (Map<LfsFile, BaryonException> refused : Parallel.map(batches(), Parallel.TRANSFERS, host::refusals)) {
            refused.forEach((file, reason) -> {
                host.warnOnce(reason);
                missing.add(file.path());
            });
        }
        return missing;
    }

    /** Downloads those that the sink does not know. */
    void export(FileSink sink) throws IOException {
        if (files.isEmpty()) {
            return;
        }
        long total = files.stream().mapToLong(LfsFile::size).reduce(0, (a, b) -> Math.min(a + b, 1L << 60));
        sink.expect(files.size(), total);
        List<List<LfsFile>> batches = batches();
        LfsHost host = source.lfsHost(commit);
        AtomicLong done = new AtomicLong();
        try (Progress progress = source.reporter().start(GitUrl.folderName(commit.shown()) + " (Git LFS)", total)) {
            Parallel.map(IntStream.range(0, files.size()).boxed().toList(), Parallel.TRANSFERS, i -> {
                export(host, files.get(i), batches.get(i / BATCH), sink, new Share(progress, done));
                return i;
            });
        }
    }

    private void export(LfsHost host, LfsFile file, List<LfsFile> batch, FileSink sink, Progress progress)
            throws IOException {
        synchronized (source.turn(file.sha256())) {
            if (!sink.knownFile(file.path(), file.executable(), file.sha256(), file.size())) {
                try {
                    host.download(file, batch, sink, progress);
                } catch (BaryonException e) {
                    throw e.code() == ExitCode.UNREACHABLE ? new LfsUnavailable(file.path(), paths(), e) : e;
                }
            }
        }
        progress.bytes(file.size());
    }

    /** One file's part in the progress of all. */
    private static final class Share implements Progress {
        private final Progress all;
        private final AtomicLong done;
        private long own;

        Share(Progress all, AtomicLong done) {
            this.all = all;
            this.done = done;
        }

        @Override
        public void bytes(long count) {
            all.bytes(done.addAndGet(count - own));
            own = count;
        }

        @Override
        public void phase(String name, long steps, long total) {}

        @Override
        public void close() {}
    }
}
