package baryon.core.bundle.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.files.Disk;
import baryon.core.files.Litter;
import baryon.core.files.Text;
import baryon.core.files.Transaction;
import baryon.core.report.Reporter;
import baryon.core.repository.PackagePaths;
import baryon.core.settings.Access;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What goes into a bundle, by its path there. */
final class BundleFiles {
    /** Version control, Baryon's own records, and the files in which people keep logins. */
    private static final Set<String> LEFT_OUT = Set.of(
            ".git",
            ".hg",
            ".svn",
            "_darcs",
            ".baryon",
            ".baryon_settings.yaml",
            "baryon_settings.yaml",
            ".netrc",
            "_netrc",
            ".git-credentials",
            ".gitconfig",
            ".ssh",
            ".gnupg",
            ".aws",
            ".env",
            ".envrc",
            ".npmrc",
            ".pypirc");

    /** The files whose URLs may hold a login. */
    private static final Pattern WITH_URLS = Pattern.compile("baryon\\.yaml|\\.gitmodules|\\.lfsconfig|.*\\.quark");

    private static final Pattern URL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*://[^\\s/]*@");

    /** A file on the disk, or text that was made for the bundle. A folder is listed only when it is empty. */
    sealed interface Entry {}

    record Copied(Path file, BasicFileAttributes attributes) implements Entry {}

    @SuppressWarnings("ArrayRecordComponent")
    record Made(byte[] content) implements Entry {}

    private final NavigableMap<String, Entry> entries = new TreeMap<>();
    private final Set<Path> passedOver;
    private final Reporter reporter;

    /** @param passedOver files and folders that are never taken, by their real paths */
    BundleFiles(Set<Path> passedOver, Reporter reporter) {
        this.passedOver = passedOver;
        this.reporter = reporter;
    }

    NavigableMap<String, Entry> entries() {
        return entries;
    }

    void put(String path, byte[] content) {
        entries.put(path, new Made(content));
    }

    void put(String path, String text) {
        put(path, text.getBytes(UTF_8));
    }

    void put(String path, Path file) throws IOException {
        entries.put(path, new Copied(file, Files.readAttributes(file, BasicFileAttributes.class)));
    }

    /** The path of a file or folder at the top that would be this one on a drive that folds letter case. */
    @Nullable
    String atTop(String name) {
        for (String path : entries.keySet()) {
            if (PackagePaths.isWithin(path, name)) {
                return path;
            }
        }
        return null;
    }

    /**
     * A folder's files, with each link replaced by what it leads to.
     *
     * @param place its path in the bundle; empty for the top
     * @param usersOwn whether the user wrote it, and so may have written logins into it
     */
    void putFolder(String place, Path folder, boolean usersOwn) throws IOException {
        walk(place.isEmpty() ? "" : place + "/", folder, usersOwn, new ArrayDeque<>(List.of(folder.toRealPath())));
    }

    private void walk(String prefix, Path folder, boolean usersOwn, Deque<Path> above) throws IOException {
        int before = entries.size();
        for (Path entry : Disk.list(folder)) {
            String name = Disk.name(entry).toLowerCase(Locale.ROOT);
            BasicFileAttributes found = Disk.stat(entry);
            if (found == null || isLeftOut(name) || Litter.is(entry) || Transaction.isTransient(entry)) {
                continue;
            }
            Path real =
                    Disk.isLink(found) ? follow(entry, above) : above.element().resolve(entry.getFileName());
            if (real == null || passedOver.contains(real)) {
                continue;
            }
            found = Disk.isLink(found) ? Files.readAttributes(real, BasicFileAttributes.class) : found;
            String path = prefix + Disk.name(entry);
            if (found.isDirectory()) {
                above.push(real);
                walk(path + "/", entry, usersOwn, above);
                above.pop();
            } else if (found.isRegularFile() && !(usersOwn && BundleZip.isBundleOrDraft(entry))) {
                entries.put(path, new Copied(entry, found));
                if (usersOwn && WITH_URLS.matcher(name).matches()) {
                    Text text = Text.read(entry);
                    if (!withoutLogins(text).equals(text)) {
                        put(path, withoutLogins(text).encode());
                    }
                }
            }
        }
        // A piece may record into a folder that is empty so far.
        if (entries.size() == before && !prefix.isEmpty()) {
            put(prefix, folder);
        }
    }

    private static boolean isLeftOut(String name) {
        return LEFT_OUT.contains(name) || name.startsWith(".env.");
    }

    private @Nullable Path follow(Path link, Deque<Path> above) throws IOException {
        if (!Files.exists(link)) {
            reporter.warn("left out " + link + ", a link to nothing");
            return null;
        }
        Path real = link.toRealPath();
        if (above.stream().anyMatch(folder -> folder.startsWith(real))) {
            reporter.warn("left out " + link + ", a link to a folder above it");
            return null;
        }
        if (isLeftOut(Disk.name(real).toLowerCase(Locale.ROOT))
                || List.of(".git", ".ssh").contains(Disk.name(real.resolveSibling("")))) {
            reporter.warn("left out " + link + ", a link to " + real + ", which may hold a login");
            return null;
        }
        if (!real.startsWith(above.getLast())) {
            reporter.note("Taking along " + real + ", to which " + Disk.name(link) + " is a link");
        }
        return real;
    }

    static Text withoutLogins(Text text) {
        return text.with(
                URL.matcher(text.content()).replaceAll(url -> Matcher.quoteReplacement(Access.redacted(url.group()))));
    }
}
