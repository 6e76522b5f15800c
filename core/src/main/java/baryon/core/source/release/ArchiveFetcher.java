package baryon.core.source.release;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.files.Deletion;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.repository.ContentId;
import baryon.core.repository.Repository;
import baryon.core.repository.StoredFile;
import baryon.core.settings.Access;
import baryon.core.source.registry.RegistryFile;
import baryon.core.transfer.Transfer;
import baryon.core.transfer.Urls;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Downloads archives to learn their hashes, and unpacks them into the repository. None is downloaded twice. */
final class ArchiveFetcher {
    private final Transfer transfer;
    private final Repository repository;
    private final ReleaseCache cache;
    private final UnaryOperator<String> locate;
    private final Map<Path, Digest> hashed = new ConcurrentHashMap<>();
    private final Map<Digest, Object> turns = new ConcurrentHashMap<>();

    ArchiveFetcher(Transfer transfer, Repository repository, ReleaseCache cache, UnaryOperator<String> locate) {
        this.transfer = transfer;
        this.repository = repository;
        this.cache = cache;
        this.locate = locate;
    }

    /**
     * What a lock says of an archive whose hash nobody has given.
     *
     * @param size -1 when it is not known
     * @param uploaded changes when the file does, so that its hash can be remembered; empty when nothing tells
     */
    RegistryFile measure(String written, long size, String uploaded) throws IOException {
        String url = locate.apply(written);
        Path local = localFile(url);
        if (local != null) {
            return new RegistryFile(written, hash(local), Files.size(local));
        }
        String[] known = String.valueOf(cache.recall(url)).split(" ", 3);
        if (known.length == 3 && (transfer.isOffline() || (!uploaded.isEmpty() && known[2].equals(uploaded)))) {
            return new RegistryFile(Access.redacted(written), Digest.parse(known[0]), Long.parseLong(known[1]));
        }
        // Named after its address, so that the next run finds what this one got.
        Digest address = Digest.of(Access.redacted(url));
        synchronized (turns.computeIfAbsent(address, unused -> new Object())) {
            return download(written, url, size, uploaded, repository.download(ContentId.archive(address)));
        }
    }

    private RegistryFile download(String written, String url, long size, String uploaded, Path draft)
            throws IOException {
        String name = DownloadLink.fileName(url);
        try {
            Digest sha256 = transfer.downloadUnlocked(url, draft, size, name);
            try {
                ArchiveFormat.of(draft, name)
                        .requireWhole(draft, transfer.access().host());
            } catch (BaryonException e) {
                throw e.within("cannot use " + Access.redacted(url));
            }
            RegistryFile file = new RegistryFile(Access.redacted(written), sha256, Files.size(draft));
            if (!repository.knows(ContentId.archive(sha256))) {
                Path saved = repository.download(ContentId.archive(sha256));
                Disk.rename(draft, saved);
                hashed.put(saved, sha256);
            }
            cache.keep(url, sha256 + " " + file.size() + " " + uploaded);
            return file;
        } finally {
            Deletion.ofNamed(draft);
        }
    }

    /** The archive as an earlier command measured it, when the repository has it too; else null. */
    @Nullable
    RegistryFile stored(PageRelease.Asset asset) throws IOException {
        String[] known = String.valueOf(cache.recall(locate.apply(asset.url()))).split(" ", 3);
        Digest sha256 = asset.sha256() != null ? asset.sha256() : known.length == 3 ? Digest.parse(known[0]) : null;
        return sha256 != null && repository.knows(ContentId.archive(sha256))
                ? new RegistryFile(asset.url(), sha256, asset.size())
                : null;
    }

    /** Downloads an archive to where {@link #files} looks first, and leaves it unopened. */
    void keep(PackageName name, RegistryFile archive) throws IOException {
        String url = locate.apply(archive.url());
        ContentId id = ContentId.archive(archive.sha256());
        synchronized (turns.computeIfAbsent(archive.sha256(), unused -> new Object())) {
            if (localFile(url) == null && !repository.knows(id)) {
                Path saved = repository.download(id);
                if (!Files.isRegularFile(saved) || !Digest.of(saved).equals(archive.sha256())) {
                    download(name, archive, url, saved);
                }
            }
        }
    }

    /** The package's files, which are unpacked unless the repository has them. */
    List<StoredFile> files(PackageName name, RegistryFile archive, boolean rehash) throws IOException {
        ContentId id = ContentId.archive(archive.sha256());
        synchronized (turns.computeIfAbsent(archive.sha256(), unused -> new Object())) {
            List<StoredFile> present = repository.find(id, rehash);
            List<StoredFile> files = ArchiveRoot.files(present != null ? present : unpack(name, archive, id));
            if (files.isEmpty()) {
                throw new BaryonException(ExitCode.INTEGRITY, archive.fileName() + " has no files in it");
            }
            return files;
        }
    }

    private List<StoredFile> unpack(PackageName name, RegistryFile archive, ContentId id) throws IOException {
        String url = locate.apply(archive.url());
        String fileName = DownloadLink.fileName(url);
        Path local = localFile(url);
        Path saved = repository.download(id);
        try {
            Path file = local != null ? local : saved;
            if (!Files.isRegularFile(file) || !hash(file).equals(archive.sha256())) {
                if (local != null) {
                    throw replaced(name, fileName, List.of("Its SHA-256 is no longer " + archive.sha256() + "."));
                }
                download(name, archive, url, saved);
            }
            try {
                ArchiveFormat format = ArchiveFormat.of(file, fileName);
                return repository.add(
                        id,
                        fileName,
                        sink -> format.unpack(file, transfer.access().host(), sink));
            } catch (BaryonException e) {
                throw e.within("cannot unpack " + fileName);
            }
        } finally {
            Deletion.ofNamed(saved);
        }
    }

    private void download(PackageName name, RegistryFile archive, String url, Path target) throws IOException {
        String fileName = DownloadLink.fileName(url);
        try {
            transfer.download(url, target, archive.size(), archive.sha256(), fileName);
        } catch (BaryonException e) {
            throw e.code() == ExitCode.INTEGRITY ? replaced(name, fileName, e.reasons()) : e;
        }
    }

    private static BaryonException replaced(PackageName name, String fileName, List<String> reasons) {
        return new BaryonException(ExitCode.INTEGRITY, fileName + " is not the file that was locked")
                .because(reasons)
                .because("It has been replaced or damaged since.")
                .hint("if you trust the new file, lock it: `baryon update " + Shell.quote(name) + "`");
    }

    private Digest hash(Path file) throws IOException {
        Digest known = hashed.get(file);
        Digest digest = known != null ? known : Digest.of(file);
        hashed.put(file, digest);
        return digest;
    }

    /** Null for a URL. A path is read where it lies, offline too. */
    private @Nullable Path localFile(String location) {
        Path file = Urls.isHttp(location) ? null : transfer.onDisk(location);
        if (file != null && (!Files.isRegularFile(file) || !Files.isReadable(file))) {
            throw new BaryonException(ExitCode.UNREACHABLE, "there is no archive to read at " + file)
                    .hint("put the file there, or correct its path");
        }
        return file;
    }
}
