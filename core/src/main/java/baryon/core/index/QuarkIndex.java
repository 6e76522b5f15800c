package baryon.core.index;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.project.Workspace;
import baryon.core.settings.Access;
import baryon.core.settings.SettingKey;
import baryon.core.settings.Settings;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The index of one quarks directory, as a file: a heading, then a line for each quark, and under it one that starts
 * with a tab for its methods, which an earlier Baryon passes over. What is learnt is appended at once, so a killed
 * command loses none of it, and a quark's last lines count. Thread-safe.
 */
public final class QuarkIndex {
    static final String SIGNATURE = "baryon-index ";
    private static final String SHIPPED = "quarks.index";
    private static final int FORMAT = 1;
    private static final long FRESH_MILLIS = 60 * 60 * 1000;

    private final Path file;
    private final @Nullable LocalDate day;
    private final Map<PackageName, IndexedQuark> quarks = new LinkedHashMap<>();
    private final Map<PackageName, String> methods = new HashMap<>();
    /** The files whose methods are yet to be read. A search needs none. */
    private final List<String> unparsed = new ArrayList<>();

    private long refreshed;
    private boolean appendable;

    /** The heading: the format, how many lines followed when it was written, and when every quark was last asked. */
    private record Heading(int format, int lines, long refreshed) {
        static @Nullable Heading of(String text) {
            int end = text.indexOf('\n');
            if (end < 0 || !text.startsWith(SIGNATURE)) {
                return null;
            }
            String[] words = text.substring(SIGNATURE.length(), end).strip().split(" ", -1);
            try {
                int format = Integer.parseInt(words[0]);
                return format != FORMAT || words.length < 3
                        ? new Heading(format, -1, 0)
                        : new Heading(format, Integer.parseInt(words[1]), Long.parseLong(words[2]));
            } catch (NumberFormatException e) {
                return null;
            }
        }
    }

    private QuarkIndex(Path file, @Nullable LocalDate day) {
        this.file = file;
        this.day = day;
    }

    /**
     * The index of today's quarks. Until this repository has one, the user's stands in, and then the one that came with
     * Baryon. Empty when there is none, or it is damaged.
     */
    public static QuarkIndex of(Workspace workspace) {
        return of(workspace, null);
    }

    /** With a day, the separate index of the quarks as they were at its start. */
    public static QuarkIndex of(Workspace workspace, @Nullable LocalDate day) {
        // A project may name a directory of its own, in which the same names mean other quarks.
        byte[] directory =
                Access.redacted(workspace.settings().quarksDirectory()).getBytes(StandardCharsets.UTF_8);
        String name = Digest.of(directory).brief() + (day == null ? "" : "-" + day);
        QuarkIndex index =
                new QuarkIndex(workspace.sources().cache().resolve("index").resolve(name), day);
        Settings settings = workspace.settings();
        Path bundled = workspace.sources().bundledFolder();
        index.read(index.file);
        if (!index.exists() && settings.useLocalRepo()) {
            index.read(settings.usersRepositoryPath().resolve(".cache/index").resolve(name));
        }
        if (!index.exists() && day == null && bundled != null && !settings.isGiven(SettingKey.QUARKS_DIRECTORY)) {
            index.read(bundled.resolve(SHIPPED));
        }
        return index;
    }

    private void read(Path from) {
        String text;
        try {
            text = new String(Files.readAllBytes(from), StandardCharsets.UTF_8);
        } catch (IOException none) {
            return;
        }
        Heading heading = Heading.of(text);
        if (heading != null && heading.format() == FORMAT) {
            refreshed = heading.refreshed();
            readLines(text, quarks, null);
            unparsed.add(text);
        }
    }

    private Map<PackageName, String> methods() {
        unparsed.forEach(text -> readLines(text, new HashMap<>(), methods));
        unparsed.clear();
        return methods;
    }

    private static void readLines(
            String text, Map<PackageName, IndexedQuark> into, @Nullable Map<PackageName, String> methods) {
        IndexedQuark quark = null;
        for (int start = text.indexOf('\n') + 1, end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
            if (text.charAt(start) == '\t') {
                if (quark != null && methods != null) {
                    methods.put(quark.name(), text.substring(start + 1, end));
                }
                quark = null;
            } else if ((quark = IndexedQuark.parse(text, start, end)) != null) {
                into.put(quark.name(), quark);
                if (methods != null) {
                    methods.remove(quark.name());
                }
            }
        }
    }

