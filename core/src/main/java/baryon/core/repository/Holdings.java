package baryon.core.repository;

import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Lines;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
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
            if (id != null) {
                files.put(file, id);
            }
        }
        return files;
    }

    /** The files that some content lists, whether or not they are whole. */
    public List<StoredFile> filesOf(ContentId id) throws IOException {
        List<StoredFile> files = StoredFileList.read(root.resolve(".listings").resolve(id.toString()));
        return files != null ? files : List.of();
    }

    public List<Path> storedFiles() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path bucket : Disk.list(root.resolve(".store"))) {
            for (Path file : Disk.list(bucket)) {
                if (STORED.matcher(Disk.name(file)).matches()) {
                    files.add(file);
                }
            }
        }
        return files;
    }

    public List<ProjectFolder> projects() throws IOException {
        List<ProjectFolder> folders = new ArrayList<>();
        for (Path folder : Disk.list(repository.projects())) {
            if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                folders.add(new ProjectFolder(repository, Disk.name(folder)));
            }
        }
        return folders;
    }

    public List<Shelf> shelves() throws IOException {
        List<Shelf> shelves = new ArrayList<>();
        for (Path name : Disk.list(root)) {
            boolean own = PackageName.isValid(Disk.name(name))
                    && Files.isDirectory(name, LinkOption.NOFOLLOW_LINKS)
                    && Files.isReadable(name);
            for (Path label : own ? Disk.list(name) : List.<Path>of()) {
                String version = Disk.name(label).substring(1);
                boolean likely = Disk.name(label).startsWith(".")
                        && !version.startsWith(".")
                        && Files.isRegularFile(label)
                        && Files.size(label) < 200;
                List<String> lines = likely ? Lines.read(label) : List.of();
                ContentId content = lines.size() == 2 ? contentOf(lines.get(0)) : null;
                if (content != null) {
                    shelves.add(new Shelf(name.resolve(version), label, content));
                }
            }
        }
        return shelves;
    }

    /** What someone has added to a browsable folder, or changed in it. */
    public List<Path> usersFiles(Shelf shelf) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path file : usersFiles(shelf.folder(), Survey.of(shelf.folder(), filesOf(shelf.content()), false))) {
            // Plugins and assets are shown beside the files that the listing names.
            if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || !isFetchedApart(Digest.of(file))) {
                files.add(file);
            }
        }
        return files;
    }

    private boolean isFetchedApart(Digest digest) {
        return repository.knows(ContentId.file(digest, false)) || repository.knows(ContentId.file(digest, true));
    }

    /** What someone has added to a project's folder, or changed in its packages. */
    public List<Path> usersFiles(ProjectFolder folder) throws IOException {
        List<Path> files = new ArrayList<>();
        List<String> members = folder.members();
        for (Path entry : Disk.list(folder.path())) {
            String name = Disk.name(entry);
            if (members.contains(name) && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                files.addAll(usersFiles(entry, folder.member(name).survey(false)));
            } else if (!Set.of(".owner", ".uses", ".receipts").contains(name)) {
                files.add(entry);
            }
        }
        return files;
    }

    private static List<Path> usersFiles(Path folder, Survey survey) {
        return Stream.concat(survey.modified().stream(), survey.foreign().stream())
                .map(folder::resolve)
                .filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    /** A free place for the user's files from a folder that is going. */
    public Path attic(Path leaving) {
        Path usual = root.resolve(".set-aside")
                .resolve(Disk.name(leaving.resolveSibling("")).replace(".", "") + "-" + Disk.name(leaving));
        Path free = usual;
        for (int copy = 2; Files.exists(free); copy++) {
            free = usual.resolveSibling(Disk.name(usual) + "-" + copy);
        }
        return free;
    }

    /** Removes a file or folder in one step: what a kill leaves of it is in the scratch folder, which every lock clears. */
    public void discard(Path path) throws IOException {
        Path doomed = path;
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            doomed = root.resolve(".scratch").resolve(Disk.unique());
            Disk.rename(path, doomed);
        }
        Disk.delete(doomed);
    }
}
