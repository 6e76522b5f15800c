package baryon.core.plugin;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Os;
import org.jspecify.annotations.Nullable;

/** A platform whose binaries are wanted too. A part that is null stands for all. */
public record PlatformChoice(@Nullable Os os, @Nullable Architecture architecture) {
    /** Reads {@code OS-ARCH} or {@code all}. */
    public static PlatformChoice parse(String text) {
        if (text.equalsIgnoreCase("all")) {
            return new PlatformChoice(null, null);
        }
        int dash = text.indexOf('-');
        Os os = dash < 0 ? null : BinaryName.osOf(text.substring(0, dash));
        Architecture architecture = Architecture.parse(text.substring(dash + 1));
        if (os == null || architecture == null) {
            throw new BaryonException(ExitCode.USAGE, "'" + text + "' is not a platform")
                    .hint("write `all`, or OS-ARCH such as linux-x86_64, osx-arm64 or windows-x86_64");
        }
        return new PlatformChoice(os, architecture);
    }

    public boolean covers(BinaryName binary) {
        return (os == null || os == binary.os())
                && (architecture == null
                        || binary.architecture().includes(architecture)
                        || architecture.includes(binary.architecture()));
    }

    @Override
    public String toString() {
        return os == null ? "all" : os + "-" + architecture;
    }
}
