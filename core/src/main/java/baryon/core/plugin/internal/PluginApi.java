package baryon.core.plugin.internal;

import baryon.core.host.Os;
import baryon.resolver.Version;
import org.jspecify.annotations.Nullable;

/**
 * The plugins that a server loads. Its API is one number where that has been read, and otherwise all that it may be.
 *
 * @param ending with its dot
 */
public record PluginApi(int lowest, int highest, String ending) {
    /** That of SuperCollider 3.9 to 3.14. */
    public static final int USUAL = 3;

    /** A guess, for a SuperCollider whose own plugins cannot be read. An unknown version rules nothing out. */
    public static PluginApi of(Os os, @Nullable Version supercollider) {
        return supercollider == null
                ? new PluginApi(0, Integer.MAX_VALUE, os == Os.LINUX ? ".so" : ".scx")
                : of(os, supercollider.major(), supercollider.minor());
    }

    public static PluginApi of(Os os, long major, long minor) {
        if (major > 3 || (major == 3 && minor >= 15)) {
            return new PluginApi(USUAL + 1, Integer.MAX_VALUE, ".scx");
        }
        int number = major == 3 && minor >= 9 ? USUAL : USUAL - 1;
        return new PluginApi(number, number, os == Os.LINUX ? ".so" : ".scx");
    }

    public boolean mayBe(int number) {
        return lowest <= number && number <= highest;
    }

    public boolean mayBe(PluginApi other) {
        return lowest <= other.highest && other.lowest <= highest;
    }
}
