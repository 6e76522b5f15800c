package baryon.core.supercollider;

import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.host.ProgramFinder;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where each platform keeps the rest of SuperCollider, seen from its sclang. */
final class InstallationLayout {
    private final Host host;
    private final ProgramFinder search;
    private final Path sclang;
    private final Path real;

    InstallationLayout(Host host, Path sclang) throws IOException {
        this.host = host;
        this.search = new ProgramFinder(host);
        this.sclang = sclang;
        this.real = sclang.toRealPath();
    }

    Installation installation(@Nullable Version version) {
        return switch (host.os()) {
            case LINUX -> belowPrefix(version);
            case OSX ->
                inOneFolder(
                        version,
                        real.resolveSibling("../Resources").normalize(),
                        host.root().resolve("Library/Application Support"));
            case WINDOWS -> inOneFolder(version, real.resolveSibling(""), programData());
        };
    }

    /** Whether what was found is only the system's, which a wrapper need not start. */
    boolean borrows(Installation found) {
        Path library = found.classLibrary();
        return library == null
                || (host.os() == Os.LINUX
                        && !library.startsWith(real.resolveSibling("..").normalize()));
    }

    private Path programData() {
        String named = host.variable("ProgramData");
        return host.root().resolve(named != null ? named : "ProgramData");
    }

    private Installation inOneFolder(@Nullable Version version, Path resources, Path shared) {
        return new Installation(
                // Started through a link, sclang on macOS does not find its bundle.
                host.os() == Os.OSX ? real : sclang,
                version,
                firstFolder(List.of(resources), "SCClassLibrary"),
                shared.resolve("SuperCollider/Extensions"),
                server(resources, "scsynth"),
                server(resources, "supernova"),
                firstFolder(List.of(resources), "plugins"));
    }

    private Installation belowPrefix(@Nullable Version version) {
        // The prefix is compiled into sclang, so a wrapper script or a copy elsewhere still uses the system's.
        List<Path> prefixes = new ArrayList<>();
        prefixes.add(real.resolveSibling("..").normalize());
        prefixes.add(host.root().resolve("usr/local"));
        prefixes.add(host.root().resolve("usr"));
        Path library = firstFolder(prefixes, "share/SuperCollider/SCClassLibrary");
        Path programs = real.resolveSibling("");
        return new Installation(
                sclang,
                version,
                library,
                library != null
                        ? library.resolveSibling("Extensions")
                        : prefixes.get(0).resolve("share/SuperCollider/Extensions"),
                server(programs, "scsynth"),
                server(programs, "supernova"),
                firstFolder(prefixes, "lib/SuperCollider/plugins", "lib64/SuperCollider/plugins"));
    }

    private @Nullable Path server(Path folder, String name) {
        Path own = search.program(folder.resolve(name));
        return own != null ? own : search.find(name);
    }

    private static @Nullable Path firstFolder(List<Path> parents, String... names) {
        for (Path parent : parents) {
            for (String name : names) {
                if (Files.isDirectory(parent.resolve(name))) {
                    return parent.resolve(name);
                }
            }
        }
        return null;
    }
}
