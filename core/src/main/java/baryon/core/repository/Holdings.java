package baryon.core.repository;

import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.files.Lines;
import baryon.core.files.Transaction;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that a repository holds, for whoever cleans it. Files that Baryon cannot have made are never listed. */
public final class Holdings {
    private static final Pattern CONTENT_ID = Pattern.compile("(archive|commit|file|executable)-([0-9a-f]{40,64})");
    private static final Pattern STORED = Pattern.compile("[0-9a-f]{62}(-x)?");
    private static final Pattern PROJECT = Pattern.compile(".*-[0-9a-f]{12,16}(-[0-9]+)?");
    private static final Pattern CACHED = Pattern.compile(".*-[0-9a-f]{12}(-.*)?");

    /** A browsable folder, which a killed command may have left absent, and the file that says what it shows. */
    public record Shelf(Path folder, Path label, ContentId content) {}

    private final Repository repository;
    private final Path root;

    public Holdings(Repository repository) {
        this.repository = repository;
        this.root = repository.root();
    }

    /** Whether a command has ever used this folder as a repository. */
    public boolean exist() {
        return Files.exists(root.resolve(".format")) || Files.isDirectory(repository.cache());
    }

    /** The content that a listing, a download or a line of text is named for; null when it names none. */
    public static @Nullable ContentId contentOf(String name) {
        Matcher id = CONTENT_ID.matcher(name);
        return id.lookingAt()
                ? new ContentId(ContentId.Kind.valueOf(id.group(1).toUpperCase(Locale.ROOT)), id.group(2))
                : null;
    }

    public Map<Path, ContentId> listings() throws IOException {
        return byContent(root.resolve(".listings"));
    }

    /** Whole or partial. */
    public Map<Path, ContentId> downloads() throws IOException {
        return byContent(root.resolve(".downloads"));
    }

    private static Map<Path, ContentId> byContent(Path folder) throws IOException {
        Map<Path, ContentId> files = new TreeMap<>();
        for (Path file : Disk.list(folder)) {
            ContentId id = contentOf(Disk.name(file));
            if (id != null && !Disk.isFolder(file)) {
                files.put(file, id);
            }
        }
        return files;
    }

    /** The files that some content lists, whether or not they are whole. */
    public List<StoredFile> filesOf(ContentId id) throws IOException {
        List<StoredFile> files = StoredFileList.read(repository.listing(id));
        return files != null ? files : List.of();
    }

