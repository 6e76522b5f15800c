package baryon.core.piece;

import baryon.core.classes.ClassDefinition;
import baryon.core.classes.ClassScanner;
import baryon.core.classes.ClassUses;
import baryon.core.classes.CompileRules;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What the files of a piece ask for: classes that they do not define themselves, and quarks by name. */
final class Piece {
    private static final long MAX_BYTES = 64 << 20;

    private final Host host;
    private final Map<String, String> classes = new LinkedHashMap<>();
    private final Set<String> defined = new HashSet<>();
    private final Set<String> quarks = new LinkedHashSet<>();
    private final Set<Path> visited = new HashSet<>();
    private int files;

    private Piece(Host host) {
        this.host = host;
    }

    /** A file is read whatever its name. Of a folder, the .scd files are read, and the .sc files that sclang compiles. */
    static Piece read(List<Path> paths, Host host) throws IOException {
        Piece piece = new Piece(host);
        for (Path path : paths) {
            int before = piece.files;
            if (Files.isDirectory(path)) {
                piece.visited.clear();
                piece.readFolder(path, "");
            } else if (Files.isRegularFile(path)) {
                piece.readFile(path);
            } else {
                throw new BaryonException(ExitCode.USAGE, "there is no file or folder " + path);
            }
            if (piece.files == before) {
                throw new BaryonException(ExitCode.USAGE, "there is no .scd or .sc file in " + path)
                        .hint("name a file of any other kind by itself, with `baryon add --for FILE`");
            }
        }
        piece.classes.keySet().removeAll(piece.defined);
        return piece;
    }

    /** Each class with the place that first uses it. */
    Map<String, String> classes() {
        return classes;
    }

    /** What it asks of Quarks, as {@code Name}, {@code Name@ref}, a URL or a path. */
    Set<String> quarks() {
        return quarks;
    }

    private void readFolder(Path folder, String prefix) throws IOException {
        if (!visited.add(folder.toRealPath())) {
            return;
        }
        for (Path entry : Disk.list(folder)) {
            String name = Disk.name(entry).toLowerCase(Locale.ROOT);
            if (name.startsWith(".")) {
                continue;
            }
            if (Files.isDirectory(entry)) {
                readFolder(entry, prefix + name + "/");
            } else if (Files.isRegularFile(entry)
                    && (isScript(name) || CompileRules.isCompiled(prefix + name, host.os()))) {
                readFile(entry);
            }
        }
    }

    private static boolean isScript(String name) {
        return name.endsWith(".scd") || name.endsWith(".scd.rtf");
    }

    private void readFile(Path file) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw new BaryonException(ExitCode.USAGE, file + " is larger than the limit of 64 MB");
        }
        files++;
        byte[] source = Files.readAllBytes(file);
        String text = ClassUses.text(source);
        Path here = host.workingDirectory();
        String shown = file.startsWith(here) ? Disk.below(here, file) : file.toString();
        for (Map.Entry<String, Integer> use : ClassUses.of(source).entrySet()) {
            classes.putIfAbsent(use.getKey(), shown + ":" + use.getValue());
        }
        quarks.addAll(QuarksCalls.in(text));
        if (CompileRules.isCompiled(Disk.name(file).toLowerCase(Locale.ROOT), host.os())) {
            for (ClassDefinition definition : ClassScanner.scan(text.getBytes(StandardCharsets.UTF_8))) {
                defined.add(definition.name());
            }
        }
    }
}
