package baryon.core.plugin;

import baryon.core.host.Os;
import baryon.core.plugin.internal.PluginApi;
import baryon.resolver.Version;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Which of a package's binaries a server gets. */
public final class Binaries {
    private Binaries() {}

    /** The best that fits for each name and runtime, in order of name. The order given plays no part. */
    public static List<BinaryName> choose(List<BinaryName> offered, Target target) {
        return choose(offered, target, PluginApi.of(target.os(), target.supercollider()));
    }

    /** The same for a server whose plugin API is known. */
    public static List<BinaryName> choose(List<BinaryName> offered, Target target, PluginApi api) {
        Map<String, BinaryName> best = new TreeMap<>();
        for (BinaryName binary : offered) {
            if (misfit(binary, target, api) == null) {
                String key = binary.name().toLowerCase(Locale.ROOT) + "/" + binary.runtime() + "/" + binary.isPlugin();
                BinaryName rival = best.get(key);
                if (rival == null || compare(binary, rival) > 0) {
                    best.put(key, binary);
                }
            }
        }
        return List.copyOf(best.values());
    }

    /** Why a binary cannot be used, as a clause such as "it is for osx, and this is linux"; null when it can. */
    public static @Nullable String misfit(BinaryName binary, Target target) {
        return misfit(binary, target, PluginApi.of(target.os(), target.supercollider()));
    }

    /** The same for a server whose plugin API is known. */
    public static @Nullable String misfit(BinaryName binary, Target target, PluginApi api) {
        if (binary.os() != target.os()) {
            return "it is for " + binary.os() + ", and this is " + target.os();
        }
        if (!binary.architecture().includes(target.architecture())) {
            return "it is for " + binary.architecture() + ", and the server is " + target.architecture();
        }
        Version system = target.osVersion();
        if (system != null && osMinimum(binary).compareTo(MinimumVersion.of(system.toString())) > 0) {
            String what = binary.os() == Os.LINUX ? "glibc" : binary.os().toString();
            return "it needs " + what + " " + binary.osVersion() + " or newer, and this is " + system;
        }
        if (binary.isPlugin() && !binary.fileName().endsWith(binary.pluginEnding())) {
            return "its server loads only files that end in " + binary.pluginEnding();
        }
        Version supercollider = target.supercollider();
        // A build on the way to the next version has the next API under the old number.
        boolean ahead = binary.isPlugin()
                && api.lowest() > PluginApi.USUAL
                && supercollider != null
                && PluginApi.of(target.os(), supercollider).highest() <= PluginApi.USUAL;
        if (supercollider != null
                && !ahead
                && MinimumVersion.of(binary.runtimeVersion()).compareTo(MinimumVersion.of(supercollider.toString()))
                        > 0) {
            return "it needs SuperCollider " + binary.runtimeVersion() + " or newer, and this is " + supercollider;
        }
        if (binary.isPlugin() && !api.mayBe(binary.pluginApi())) {
            return "it is built for SuperCollider " + binary.runtimeVersion() + ", and "
                    + (supercollider != null ? supercollider : "this one") + " has another plugin API";
        }
        return null;
    }

    private static MinimumVersion osMinimum(BinaryName binary) {
        MinimumVersion minimum = MinimumVersion.of(binary.osVersion());
        // Windows 11 reports its version as 10.0.
        return binary.os() == Os.WINDOWS && minimum.major() == 11 ? new MinimumVersion(10, 0, 0) : minimum;
    }

    private static int compare(BinaryName a, BinaryName b) {
        MinimumVersion runtimeA = MinimumVersion.of(a.runtimeVersion());
        MinimumVersion runtimeB = MinimumVersion.of(b.runtimeVersion());
        int[] orders = {
            // Two APIs meet only when SuperCollider's version is unknown; the one in use is the better guess.
            Boolean.compare(hasUsualApi(a), hasUsualApi(b)),
            compareVersions(a.version(), b.version()),
            runtimeA.compareTo(runtimeB),
            MinimumVersion.of(a.osVersion()).compareTo(MinimumVersion.of(b.osVersion())),
            Boolean.compare(a.architecture() != Architecture.UNIVERSAL, b.architecture() != Architecture.UNIVERSAL)
        };
        for (int order : orders) {
            if (order != 0) {
                return order;
            }
        }
        return b.fileName().compareTo(a.fileName());
    }

    private static boolean hasUsualApi(BinaryName binary) {
        return !binary.isPlugin() || binary.pluginApi().mayBe(PluginApi.USUAL);
    }

    private static int compareVersions(String a, String b) {
        int numbers = MinimumVersion.of(a).compareTo(MinimumVersion.of(b));
        if (numbers != 0 || a.equals(b)) {
            return numbers;
        }
        Version first = Version.lenient(a);
        Version second = Version.lenient(b);
        return first == null || second == null
                ? Boolean.compare(first != null, second != null)
                : first.compareTo(second);
    }
}