    public List<Path> storedFiles() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path bucket : Disk.list(root.resolve(".store"))) {
            for (Path file : Disk.list(bucket)) {
                if (STORED.matcher(Disk.name(file)).matches() && !Disk.isFolder(file)) {
                    files.add(file);
                }
            }
        }
        return files;
    }

    public List<ProjectFolder> projects() throws IOException {
        List<ProjectFolder> folders = new ArrayList<>();
        for (ProjectFolder folder : repository.projectFolders()) {
            if (Disk.isFolder(folder.path())
                    && (PROJECT.matcher(folder.id()).matches()
                            || !folder.owners().isEmpty())) {
                folders.add(folder);
            }
        }
        return folders;
    }

    public List<Shelf> shelves() throws IOException {
        List<Shelf> shelves = new ArrayList<>();
        for (Path name : Disk.list(repository.view())) {
            shelves.addAll(Shelves.in(name));
        }
        return shelves;
    }

    /** The git clones, or the lists of releases, of every project: {@code kind} is their folder in the cache. */
    public List<Path> caches(String kind) throws IOException {
        List<Path> caches = new ArrayList<>(List.of(repository.cache()));
        caches.addAll(Disk.list(repository.cache().resolve("mirrored")));
        List<Path> found = new ArrayList<>();
        for (Path cache : caches) {
            for (Path entry : Disk.list(cache.resolve(kind))) {
                if (CACHED.matcher(Disk.name(entry)).matches()) {
                    found.add(entry);
                }
            }
        }
        return found;
    }

    /** What someone has added to a browsable folder, or changed in it. */
    public List<Path> usersFiles(Shelf shelf) throws IOException {
        return List.copyOf(placesFor(shelf).keySet());
    }

    /** What someone has added to a project's folder, or changed in its packages. */
    public List<Path> usersFiles(ProjectFolder folder) throws IOException {
        return List.copyOf(placesFor(folder).keySet());
    }

    /** Where each of the user's files in a browsable folder goes when that is dropped. */
    public Map<Path, Path> placesFor(Shelf shelf) throws IOException {
        Map<Path, Path> places = new LinkedHashMap<>();
        Path aside = attic(shelf.folder());
        for (Path folder : List.of(shelf.folder(), Transaction.formerOf(shelf.folder()))) {
            FolderScan scan = Shelves.scan(repository, folder, shelf.content());
            Path into = folder.equals(shelf.folder()) || places.isEmpty() ? aside : aside.resolve(".earlier");
            for (UserFile file : files(scan.damaged(), scan.saved())) {
                places.put(file.source(), into.resolve(file.path()));
            }
        }
        return places;
    }

    /** The same for a project's folder. Presets wait for their packages, in case the project turns up again. */
    public Map<Path, Path> placesFor(ProjectFolder folder) throws IOException {
        Map<Path, Path> places = new LinkedHashMap<>();
        Path aside = folder.attic("cleaned");
        for (Path stray : folder.strays()) {
            places.put(stray, aside.resolve(stray.getFileName()));
        }
        for (String name : folder.members()) {
            PackageFolder member = folder.member(name);
            if (member.isCheckout()) {
                places.put(member.path(), aside.resolve(name));
                continue;
            }
            FolderScan scan = member.scanToEmpty();
            Path waiting = member.waiting().folder();
            Set<UserFile> damaged = new HashSet<>(scan.damaged());
            boolean free = Disk.stat(waiting) == null;
            for (UserFile file : files(scan.damaged(), scan.saved())) {
                boolean waits = free && !damaged.contains(file);
                places.put(file.source(), (waits ? waiting : aside.resolve(name)).resolve(file.path()));
            }
        }
        return places;
    }

    private static List<UserFile> files(List<UserFile> damaged, List<UserFile> saved) {
        return Stream.concat(damaged.stream(), saved.stream())
                .filter(file -> !Files.isDirectory(file.source(), LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    /** A free place for the user's files from a folder that is going. */
    public Path attic(Path leaving) {
        String name = Disk.name(leaving.resolveSibling("")).replace(".", "") + "-" + Disk.name(leaving);
        try {
            return Disk.free(repository.view().resolve(Repository.SET_ASIDE), name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Moves the user's files to their {@link #placesFor places}, and deletes the rest of a browsable folder. */
    public void drop(Shelf shelf, Map<Path, Path> places) throws IOException {
        move(places);
        Path former = Transaction.formerOf(shelf.folder());
        boolean gone = Shelves.scan(repository, former, shelf.content()).deleteOwn();
        if (gone && Disk.isFolder(shelf.folder())) {
            // A kill must not leave half a package under its name.
            Disk.rename(shelf.folder(), former);
            gone = Shelves.scan(repository, former, shelf.content()).deleteOwn();
        }
        if (gone) {
            Deletion.ifHolding(shelf.label(), Lines.bytes(Lines.read(shelf.label())));
            Path name = shelf.folder().resolveSibling("");
            if (Disk.list(name).stream().noneMatch(Files::isDirectory)) {
                Deletion.ofEmptyFolders(name);
            }
        }
    }

    /** The same for a project's folder. */
    public void drop(ProjectFolder folder, Map<Path, Path> places) throws IOException {
        for (String name : places.isEmpty() ? List.<String>of() : folder.members()) {
            PackageFolder member = folder.member(name);
            if (!member.isCheckout()) {
                member.waiting().expect(member.scanToEmpty().saved());
            }
        }
        move(places);
        boolean gone = true;
        for (String name : folder.members()) {
            gone &= folder.member(name).scanToEmpty().deleteOwn();
        }
        if (gone) {
            folder.dropRecords();
        }
    }

    private static void move(Map<Path, Path> places) throws IOException {
        for (Map.Entry<Path, Path> place : places.entrySet()) {
            ReplacedFolder.move(place.getKey(), place.getValue());
        }
    }

    /**
     * Removes a listing, a stored file, a download or a cache in one step: what a kill leaves of it is a draft, which
     * every lock clears.
     */
    public void discard(Path path) throws IOException {
        Path doomed = path;
        if (Disk.isFolder(path) && CACHED.matcher(Disk.name(path)).matches()) {
            doomed = repository.draft();
            Disk.rename(path, doomed);
        }
        Deletion.ofNamed(doomed);
    }
}
