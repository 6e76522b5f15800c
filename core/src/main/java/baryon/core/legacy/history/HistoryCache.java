package baryon.core.legacy.history;

import baryon.core.files.Disk;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * What is known of one quark's history, in a file of lines whose first word says what each is. The file starts with a
 * checksum, and one that is damaged or of another format counts as empty.
 */
final class HistoryCache {
    /** Raise this when the rules, or the reading of versions, change. */
    private static final String FORMAT = "proxy-releases 1 ";

    private final Path file;
    private final String body;

    HistoryCache(Path file) {
        this.file = file;
        this.body = load(file);
    }

    private static String load(Path file) {
        try {
            String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
            String body = text.substring(Math.max(0, text.indexOf('\n')));
            return text.startsWith(heading(body)) ? body : "";
        } catch (IOException absent) {
            return "";
        }
    }

    private static String heading(String body) {
        CRC32 checksum = new CRC32();
        checksum.update(body.getBytes(StandardCharsets.UTF_8));
        return FORMAT + checksum.getValue();
    }

    boolean isEmpty() {
        return body.isEmpty();
    }

    /** Whether the releases were worked out for this state of the refs. */
    boolean isFor(String state) {
        return body.startsWith("\nrefs " + state + "\n");
    }

    List<ProxyRelease> releases() {
        List<ProxyRelease> releases = new ArrayList<>();
        for (String[] words : lines("release")) {
            releases.add(new ProxyRelease(Version.parse(words[0]), words[1], words[2].isEmpty() ? null : words[2]));
        }
        return List.copyOf(releases);
    }

    Map<String, VersionedCommit> revisions() {
        Map<String, VersionedCommit> revisions = new HashMap<>();
        for (String[] words : lines("commit")) {
            List<String> parents = Arrays.asList(words).subList(3, words.length);
            revisions.put(words[0], new VersionedCommit(words[0], parents, Long.parseLong(words[1]), words[2]));
        }
        return revisions;
    }

    Map<String, String> versionsByFile() {
        Map<String, String> versions = new HashMap<>();
        for (String[] words : lines("file")) {
            versions.put(words[0], words[1]);
        }
        return versions;
    }

    private List<String[]> lines(String kind) {
        List<String[]> lines = new ArrayList<>();
        String start = "\n" + kind + " ";
        for (int at = body.indexOf(start); at >= 0; at = body.indexOf(start, at + 1)) {
            lines.add(body.substring(at + start.length(), body.indexOf('\n', at + 1))
                    .split(" ", -1));
        }
        return lines;
    }

    /** Returns false when the file cannot be written, which costs only time. */
    boolean save(
            String state,
            List<ProxyRelease> releases,
            Collection<VersionedCommit> revisions,
            Map<String, String> versionsByFile) {
        StringBuilder text = new StringBuilder("\nrefs " + state + "\n");
        for (ProxyRelease release : releases) {
            text.append("release ")
                    .append(release.version())
                    .append(' ')
                    .append(release.commit())
                    .append(' ');
            text.append(release.tag() == null ? "" : release.tag()).append('\n');
        }
        for (VersionedCommit revision : revisions) {
            text.append("commit ")
                    .append(revision.id())
                    .append(' ')
                    .append(revision.time())
                    .append(' ');
            text.append(revision.declared());
            for (String parent : revision.parents()) {
                text.append(' ').append(parent);
            }
            text.append('\n');
        }
        for (Map.Entry<String, String> entry : versionsByFile.entrySet()) {
            text.append("file ")
                    .append(entry.getKey())
                    .append(' ')
                    .append(entry.getValue())
                    .append('\n');
        }
        String written = text.toString();
        try {
            Disk.replace(file, (heading(written) + written).getBytes(StandardCharsets.UTF_8));
            return true;
        } catch (IOException readOnly) {
            return false;
        }
    }
}
