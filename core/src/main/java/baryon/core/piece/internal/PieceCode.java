package baryon.core.piece.internal;

import baryon.core.classes.ClassScanner;
import baryon.core.classes.ClassUses;
import baryon.core.classes.CompileRules;
import baryon.core.classes.internal.Scripts;
import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.legacy.CoreLibrary;
import baryon.core.legacy.QuarkFile;
import baryon.core.manifest.ManifestFile;
import baryon.core.project.Project;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What the files of a piece ask for: classes and methods that they do not define themselves, and quarks by name. */
public final class PieceCode {
    private static final long MAX_BYTES = 64 << 20;

    private final Host host;
    private final boolean ofProject;
    private final Map<String, String> classes = new LinkedHashMap<>();
    private final Set<String> defined = new HashSet<>();
    private final Set<String> quarks = new LinkedHashSet<>();
    private final Set<String> cloned = new LinkedHashSet<>();
    private final Set<String> ownNames = new HashSet<>();
    private final MethodCalls methods = new MethodCalls();
    private final Set<Path> visited = new HashSet<>();
    private final List<Path> files = new ArrayList<>();

    private PieceCode(Host host, boolean ofProject) {
        this.host = host;
        this.ofProject = ofProject;
    }

    /**
     * A file is read whatever its name. Of a folder, the .scd files are read, the .sc files that sclang compiles, its
     * .quark file and its set-up scripts.
     */
    public static PieceCode read(List<Path> paths, Host host) throws IOException {
        PieceCode piece = new PieceCode(host, false);
        for (Path path : paths) {
            int before = piece.files.size();
            if (Files.isDirectory(path)) {
                piece.visited.clear();
                piece.readFolder(path, "");
            } else if (!Files.isRegularFile(path)) {
                throw new BaryonException(ExitCode.USAGE, "there is no file or folder " + path);
            } else if (Files.size(path) > MAX_BYTES) {
                throw new BaryonException(ExitCode.USAGE, path + " is larger than the limit of 64 MB");
            } else {
                piece.readFile(path);
            }
            if (piece.files.size() == before) {
                throw new BaryonException(ExitCode.USAGE, "there is no .scd or .sc file in " + path)
                        .hint("name a file of any other kind by itself, with `baryon add --for FILE`");
            }
        }
        return piece;
    }

    /** Only the files of a project and the classes that they name. Projects and packages inside it are not its own. */
    public static PieceCode of(Project project, Host host) throws IOException {
        PieceCode piece = new PieceCode(host.in(project.folder()), true);
        if (!project.global() && !project.isHome(host)) {
            piece.readFolder(project.folder(), "");
        }
        return piece;
    }

    /** Each class that it does not define, with the place that first uses it. */
    public Map<String, String> classes() {
        Map<String, String> used = new LinkedHashMap<>(classes);
        used.keySet().removeAll(defined);
        return used;
    }

    /** What it asks of Quarks, as {@code Name}, {@code Name@ref}, a URL or a path. */
    public Set<String> quarks() {
        return quarks;
    }

    /** The repositories that its set-up scripts clone, which may be quarks or anything else. */
    public Set<String> cloned() {
        return cloned;
    }

    /** Whether it is that quark itself. */
    public boolean is(PackageName quark) {
        return ownNames.contains(quark.key());
    }

    public MethodCalls methods() {
        return methods;
    }

    Map<String, String> everyClass() {
        return classes;
    }

    public List<Path> files() {
        return files;
    }

    private void readFolder(Path folder, String prefix) throws IOException {
        if (!Files.isReadable(folder) || !visited.add(folder.toRealPath())) {
            return;
        }
        List<Path> entries = Disk.list(folder);
        if (ofProject && !prefix.isEmpty() && entries.stream().anyMatch(ManifestFile::describes)) {
            return;
        }
        for (Path entry : entries) {
            String name = Disk.name(entry).toLowerCase(Locale.ROOT);
            if (name.startsWith(".") || Scripts.isApplication(entry)) {
                continue;
            }
            if (Files.isDirectory(entry)) {
                readFolder(entry, prefix + name + "/");
            } else if (isWanted(prefix, name)
                    && Files.isRegularFile(entry)
                    && Files.isReadable(entry)
                    && Files.size(entry) <= MAX_BYTES) {
                readFile(entry);
            }
        }
    }

    private boolean isWanted(String prefix, String name) {
        return name.endsWith(".scd")
                || name.endsWith(".scd.rtf")
                || CompileRules.isCompiled(prefix + name, host.os())
                || (!ofProject && (name.endsWith(".quark") || InstallLines.isSetUpFile(name)));
    }

    private void readFile(Path file) throws IOException {
        String name = Disk.name(file).toLowerCase(Locale.ROOT);
        byte[] source = Files.readAllBytes(file);
        files.add(file);
        if (name.endsWith(".quark")) {
            ownNames.add(name.substring(0, name.length() - ".quark".length()));
            quarks.addAll(QuarkFile.read(source, file.toString(), CoreLibrary.UNKNOWN).dependencies().stream()
                    .filter(reference -> !reference.isBlank() && !reference.equals("UnitTesting"))
                    .toList());
            return;
        }
        String text = ClassUses.text(source);
        if (InstallLines.isForeign(name, text)) {
            quarks.addAll(InstallLines.quarks(text));
            cloned.addAll(InstallLines.cloned(text));
            return;
        }
        Path here = host.workingDirectory();
        String shown = file.startsWith(here) ? Disk.below(here, file) : file.toString();
        ClassUses.of(source).forEach((used, line) -> classes.putIfAbsent(used, shown + ":" + line));
        if (ofProject) {
            return;
        }
        quarks.addAll(QuarksCalls.in(text));
        methods.read(text);
        if (CompileRules.isCompiled(name, host.os()) && !Scripts.isScript(source)) {
            byte[] plain = text.getBytes(StandardCharsets.UTF_8);
            ClassScanner.scan(plain).forEach(definition -> defined.add(definition.name()));
            methods.defineThoseOf(plain);
        }
    }
}