    public @Nullable LocalDate day() {
        return day;
    }

    public synchronized @Nullable IndexedQuark find(PackageName name) {
        return quarks.get(name);
    }

    public synchronized List<IndexedQuark> quarks() {
        return List.copyOf(quarks.values());
    }

    /** Whether any quark has been read. */
    public synchronized boolean exists() {
        for (IndexedQuark quark : quarks.values()) {
            if (quark.isRead()) {
                return true;
            }
        }
        return false;
    }

    /** Whether every quark was asked so lately that asking again is not worth the wait. */
    public synchronized boolean isFresh() {
        return Math.abs(System.currentTimeMillis() - refreshed) < FRESH_MILLIS;
    }

    /**
     * The names of a quark's methods: {@code Class:name} for one that it adds to a class which it does not define. Null
     * when an earlier Baryon read the quark.
     */
    public synchronized @Nullable List<String> methodsOf(PackageName name) {
        String text = methods().get(name);
        return text == null ? null : List.of(text.strip().split(" ", -1));
    }

    synchronized boolean knowsMethodsOf(PackageName name) {
        return methods().containsKey(name);
    }

    private String lines(IndexedQuark quark) {
        String text = methods().get(quark.name());
        return text == null ? quark.line() : quark.line() + "\t" + text + "\n";
    }

    /** @param methodNames null when the quark was not read */
    synchronized void put(IndexedQuark quark, @Nullable Collection<String> methodNames) throws IOException {
        quarks.put(quark.name(), quark);
        methods().compute(quark.name(), (name, earlier) -> methodNames == null ? null : String.join(" ", methodNames));
        if (appendable) {
            Files.write(
                    file,
                    lines(quark).getBytes(StandardCharsets.UTF_8),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        } else {
            // The file may end in half a line.
            write();
        }
    }

    /** Forgets, for this command, the quarks that have left the directory. */
    synchronized void keepOnly(Collection<PackageName> names) {
        quarks.keySet().retainAll(names);
    }

    synchronized void markRefreshed() throws IOException {
        refreshed = System.currentTimeMillis();
        write();
    }

    private void write() throws IOException {
        Disk.replace(file, bytes());
        appendable = true;
    }

    /** The whole index, for {@link #load} on another machine. */
    public synchronized byte[] bytes() {
        StringBuilder text = new StringBuilder(SIGNATURE + FORMAT + " " + quarks.size() + " " + refreshed + "\n");
        for (IndexedQuark quark : new TreeMap<>(quarks).values()) {
            text.append(lines(quark));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Takes in all of a saved index or none of it, and says how many quarks it describes. */
    public synchronized int load(byte[] saved, String label) throws IOException {
        String text = Text.decode(saved).content();
        Heading heading = Heading.of(text);
        if (heading == null) {
            throw new BaryonException(ExitCode.USAGE, label + " is not an index of quarks")
                    .hint("make one with `baryon index --save FILE`");
        }
        if (heading.format() > FORMAT) {
            throw new BaryonException(ExitCode.USAGE, label + " has a newer format than this Baryon knows")
                    .hint("upgrade Baryon, or make your own index with `baryon index`");
        }
        Map<PackageName, IndexedQuark> loaded = new LinkedHashMap<>();
        Map<PackageName, String> loadedMethods = new HashMap<>();
        readLines(text, loaded, loadedMethods);
        if (loaded.size() != heading.lines() || !text.endsWith("\n")) {
            throw new BaryonException(ExitCode.USAGE, label + " is damaged or cut short")
                    .hint("get it again, or make your own index with `baryon index`");
        }
        int read = 0;
        for (IndexedQuark quark : loaded.values()) {
            if (quark.isRead() || !quarks.containsKey(quark.name())) {
                quarks.put(quark.name(), quark);
                methods().compute(quark.name(), (name, earlier) -> loadedMethods.get(name));
                read += quark.isRead() ? 1 : 0;
            }
        }
        refreshed = heading.refreshed();
        write();
        return read;
    }
}
