package baryon.core.supercollider;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.host.ProgramFinder;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where programs named sclang are: on the PATH, then in the usual places. It starts none of them. */
final class SclangSearch {
    private static final String FOLDER_PREFIX = "supercollider";
    private static final List<String> WITHIN_A_FOLDER =
            List.of("sclang", "bin/sclang", "Contents/MacOS/sclang", "SuperCollider.app/Contents/MacOS/sclang");

    private final Host host;
    private final ProgramFinder search;

    SclangSearch(Host host) {
        this.host = host;
        this.search = new ProgramFinder(host);
    }

    /** Each once, in the order of preference. */
    List<Path> programs() throws IOException {
        Map<Path, Path> byFile = new LinkedHashMap<>();
        for (Path folder : search.folders()) {
            add(search.program(folder.resolve("sclang")), byFile);
        }
        for (Path folder : usualFolders()) {
            add(within(folder), byFile);
        }
        return new ArrayList<>(byFile.values());
    }

    private static void add(@Nullable Path program, Map<Path, Path> byFile) throws IOException {
        if (program != null) {
            byFile.putIfAbsent(program.toRealPath(), program);
        }
    }

    Path named(String name) throws IOException {
        boolean bare = name.indexOf('/') < 0 && (host.os() != Os.WINDOWS || name.indexOf('\\') < 0);
        Path found;
        if (bare) {
            found = name.equals("sclang") ? programs().stream().findFirst().orElse(null) : search.find(name);
        } else {
            Path path = host.resolve(host.workingDirectory(), name);
            found = Files.isDirectory(path) ? within(path) : search.program(path);
        }
        if (found == null) {
            throw new BaryonException(ExitCode.USAGE, "cannot find the sclang that use_sclang names")
                    .because(bare ? name + " is not on the PATH." : name + " is not a program that can be run.")
                    .hint("see where use_sclang is set with `baryon config`, then correct or remove it");
        }
        return found;
    }

    @Nullable
    Path within(Path folder) {
        for (String place : WITHIN_A_FOLDER) {
            Path found = search.program(folder.resolve(place));
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    List<Path> usualFolders() throws IOException {
        List<Path> folders = new ArrayList<>(host.os() == Os.LINUX ? prefixes() : List.of());
        for (Path parent : applicationFolders()) {
            folders.addAll(newestFirst(parent));
        }
        folders.addAll(host.os() == Os.OSX ? prefixes() : List.of());
        return folders;
    }

    private List<Path> prefixes() {
        Path root = host.root();
        return switch (host.os()) {
            case LINUX ->
                List.of(
                        root.resolve("usr/local"),
                        root.resolve("usr"),
                        host.home().resolve(".local"));
            case OSX -> List.of(root.resolve("opt/homebrew"), root.resolve("usr/local"));
            case WINDOWS -> List.of();
        };
    }

    private List<Path> applicationFolders() {
        List<Path> folders = new ArrayList<>();
        if (host.os() == Os.WINDOWS) {
            for (String variable : List.of("ProgramW6432", "ProgramFiles", "ProgramFiles(x86)")) {
                String named = host.variable(variable);
                folders.add(host.root().resolve(named != null ? named : "Program Files"));
            }
        } else if (host.os() == Os.OSX) {
            folders.add(host.root().resolve("Applications"));
            folders.add(host.home().resolve("Applications"));
        } else {
            folders.add(host.root().resolve("opt"));
        }
        return folders;
    }

    /** The files and folders of which one changes when the choice might: those that are looked at up to this sclang. */
    List<Path> before(Path sclang) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (Path folder : search.folders()) {
            Path found = search.program(folder.resolve("sclang"));
            paths.add(found != null ? found : folder.resolve(host.os() == Os.WINDOWS ? "sclang.exe" : "sclang"));
            if (sclang.equals(found)) {
                return paths;
            }
        }
        paths.addAll(applicationFolders());
        for (Path folder : usualFolders()) {
            Path found = within(folder);
            paths.add(found != null ? found : folder.resolve("bin/sclang"));
            if (sclang.equals(found)) {
                return paths;
            }
        }
        for (Path prefix : Flatpak.prefixes(host)) {
            paths.add(prefix.resolveSibling(""));
        }
        return paths;
    }

    /** The folders named SuperCollider, with or without a version. One without comes first, as the user's choice. */
    private static List<Path> newestFirst(Path parent) throws IOException {
        List<Path> folders = new ArrayList<>();
        for (Path entry : Files.isReadable(parent) ? Disk.list(parent) : List.<Path>of()) {
            if (Disk.name(entry).toLowerCase(Locale.ROOT).startsWith(FOLDER_PREFIX)) {
                folders.add(entry);
            }
        }
        folders.sort((one, other) -> {
            Version first = SclangVersion.within(Disk.name(one));
            Version second = SclangVersion.within(Disk.name(other));
            if (first == null || second == null) {
                return Boolean.compare(first != null, second != null);
            }
            return second.compareTo(first);
        });
        return folders;
    }
}
