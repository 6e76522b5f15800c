package baryon.core.release.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.files.Journal;
import baryon.core.files.Text;
import baryon.core.files.Transaction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEditor;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.TagBuilder;
import org.jspecify.annotations.Nullable;

/**
 * A release's commit and tag. At first they are objects that no name leads to, so that they can be pushed, or refused,
 * before anything changes in the author's repository.
 */
final class ReleaseCommit {
    private static final Set<RefUpdate.Result> MOVED = Set.of(
            RefUpdate.Result.NEW, RefUpdate.Result.FAST_FORWARD, RefUpdate.Result.FORCED, RefUpdate.Result.NO_CHANGE);

    private final Repository repository;
    private final WorkingCopy work;
    private final Map<Path, Text> files;
    private final String tagName;
    private final String message;
    private final List<DirCacheEditor.PathEdit> edits = new ArrayList<>();
    private final PersonIdent committer;
    private final ObjectId commit;
    private final ObjectId tag;

    /** With no files to change, the tag goes on the commit that is checked out. */
    ReleaseCommit(Repository repository, WorkingCopy work, Map<Path, Text> files, String tagName, String message)
            throws IOException {
        this.repository = repository;
        this.work = work;
        this.files = files;
        this.tagName = tagName;
        this.message = message;
        this.committer = work.person("COMMITTER");
        try (ObjectInserter objects = repository.newObjectInserter()) {
            DirCache tree = DirCache.read(objects.newReader(), work.head().getTree());
            for (Map.Entry<Path, Text> file : files.entrySet()) {
                String path = Disk.below(work.top(), Disk.real(file.getKey()));
                edits.add(edit(path, tree.getEntry(path), file.getValue(), objects));
            }
            apply(tree);
            CommitBuilder builder = new CommitBuilder();
            builder.setTreeId(tree.writeTree(objects));
            builder.setParentId(work.head());
            builder.setAuthor(work.person("AUTHOR"));
            builder.setCommitter(committer);
            builder.setMessage(message + "\n");
            commit = files.isEmpty() ? work.head() : objects.insert(builder);
            TagBuilder annotated = new TagBuilder();
            annotated.setObjectId(commit, Constants.OBJ_COMMIT);
            annotated.setTag(tagName);
            annotated.setTagger(committer);
            annotated.setMessage(message + "\n");
            tag = objects.insert(annotated);
            objects.flush();
        }
    }

    /** Git on Windows checks files out with line ends that the commits do not have. */
    private DirCacheEditor.PathEdit edit(String path, @Nullable DirCacheEntry before, Text text, ObjectInserter objects)
            throws IOException {
        byte[] committed = before == null
                ? new byte[0]
                : repository.open(before.getObjectId()).getBytes();
        boolean asSaved = RawText.isBinary(committed) || RawText.isCrLfText(committed);
        ObjectId blob = objects.insert(
                Constants.OBJ_BLOB, (asSaved ? text : text.with(text.content().replace("\r\n", "\n"))).encode());
        return new DirCacheEditor.PathEdit(path) {
            @Override
            public void apply(DirCacheEntry entry) {
                entry.setFileMode(before == null ? FileMode.REGULAR_FILE : before.getFileMode());
                entry.setObjectId(blob);
                // No length, so that git looks at the file before it believes the index.
                entry.setLength(0);
            }
        };
    }

    private void apply(DirCache index) {
        DirCacheEditor editor = index.editor();
        edits.forEach(editor::add);
        editor.finish();
    }

    ObjectId commit() {
        return commit;
    }

    ObjectId tag() {
        return tag;
    }

    /** Writes the files, and moves the index, the branch and the tag. */
    void record(Journal journal, String branch) throws IOException {
        DirCache index = repository.lockDirCache();
        try (Transaction transaction = new Transaction(journal)) {
            for (Map.Entry<Path, Text> file : files.entrySet()) {
                transaction.edit(file.getKey(), file.getValue().encode());
            }
            apply(index);
            index.write();
            move(branch, work.head(), commit);
            try {
                move(Constants.R_TAGS + tagName, ObjectId.zeroId(), tag);
            } catch (IOException | BaryonException e) {
                move(branch, commit, work.head());
                throw e;
            }
            if (!index.commit()) {
                throw new IOException("cannot write " + repository.getIndexFile());
            }
            transaction.commit();
        } finally {
            index.unlock();
        }
    }

    private void move(String name, ObjectId from, ObjectId to) throws IOException {
        RefUpdate update = repository.updateRef(name);
        update.setExpectedOldObjectId(from);
        update.setNewObjectId(to);
        update.setRefLogIdent(committer);
        update.setRefLogMessage("commit: " + message, false);
        if (!MOVED.contains(update.forceUpdate())) {
            throw new BaryonException(
                            ExitCode.FAILURE, "git cannot move " + name + ", which another program is changing")
                    .hint("look at `git status`, then run the same command again");
        }
    }
}
