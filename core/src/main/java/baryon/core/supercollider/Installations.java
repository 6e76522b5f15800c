package baryon.core.supercollider;

import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The SuperColliders of this machine: those on the PATH, then those in the usual places, then Flatpak's. */
public final class Installations {
    private final Host host;
    private final Path cache;
    private final SclangSearch search;

    private Installations(Host host, Path cache) {
        this.host = host;
        this.cache = cache;
        this.search = new SclangSearch(host);
    }

    /**
     * The named one, or else the first that starts. Null when there is no SuperCollider.
     *
     * @param useSclang a program's name, its path, or the folder or app bundle that holds it
     */
    public static @Nullable Installation find(Host host, @Nullable String useSclang, Path cacheFolder)
            throws IOException {
        return choose(host, useSclang, cacheFolder, version -> true, new ArrayList<>());
    }

    /**
     * Like {@link #find}, but one of an allowed version comes first. With only one there is no choice to make, and it
     * is given even if it does not start.
     *
     * @param notes gets a sentence for each that is passed over because it does not work
     */
    public static @Nullable Installation choose(
            Host host, @Nullable String useSclang, Path cacheFolder, Predicate<Version> allowed, List<String> notes)
            throws IOException {
        Installations machine = new Installations(host, cacheFolder);
        List<Path> programs = machine.programs(useSclang);
        Installation working = null;
        List<String> broken = new ArrayList<>();
        for (Path sclang : programs) {
            SclangVersion answer = SclangVersion.of(host, sclang, cacheFolder);
            Version version = answer.version();
            if (version == null) {
                broken.add("Passed over " + sclang + ": " + answer.fault());
            } else if (programs.size() == 1 || allowed.test(version)) {
                working = machine.describe(sclang, version);
                break;
            } else if (working == null) {
                working = machine.describe(sclang, version);
            }
        }
        if (working == null) {
            return programs.isEmpty() ? null : machine.describe(programs.get(0), null);
        }
        notes.addAll(broken);
        return working;
    }

    /** Those that start, in the order of preference. */
    public static List<Installation> all(Host host, Path cacheFolder) throws IOException {
        Installations machine = new Installations(host, cacheFolder);
        List<Installation> all = new ArrayList<>();
        for (Path sclang : machine.programs(null)) {
            Version version = SclangVersion.of(host, sclang, cacheFolder).version();
            if (version != null) {
                all.add(machine.describe(sclang, version));
            }
        }
        return all;
    }

    /** The one in a folder or app bundle whose version is known, so that it need not be started; null for none. */
    public static @Nullable Installation in(Host host, Path folder, Version version) throws IOException {
        SclangSearch search = new SclangSearch(host);
        Path sclang = search.within(folder);
        sclang = sclang != null ? sclang : search.within(folder.resolve("SuperCollider"));
        return sclang == null ? null : new InstallationLayout(host, sclang).installation(version);
    }

    /** The files and folders of which one changes when another sclang might be chosen than this one. */
    public static List<Path> decidingFor(Host host, Path sclang) throws IOException {
        return new SclangSearch(host).before(sclang);
    }

    /** Whether the choice could fall on one that keeps the user's files elsewhere. It starts no program. */
    public static boolean mayMoveFolders(Host host, @Nullable String useSclang) throws IOException {
        SclangSearch search = new SclangSearch(host);
        for (Path sclang : useSclang != null ? List.of(search.named(useSclang)) : search.programs()) {
            if (mayMoveFolders(host, sclang)) {
                return true;
            }
        }
        return useSclang == null && Flatpak.prefix(host) != null;
    }

    /** sclang itself follows the variables that {@link Places} reads, and on Windows none. */
    private static boolean mayMoveFolders(Host host, Path sclang) throws IOException {
        return host.os() != Os.WINDOWS && WrapperScript.isWrapper(sclang);
    }

    /** The host for which {@link Places} gives that SuperCollider's folders. */
    public static Host withFoldersOf(Host host, @Nullable Installation found, Path cacheFolder) throws IOException {
        return found != null && found.version() != null && mayMoveFolders(host, found.sclang())
                ? SclangFolders.learn(host, found.sclang(), cacheFolder)
                : host;
    }

    private List<Path> programs(@Nullable String useSclang) throws IOException {
        if (useSclang != null) {
            return List.of(search.named(useSclang));
        }
        List<Path> programs = search.programs();
        Path flatpak = Flatpak.starter(host, cache);
        if (flatpak != null) {
            programs.add(flatpak);
        }
        return programs;
    }

    private Installation describe(Path sclang, @Nullable Version version) throws IOException {
        InstallationLayout layout = new InstallationLayout(host, sclang);
        Installation found = layout.installation(version);
        return version != null && layout.borrows(found) ? behindWrapper(found) : found;
    }

    /**
     * An sclang with no class library beside it is usually a script that starts the real one. That is one which the
     * script names, or else one in the usual places, and it gives the same version.
     */
    private Installation behindWrapper(Installation wrapper) throws IOException {
        Path flatpak = Flatpak.isStartedBy(wrapper.sclang()) ? Flatpak.prefix(host) : null;
        if (flatpak != null) {
            Installation real = new InstallationLayout(host, flatpak.resolve("bin/sclang")).installation(null);
            // Its server does not start outside the sandbox either.
            Path starter = Flatpak.starter(host, cache);
            return through(wrapper, real, starter == null ? real.scsynth() : starter.resolveSibling("scsynth"));
        }
        List<Path> folders = new ArrayList<>(WrapperScript.foldersNamedIn(wrapper.sclang(), host));
        folders.addAll(search.usualFolders());
        for (Path folder : folders) {
            Path sclang = search.within(folder);
            if (sclang == null) {
                continue;
            }
            InstallationLayout layout = new InstallationLayout(host, sclang);
            Installation real = layout.installation(wrapper.version());
            if (!layout.borrows(real)
                    && Objects.equals(
                            wrapper.version(),
                            SclangVersion.of(host, sclang, cache).version())) {
                return through(wrapper, real, real.scsynth());
            }
        }
        return wrapper;
    }

    private static Installation through(Installation wrapper, Installation real, @Nullable Path scsynth) {
        return new Installation(
                wrapper.sclang(),
                wrapper.version(),
                real.classLibrary(),
                real.systemExtensions(),
                scsynth,
                real.supernova(),
                real.corePlugins());
    }
}
