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
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds SuperCollider: the one that the settings name, else the one on PATH, else one in the usual places. */
public final class Installations {
    private static final String FOLDER_PREFIX = "supercollider";
    private static final List<String> WITHIN_A_FOLDER =
            List.of("sclang", "bin/sclang", "Contents/MacOS/sclang", "SuperCollider.app/Contents/MacOS/sclang");

    private final Host host;
    private final ProgramFinder search;

    private Installations(Host host) {
        this.host = host;
        this.search = new ProgramFinder(host);
    }

    /**
     * Null when there is no SuperCollider.
     *
     * @param useSclang a program's name, its path, or the folder or app bundle that holds it
     */
    public static @Nullable Installation find(Host host, @Nullable String useSclang, Path cacheFolder)
            throws IOException {
        Installations places = new Installations(host);
        Path sclang = useSclang != null ? places.named(useSclang) : places.usual();
        if (sclang == null) {
            return null;
        }
        Version version = SclangVersion.of(host, sclang, cacheFolder);
        Installation found = new InstallationLayout(host, sclang).installation(version);
        return found.classLibrary() != null ? found : places.behindWrapper(found, cacheFolder);
    }

    /**
     * An sclang with no class library beside it is usually a script that starts the real one. That is one which the
     * script names, or else one in the usual places, and it gives the same version.
     */
    private Installation behindWrapper(Installation wrapper, Path cacheFolder) throws IOException {
        List<Path> folders = new ArrayList<>(WrapperScript.foldersNamedIn(wrapper.sclang(), host));
        folders.addAll(usualFolders());
        for (Path folder : wrapper.version() == null ? List.<Path>of() : folders) {
            Path sclang = within(folder);
            if (sclang == null) {
                continue;
            }
            Installation real = new InstallationLayout(host, sclang).installation(wrapper.version());
            if (real.classLibrary() != null
                    && Objects.equals(wrapper.version(), SclangVersion.of(host, sclang, cacheFolder))) {
                return new Installation(
                        wrapper.sclang(),
                        real.version(),
                        real.classLibrary(),
                        real.systemExtensions(),
                        real.scsynth(),
                        real.supernova(),
                        real.corePlugins());
            }
        }
        return wrapper;
    }

    private Path named(String name) throws IOException {
        boolean bare = name.indexOf('/') < 0 && (host.os() != Os.WINDOWS || name.indexOf('\\') < 0);
        Path found;
        if (bare) {
            found = name.equals("sclang") ? usual() : search.find(name);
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

    private @Nullable Path usual() throws IOException {
        Path onPath = search.find("sclang");
        if (onPath != null) {
            return onPath;
        }
        for (Path folder : usualFolders()) {
            Path found = within(folder);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private @Nullable Path within(Path folder) {
        for (String place : WITHIN_A_FOLDER) {
            Path found = search.program(folder.resolve(place));
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private List<Path> usualFolders() throws IOException {
        Path root = host.root();
        List<Path> folders = new ArrayList<>();
        if (host.os() == Os.WINDOWS) {
            for (String variable : List.of("ProgramW6432", "ProgramFiles", "ProgramFiles(x86)")) {
                String named = host.variable(variable);
                folders.addAll(newestFirst(root.resolve(named != null ? named : "Program Files")));
            }
        } else if (host.os() == Os.OSX) {
            folders.addAll(newestFirst(root.resolve("Applications")));
            folders.addAll(newestFirst(host.home().resolve("Applications")));
            folders.add(root.resolve("opt/homebrew"));
            folders.add(root.resolve("usr/local"));
        } else {
            folders.add(root.resolve("usr/local"));
            folders.add(root.resolve("usr"));
            folders.add(host.home().resolve(".local"));
            folders.addAll(newestFirst(root.resolve("opt")));
        }
        return folders;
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
