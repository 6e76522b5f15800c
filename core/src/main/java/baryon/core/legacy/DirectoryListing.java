package baryon.core.legacy;

import baryon.core.files.Text;
import baryon.core.legacy.QuarksDirectory.Entry;
import baryon.core.source.git.GitUrl;
import baryon.resolver.PackageName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The content of a directory.txt: lines of {@code Name=url[@ref]}. As in Quarks, a name's last line counts. */
final class DirectoryListing {
    private final Map<String, Entry> bySpelling = new LinkedHashMap<>();
    private final Map<PackageName, Entry> byName = new HashMap<>();
    private final Map<String, Entry> byUrl = new HashMap<>();
    private final List<Integer> brokenLines = new ArrayList<>();

    DirectoryListing(byte[] content) {
        String text = Text.decode(content).content().replace("\r\n", "\n").replace('\r', '\n');
        int number = 0;
        // Files that were joined together have byte order marks in the middle.
        for (String raw : text.replace('\uFEFF', ' ').replace('\u00A0', ' ').split("\n", -1)) {
            number++;
            String line = withoutComment(raw.replace('\t', ' ').strip());
            Entry entry = entry(line);
            if (entry != null) {
                bySpelling.put(entry.name().toString(), entry);
                byName.put(entry.name(), entry);
            } else if (!line.isEmpty()) {
                brokenLines.add(number);
            }
        }
    }

    private static String withoutComment(String line) {
        if (line.startsWith("#") || line.startsWith("//")) {
            return "";
        }
        int hash = line.indexOf(" #");
        String rest = hash < 0 ? line : line.substring(0, hash);
        int slashes = rest.indexOf(" //");
        return slashes < 0 ? rest : rest.substring(0, slashes);
    }

    private static @Nullable Entry entry(String line) {
        int equals = line.indexOf('=');
        String name = line.substring(0, Math.max(equals, 0)).strip();
        String source = line.substring(equals + 1).strip();
        boolean folder = source.startsWith("/") || source.startsWith(":\\", 1) || source.startsWith(":/", 1);
        int path = folder ? 0 : QuarkReference.startOfPath(source);
        if (!PackageName.isValid(name) || path < 0) {
            return null;
        }
        int at = QuarkReference.startOfRef(source, path);
        return at < 0
                ? new Entry(PackageName.of(name), source, null)
                : new Entry(
                        PackageName.of(name),
                        source.substring(0, at).strip(),
                        QuarkReference.pin(source.substring(at + 1).strip()));
    }

    /** The entry with exactly this spelling, or else one in another letter case. */
    @Nullable
    Entry find(PackageName name) {
        Entry exact = bySpelling.get(name.toString());
        return exact != null ? exact : byName.get(name);
    }

    /** Where several names share a repository, the one that it is called after, or else the first. */
    @Nullable
    Entry findByUrl(String url) {
        if (byUrl.isEmpty()) {
            for (Entry entry : bySpelling.values()) {
                String identity = GitUrl.identity(entry.url());
                if (byUrl.putIfAbsent(identity, entry) != null
                        && GitUrl.folderName(entry.url())
                                .equalsIgnoreCase(entry.name().toString())) {
                    byUrl.put(identity, entry);
                }
            }
        }
        return byUrl.get(GitUrl.identity(url));
    }

    List<Entry> entries() {
        return List.copyOf(bySpelling.values());
    }

    List<Integer> brokenLines() {
        return brokenLines;
    }

    /** Whether this is some other document, such as an error page. */
    boolean isForeign() {
        return bySpelling.isEmpty() && !brokenLines.isEmpty();
    }
}
