package baryon.core.legacy;

import baryon.core.files.Text;
import baryon.resolver.Range;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a quark says about itself.
 *
 * @param version as typed, so 1.10 stays 1.10
 * @param dependencies as written, prose included; {@link QuarkReference} reads each
 * @param compatible whether the file's own test holds for this SuperCollider or, when there is none, for any
 * @param supercollider the versions for which it holds: null when all do, {@link #NO_VERSION} when none does
 * @param hooks the names of the install hooks that it has, which are never run
 * @param warnings each starts with its place
 */
public record QuarkFile(
        @Nullable String name,
        @Nullable String version,
        String summary,
        List<String> authors,
        String license,
        String url,
        List<String> dependencies,
        boolean compatible,
        @Nullable Range supercollider,
        List<String> hooks,
        List<String> warnings) {

    /** For a quark that has no such file. */
    public static final QuarkFile NONE = unread(List.of());

    /** How the range of a quark that calls itself incompatible with everything is written. */
    public static final String NO_VERSION = "<0.0.0";

    private static final String ENDING = ".quark";

    /** Reads as much as it can, and never throws for bad content. The label stands for the file in warnings. */
    public static QuarkFile read(byte[] content, String label, CoreLibrary core) {
        if (content.length > Text.MAX_BYTES) {
            return unread(List.of(label + ":1:1: this file is not read, as it is larger than the limit of 8 MB"));
        }
        return new QuarkFileReader(Text.decode(content).content(), label, core).read();
    }

    private static QuarkFile unread(List<String> warnings) {
        return new QuarkFile(null, null, "", List.of(), "", "", List.of(), true, null, List.of(), warnings);
    }

    /**
     * Without a refusal of every SuperCollider. In a file that Quarks never opens, that is a template's default which
     * nobody has had a reason to correct.
     */
    public QuarkFile withoutFlatRefusal() {
        return supercollider == null || !supercollider.toString().equals(NO_VERSION)
                ? this
                : new QuarkFile(
                        name, version, summary, authors, license, url, dependencies, true, null, hooks, warnings);
    }

    /** Whether Quarks would open this file. It drops one ending from a URL, so "Oak.quark.git" hides "Oak.quark". */
    public static boolean isOpenedByQuarks(String file, String quarkName, @Nullable String url) {
        return file.equals(quarkName + ENDING) && (url == null || !url.endsWith(ENDING + ".git"));
    }

    /** The file that describes a quark, among those at its root: the one with its name, or else the likeliest. */
    public static @Nullable String pick(List<String> fileNames, String quarkName) {
        String best = null;
        int bestFit = 0;
        for (String file : fileNames) {
            int fit = fit(file, quarkName);
            if (fit > bestFit || (best != null && fit == bestFit && file.compareTo(best) < 0)) {
                best = file;
                bestFit = fit;
            }
        }
        return best;
    }

    private static int fit(String file, String quarkName) {
        String lower = file.toLowerCase(Locale.ROOT);
        // macOS leaves "._Name.quark" beside a file on foreign disks.
        if (!lower.endsWith(ENDING) || file.startsWith("._")) {
            return 0;
        }
        if (file.equals(quarkName + ENDING)) {
            return 4;
        }
        String stem = lower.substring(0, lower.length() - ENDING.length());
        String name = quarkName.toLowerCase(Locale.ROOT);
        if (stem.equals(name) || lower.equals(name)) {
            return 3;
        }
        return !stem.isEmpty() && (name.startsWith(stem) || stem.startsWith(name)) ? 2 : 1;
    }
}
