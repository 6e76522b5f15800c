package baryon.core.source.git;

import baryon.core.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.jspecify.annotations.Nullable;

/** Fills a clone from a working copy of the same repository, in place of a fetch. The working copy is only read. */
final class CheckoutObjects {
    /** A larger file is streamed from its pack, so that memory stays small. */
    private static final int LARGEST_READ = 16 << 20;

    private CheckoutObjects() {}

    /** A file of the working copy, if its content is that object. Hashing a sound is far quicker than inflating it. */
    static byte @Nullable [] unpacked(Path folder, String path, ObjectId id) {
        try {
            Path file = folder.resolve(path).normalize();
            BasicFileAttributes found = file.startsWith(folder.normalize()) ? Disk.stat(file) : null;
            if (found == null || !found.isRegularFile() || found.size() > LARGEST_READ) {
                return null;
            }
            byte[] content = Files.readAllBytes(file);
            MessageDigest hash = Constants.newMessageDigest();
            hash.update(Constants.encodeASCII("blob " + content.length + "\0"));
            return id.equals(ObjectId.fromRaw(hash.digest(content))) ? content : null;
        } catch (IOException | InvalidPathException inTheCloneToo) {
            return null;
        }
    }

    static boolean isPushed(Checkout checkout) throws IOException {
        try (Repository repository = open(checkout);
                RevWalk walk = new RevWalk(repository)) {
            walk.setRetainBody(false);
            RevCommit head = walk.parseCommit(ObjectId.fromString(checkout.head()));
            List<Ref> branches = repository.getRefDatabase().getRefsByPrefix(remoteBranches(repository));
            return walk.isMergedIntoAny(head, branches);
        }
    }

    /** Gives the host's refs as the working copy last saw them; null when its objects are not all its own. */
    static @Nullable GitRefs fill(CachedClone clone, Checkout checkout) throws IOException {
        try (Repository repository = open(checkout)) {
            Path git = repository.getCommonDirectory().toPath();
            Path objects = git.resolve("objects");
            List<Path> packs = Disk.list(objects.resolve("pack"));
            if (Files.exists(objects.resolve("info/alternates"))
                    || packs.stream().anyMatch(file -> Disk.name(file).endsWith(".promisor"))) {
                return null;
            }
            if (!clone.has(checkout.head())) {
                clone.change(() -> link(objects, packs, checkout.head(), clone));
                // JGit looks for new packs only when the time of their folder says so.
                clone.close();
                clone.change(() -> {
                    clone.addSnapshot(checkout.head());
                    if (!Files.exists(git.resolve("shallow"))) {
                        List<String> whole = clone.held(CachedClone.Held.HISTORIES);
                        whole.add(checkout.head());
                        clone.hold(CachedClone.Held.HISTORIES, whole);
                    }
                });
            }
            return refs(repository);
        }
    }

    /** In a clone a commit's presence vouches for its files, so a loose commit comes last. */
    private static void link(Path objects, List<Path> packs, String head, CachedClone clone) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path folder : Disk.list(objects)) {
            if (Disk.name(folder).length() == 2) {
                Disk.list(folder).stream()
                        .filter(file -> ObjectIds.isFull(Disk.name(folder) + Disk.name(file)))
                        .forEach(files::add);
            }
        }
        for (String ending : List.of(".pack", ".idx")) {
            packs.stream()
                    .filter(file -> Disk.name(file).startsWith("pack-")
                            && Disk.name(file).endsWith(ending))
                    .forEach(files::add);
        }
        Path commit = objects.resolve(head.substring(0, 2)).resolve(head.substring(2));
        if (files.remove(commit)) {
            files.add(commit);
        }
        for (Path file : files) {
            String path = Disk.below(objects, file);
            if (!Files.exists(clone.objects().resolve(path))) {
                clone.adopt(file, path);
            }
        }
    }

    private static GitRefs refs(Repository repository) throws IOException {
        String branches = remoteBranches(repository);
        Map<String, String> ids = new HashMap<>();
        for (Ref ref : repository.getRefDatabase().getRefsByPrefix(branches, GitRefs.TAGS)) {
            ObjectId peeled = repository.getRefDatabase().peel(ref).getPeeledObjectId();
            ObjectId id = peeled != null ? peeled : ref.getObjectId();
            String name = ref.getName();
            if (id != null) {
                ids.put(
                        name.equals(branches + GitRefs.HEAD) ? GitRefs.HEAD : name.replace(branches, GitRefs.BRANCHES),
                        id.name());
            }
        }
        return new GitRefs(ids);
    }

    private static String remoteBranches(Repository repository) {
        return "refs/remotes/" + Checkout.remoteName(repository.getConfig()) + "/";
    }

    private static Repository open(Checkout checkout) throws IOException {
        Repository repository = IsolatedJGit.existing(checkout.folder().toFile());
        if (repository == null) {
            throw new IOException("there is no git repository in " + checkout.folder());
        }
        return repository;
    }
}
