package baryon.core.migration.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Text;
import baryon.core.host.Host;
import baryon.core.legacy.QuarkReference;
import baryon.core.manifest.Dependency;
import baryon.core.report.Reporter;
import baryon.core.source.git.GitUrl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what Quarks.save writes, {@code folder=url@ref}, and the shorter lines that Quarks.load takes too. */
final class QuarksSaveFile {
    private final Host host;
    private final Path base;

    private QuarksSaveFile(Host host, Path file) {
        this.host = host;
        this.base = file.resolveSibling("");
    }

    static List<ListedQuark> read(Path file, Host host, Reporter reporter) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new BaryonException(ExitCode.USAGE, "there is no file at " + file)
                    .hint("write one in SuperCollider with Quarks.save(path), or leave FILE out");
        }
        QuarksSaveFile set = new QuarksSaveFile(host, file);
        List<ListedQuark> listing = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        List<String> lines = Text.read(file).content().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace('\u00A0', ' ').strip();
            if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("//")) {
                ListedQuark listed = set.parse(line);
                if (listed != null) {
                    listing.add(listed);
                } else {
                    unread.add(file + ":" + (i + 1) + ": skipped a line that names no quark");
                }
            }
        }
        if (listing.isEmpty() && !unread.isEmpty()) {
            throw new BaryonException(ExitCode.USAGE, file + " is not a list of quarks")
                    .because("Its lines should read folder=url@ref, as Quarks.save writes them.");
        }
        unread.forEach(reporter::warn);
        return listing;
    }

    private @Nullable ListedQuark parse(String line) {
        int equals = line.indexOf('=');
        if (equals < 0 || GitUrl.looksLikeUrl(line.substring(0, equals))) {
            return alone(line);
        }
        String place = line.substring(0, equals).strip();
        String source = line.substring(equals + 1).strip();
        String name = lastSegment(place);
        // Quarks writes "nil" for the address of a clone that has no remote.
        if (source.isEmpty() || source.equals("nil") || source.startsWith("nil@")) {
            return name.isEmpty() ? null : new ListedQuark(place, name, folder(place), null, null);
        }
        boolean onDisk = source.startsWith("/");
        Dependency remote = QuarkReference.parse(onDisk ? "file://" + source : source);
        if (name.isEmpty() || remote == null || remote.git() == null) {
            return null;
        }
        String url = onDisk ? remote.git().substring("file://".length()) : remote.git();
        return new ListedQuark(name, name, folder(place), url, remote.ref());
    }

    private @Nullable ListedQuark alone(String line) {
        Dependency quark = QuarkReference.parse(line);
        if (quark != null) {
            String name = quark.git() != null ? GitUrl.folderName(quark.git()) : quark.label();
            return new ListedQuark(name, name, null, quark.git(), quark.ref());
        }
        boolean path = line.startsWith("/") || line.startsWith("~") || line.startsWith(".") || line.contains(":\\");
        return path && !lastSegment(line).isEmpty()
                ? new ListedQuark(line, lastSegment(line), folder(line), null, null)
                : null;
    }

    /** The file may come from another platform, so both separators count. */
    private static String lastSegment(String place) {
        String path = place.replace('\\', '/').replaceAll("/+$", "");
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private Path folder(String place) {
        return host.resolve(base, place.replace('\\', '/').replaceAll("[\\p{Cntrl}]", "_"));
    }
}
