package baryon.dist;

import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.plugin.Architecture;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The platforms that have a self-contained archive. */
enum ArchivePlatform {
    WINDOWS_X86_64(Os.WINDOWS, Architecture.X86_64),
    MACOS_ARM64(Os.OSX, Architecture.ARM64),
    MACOS_X86_64(Os.OSX, Architecture.X86_64),
    LINUX_X86_64(Os.LINUX, Architecture.X86_64),
    LINUX_AARCH64(Os.LINUX, Architecture.ARM64);

    final Os os;
    final Architecture architecture;

    ArchivePlatform(Os os, Architecture architecture) {
        this.os = os;
        this.architecture = architecture;
    }

    /** Takes {@code osx} for {@code macos}, and any usual spelling of the processor. */
    static ArchivePlatform named(String name) throws IOException {
        String[] parts = name.toLowerCase(Locale.ROOT).replace("macos", "osx").split("-", 2);
        ArchivePlatform found = parts.length == 2 ? find(parts[0], parts[1]) : null;
        if (found == null) {
            throw new IOException("the platform must be one of " + Arrays.toString(values()) + ", not " + name);
        }
        return found;
    }

    static @Nullable ArchivePlatform of(Host host) {
        return find(host.os().toString(), host.javaArchitecture());
    }

    private static @Nullable ArchivePlatform find(String os, String processor) {
        for (ArchivePlatform platform : values()) {
            if (platform.os.toString().equals(os) && platform.architecture == Architecture.parse(processor)) {
                return platform;
            }
        }
        return null;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replaceFirst("_", "-");
    }
}
