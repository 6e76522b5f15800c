package baryon.core.install.internal.finish;

import baryon.core.failure.DiskFaults;
import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.files.Lines;
import baryon.core.host.Host;
import baryon.core.install.internal.plan.InstallPlan;
import baryon.core.install.internal.plan.PackagePlacement;
import baryon.core.project.Project;
import baryon.core.report.Reporter;
import baryon.core.supercollider.Places;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/**
 * Gives each global package a link in {@code Quarks.folder}, where many scripts look for a quark by name. Whatever else
 * has that name there, such as the user's own checkout, stays.
 */
public final class QuarksFolderLinks {
    private static final int SECONDS = 10;

    private final Path quarks;
    private final Path record;
    private final Host host;
    private final Reporter reporter;

    public QuarksFolderLinks(Project global, Host host, Reporter reporter) {
        this.quarks = Places.of(host).downloadedQuarks();
        this.record = global.hidden().resolve("quarks-links");
        this.host = host;
        this.reporter = reporter;
    }

    /**
     * The packages are installed by now, so nothing here fails the command.
     *
     * @param included the user's own include paths, through which sclang would meet a package a second time
     */
    public void update(InstallPlan plan, List<Path> included) {
        try {
            List<Path> compiled = new ArrayList<>();
            for (List<Path> roots : List.of(
                    included, plan.sourceFolders(), Disk.list(Places.of(host).userExtensions()))) {
                for (Path root : roots) {
                    // A line may lead through one of these links, so the folder's own name is not followed.
                    compiled.add(
                            root.startsWith(quarks)
                                    ? Disk.real(quarks).resolve(quarks.relativize(root))
                                    : Disk.real(root));
                }
            }
            Map<String, String> wanted = new TreeMap<>();
            for (PackagePlacement placement : plan.placements()) {
                Path link = Disk.real(quarks).resolve(placement.locked().name().toString());
                if (compiled.stream().noneMatch(root -> link.startsWith(root) || root.startsWith(link))) {
                    wanted.put(Disk.name(link), placement.folder().toString());
                }
            }
            update(wanted);
        } catch (IOException e) {
            reporter.note("Cannot show the global packages in " + quarks + ": " + DiskFaults.describe(e));
        }
    }

    /** The record has a line for each link: its name, a space, and where it leads. */
    private void update(Map<String, String> wanted) throws IOException {
        List<String> earlier = Lines.read(record);
        List<String> lines = new ArrayList<>();
        for (String line : earlier) {
            String name = line.substring(0, Math.max(0, line.indexOf(' ')));
            String target = line.substring(line.indexOf(' ') + 1);
            if (PackageName.isValid(name) && leadsTo(quarks.resolve(name), target)) {
                if (target.equals(wanted.get(name))) {
                    lines.add(line);
                } else {
                    Deletion.ofLink(quarks.resolve(name));
                }
            }
        }
        Map<String, String> absent = new TreeMap<>();
        for (Map.Entry<String, String> link : wanted.entrySet()) {
            if (Disk.stat(quarks.resolve(link.getKey())) == null) {
                absent.put(link.getKey(), link.getValue());
                lines.add(link.getKey() + " " + link.getValue());
            }
        }
        if (!lines.equals(earlier)) {
            Disk.replace(record, Lines.bytes(lines));
        }
        for (Map.Entry<String, String> link : absent.entrySet()) {
            make(Files.createDirectories(quarks).resolve(link.getKey()), quarks.resolve(link.getValue()));
        }
    }

    private static boolean leadsTo(Path link, String target) throws IOException {
        BasicFileAttributes found = Disk.stat(link);
        if (found == null || !Disk.isLink(found)) {
            return false;
        }
        // Java cannot read where a junction leads once that is gone.
        return found.isSymbolicLink()
                ? Files.readSymbolicLink(link).toString().equals(target)
                : !Files.exists(link) || link.toRealPath().toString().equalsIgnoreCase(target);
    }

    /** On Windows a symbolic link needs a privilege. A junction needs none, and only cmd makes one. */
    private void make(Path link, Path target) throws IOException {
        if (!Disk.isWindows(link)) {
            Files.createSymbolicLink(link, target);
            return;
        }
        String shell = Objects.requireNonNullElse(host.variable("ComSpec"), "C:\\Windows\\System32\\cmd.exe");
        // As variables, the paths are not read again for cmd's special characters.
        ProcessBuilder command = new ProcessBuilder(
                shell, "/d", "/v:off", "/c", "mklink", "/J", "\"%BARYON_LINK%\"", "\"%BARYON_TARGET%\"");
        command.environment().putAll(Map.of("BARYON_LINK", link.toString(), "BARYON_TARGET", target.toString()));
        Process mklink = command.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            mklink.waitFor(SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            mklink.destroyForcibly();
        }
        if (!Files.exists(link)) {
            throw new FileSystemException(link.toString(), null, "this drive has no junctions");
        }
    }
}
