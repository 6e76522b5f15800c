package baryon.core.plugin;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Os;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A platform whose binaries are wanted too. A part that is null stands for all. */
public record PlatformChoice(@Nullable Os os, @Nullable Architecture architecture) {
    private static final String ANY = "any";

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
        return covers(binary.os(), binary.architecture());
    }

    private boolean covers(@Nullable Os system, @Nullable Architecture processor) {
        return (os == null || os == system)
                && (architecture == null
                        || (processor != null
                                && (processor.includes(architecture) || architecture.includes(processor))));
    }

    /** The keys of a package's archives that serve this choice, each {@code OS-ARCH} or {@code any}, the closest first. */
    public List<String> among(Collection<String> keys) {
        List<String> serving = new ArrayList<>();
        for (String key : keys) {
            PlatformChoice offered = key.equals(ANY) ? null : parse(key);
            // No Mac has a 32-bit ARM, but locks that were written for macOS-ARM say so.
            Architecture processor =
                    offered == null ? null : key.equals("osx-arm") ? Architecture.ARM64 : offered.architecture;
            if (offered != null && covers(offered.os, processor)) {
                serving.add(processor == architecture ? 0 : serving.size(), key);
            }
        }
        if (keys.contains(ANY) && (os == null || serving.isEmpty())) {
            serving.add(ANY);
        }
        return serving;
    }

    /** The first of {@link #among}; null when there is none. */
    public @Nullable String bestAmong(Collection<String> keys) {
        List<String> serving = among(keys);
        return serving.isEmpty() ? null : serving.get(0);
    }

    @Override
    public String toString() {
        return os == null ? "all" : os + "-" + architecture;
    }
}
