package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.settings.Access;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheCheckout;
import org.eclipse.jgit.dircache.InvalidPathException;
import org.eclipse.jgit.internal.storage.pack.PackWriter;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.revwalk.ObjectWalk;

/** Makes what {@code git clone} and {@code git checkout} would. Without the origin, it holds the one commit alone. */
final class WorkingCopyWriter {
    private final GitSource source;
    private final GitCommit commit;
    private final Map<Digest, Path> atHand;

    WorkingCopyWriter(GitSource source, GitCommit commit, Map<Digest, Path> atHand) {
        this.atHand = atHand;
        this.source = source;
        this.commit = commit;
    }

    void write(Path folder) throws IOException {
        try (Repository copy = IsolatedJGit.create(folder.toFile())) {
            Map<String, String> branches = copyObjects(copy);
            StoredConfig config = copy.getConfig();
            config.setString("remote", "origin", "url", Access.redacted(commit.url()));
            config.setString("remote", "origin", "fetch", "+refs/heads/*:refs/remotes/origin/*");
            for (Map.Entry<String, String> branch : branches.entrySet()) {
                point(copy.updateRef("refs/remotes/origin/" + branch.getKey()), branch.getValue());
            }
            String branch = commit.remote().lastSeen().branchOn(commit.id());
            if (branch != null && branches.containsKey(branch)) {
                point(copy.updateRef(GitRefs.BRANCHES + branch), commit.id());
                copy.updateRef(Constants.HEAD).link(GitRefs.BRANCHES + branch);
                config.setString("branch", branch, "remote", "origin");
                config.setString("branch", branch, "merge", GitRefs.BRANCHES + branch);
            } else {
                point(copy.updateRef(Constants.HEAD, true), commit.id());
            }
            config.save();
            ObjectId tree = copy.parseCommit(ObjectId.fromString(commit.id())).getTree();
            new DirCacheCheckout(copy, copy.lockDirCache(), tree).checkout();
            replacePointers(copy, folder);
        } catch (InvalidPathException e) {
            throw new BaryonException(ExitCode.INTEGRITY, commit.shown() + " cannot be checked out", e)
                    .because("Git allows no such name in a working copy. " + e.getMessage())
                    .hint("tell whoever keeps the repository");
        }
        Submodules submodules = new Submodules(source, commit);
        for (Map.Entry<String, String> pin : submodules.pins().entrySet()) {
            try {
                if (submodules.whyUnwanted(pin.getKey()) == null) {
                    new WorkingCopyWriter(source, submodules.fetch(pin.getKey(), pin.getValue()), atHand)
                            .write(folder.resolve(pin.getKey()));
                }
            } catch (BaryonException e) {
                source.reporter().warn("left out the submodule " + pin.getKey() + ": " + e.getMessage());
            }
        }
    }

    private void replacePointers(Repository copy, Path folder) throws IOException {
        List<LfsFile> files = LfsFiles.in(source, commit, "").files();
        if (files.isEmpty()) {
            return;
        }
        DirCache index = copy.lockDirCache();
        boolean all = true;
        for (LfsFile file : files) {
            Path content = atHand.get(file.sha256());
            all &= content != null;
            if (content != null) {
                try (OutputStream out = Files.newOutputStream(
                        folder.resolve(file.path()), LinkOption.NOFOLLOW_LINKS, StandardOpenOption.TRUNCATE_EXISTING)) {
                    Files.copy(content, out);
                }
                // Git would take the other size for an edit, without asking git-lfs.
                index.getEntry(file.path()).smudgeRacilyClean();
            }
        }
        index.write();
        index.commit();
        if (!all) {
            source.reporter().warn("the checkout holds placeholders for files in Git LFS; `git lfs pull` gets them");
        }
    }

    /** Gives the branches whose history it has copied. */
    private Map<String, String> copyObjects(Repository copy) throws IOException {
        RemoteRepository remote = commit.remote();
        Map<String, String> branches;
        List<String> tips = new ArrayList<>(List.of(commit.id()));
        ObjectReader history;
        try {
            branches = remote.refs().branches();
            history = remote.history(branches.values());
            tips.addAll(branches.values());
        } catch (BaryonException e) {
            source.reporter().note("The checkout has no history (" + e.getMessage() + ").");
            branches = Map.of();
            history = remote.reader();
        }
        try (ObjectReader reader = history;
                ObjectWalk walk = new ObjectWalk(reader);
                PackWriter writer = new PackWriter(PackFiles.quickly(), reader)) {
            Set<ObjectId> ends = ends(reader, tips);
            walk.assumeShallow(ends);
            writer.preparePack(NullProgressMonitor.INSTANCE, walk, ObjectIds.parse(tips), Set.of(), Set.of());
            Path objects = copy.getDirectory().toPath().resolve("objects");
            PackFiles.write(writer, objects);
            if (!ends.isEmpty()) {
                copy.getObjectDatabase().setShallowCommits(ends);
            }
        }
        return branches;
    }

    /** The commits whose parents are not all at hand. */
    private static Set<ObjectId> ends(ObjectReader reader, List<String> tips) throws IOException {
        Set<ObjectId> ends = new HashSet<>();
        Set<String> seen = new HashSet<>();
        for (List<String> waiting = new ArrayList<>(tips); !waiting.isEmpty(); ) {
            String id = waiting.remove(waiting.size() - 1);
            if (seen.add(id)) {
                byte[] raw = reader.open(ObjectId.fromString(id)).getCachedBytes(TreeEntry.MAX_BYTES);
                List<String> parents = GitHistory.Commit.parse(id, raw).parents();
                boolean whole = true;
                for (String parent : parents) {
                    whole &= reader.has(ObjectId.fromString(parent));
                }
                if (whole) {
                    waiting.addAll(parents);
                } else {
                    ends.add(ObjectId.fromString(id));
                }
            }
        }
        return ends;
    }

    private static void point(RefUpdate ref, String id) throws IOException {
        ref.setNewObjectId(ObjectId.fromString(id));
        ref.disableRefLog();
        ref.forceUpdate();
    }
}
