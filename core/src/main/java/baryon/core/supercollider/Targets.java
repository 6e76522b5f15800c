package baryon.core.supercollider;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.plugin.Architecture;
import baryon.core.plugin.BinaryHeader;
import baryon.core.plugin.Target;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out which plugins can load here, from files alone. */
public final class Targets {
    private static final String GLIBC_BANNER = "release version ";

    private Targets() {}

    public static Target of(Host host, @Nullable Installation installation) throws IOException {
        return new Target(
                host.os(),
                host.os() == Os.LINUX ? glibc(host) : systemVersion(host),
                architecture(host, installation),
                installation == null ? null : installation.version());
    }

    private static Architecture architecture(Host host, @Nullable Installation installation) throws IOException {
        Architecture machine = machine(host);
        if (installation == null) {
            return machine;
        }
        for (Path program : Arrays.asList(installation.scsynth(), installation.supernova(), installation.sclang())) {
            // A wrapper script has no header.
            BinaryHeader header = program != null && Files.isReadable(program) ? BinaryHeader.read(program) : null;
            Set<Architecture> built = header == null ? Set.of() : header.architectures();
            if (!built.isEmpty()) {
                return built.contains(machine) ? machine : Collections.min(built);
            }
        }
        return machine;
    }

    /** The processor of this machine, which a server need not be built for. */
    public static Architecture machine(Host host) {
        // An Intel Java under Rosetta says x86_64, yet a universal server runs as arm64 there.
        if (host.os() == Os.OSX
                && Files.exists(host.root().resolve("Library/Apple/usr/libexec/oah/libRosettaRuntime"))) {
            return Architecture.ARM64;
        }
        Architecture java = Architecture.parse(host.javaArchitecture());
        return java != null ? java : Architecture.OTHER;
    }

    private static @Nullable Version systemVersion(Host host) {
        // macOS 11 and later call themselves 10.16 to programs built before them.
        return Version.lenient(host.os() == Os.OSX && host.osVersion().equals("10.16") ? "11" : host.osVersion());
    }

    /** Null on a system without glibc. */
    private static @Nullable Version glibc(Host host) throws IOException {
        for (Path folder : libraryFolders(host.root())) {
            Path library = folder.resolve("libc.so.6");
            if (Files.isReadable(library)) {
                String content = new String(Files.readAllBytes(library), ISO_8859_1);
                int banner = content.indexOf(GLIBC_BANNER);
                if (banner >= 0) {
                    return SclangVersion.within(content.substring(banner, Math.min(content.length(), banner + 40)));
                }
            }
        }
        return null;
    }

    private static List<Path> libraryFolders(Path root) throws IOException {
        List<Path> folders = new ArrayList<>();
        for (String name : List.of("lib64", "usr/lib64", "lib", "usr/lib")) {
            folders.add(root.resolve(name));
        }
        for (Path entry : Disk.list(root.resolve("lib"))) {
            if (Disk.name(entry).contains("-linux-")) {
                folders.add(entry);
            }
        }
        return folders;
    }
}
