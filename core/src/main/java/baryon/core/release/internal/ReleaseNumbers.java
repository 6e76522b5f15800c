package baryon.core.release.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.publish.internal.AuthorRepository;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which version a release gets.
 *
 * @param word a number, a step from the present version, or null for the manifest's own
 */
record ReleaseNumbers(
        AuthorRepository git,
        WorkingCopy work,
        Path manifest,
        PackageName name,
        @Nullable String word) {
    private static final List<String> STEPS = List.of("major", "minor", "patch");
    private static final Version NONE = Version.parse("0.0.0");

    static String tag(Version version) {
        return "v" + version;
    }

    static String message(PackageName name, Version version) {
        return "Release " + name + " " + version;
    }

    /** The version may stay the manifest's own while no tag has it, as for a first release. */
    Version next(@Nullable Version declared, Upstream upstream) throws IOException {
        if (word == null && declared == null) {
            throw new BaryonException(ExitCode.USAGE, name + " has no version yet")
                    .hint("name one: `baryon release 0.1.0`");
        }
        Version present = present(declared, null);
        Version version = after(word == null && declared != null ? declared : present);
        for (Map.Entry<String, Version> tag : work.versionTags().entrySet()) {
            if (tag.getValue().equals(version)) {
                throw taken(version, "The tag " + tag.getKey() + " exists, and a released version never changes.");
            }
        }
        if (upstream.hasTag(tag(version))) {
            throw taken(version, "The tag " + tag(version) + " exists on " + upstream.pushesTo() + ".")
                    .hint("bring its tags here with `git fetch --tags`");
        }
        if (version.compareTo(present) < 0) {
            throw new BaryonException(ExitCode.FAILURE, version + " is not higher than " + present)
                    .because(name + " is at " + present + ", and its users would never move to a lower version.")
                    .hint(steps());
        }
        return version;
    }

    private BaryonException taken(Version version, String reason) {
        return new BaryonException(ExitCode.FAILURE, "there is already a release " + version)
                .because(reason)
                .hint(steps());
    }

    private static String steps() {
        return "give a higher version, or take a step with `baryon release patch`, `minor` or `major`";
    }

    /** A quark's manifest may start from a version that its tags have long passed. In a subfolder they may be another's. */
    private Version present(@Nullable Version declared, @Nullable Version except) throws IOException {
        Version present = declared != null ? declared : NONE;
        for (Map.Entry<String, Version> tag : work.versionTags().entrySet()) {
            Version tagged = tag.getValue();
            if (git.isAtTop()
                    && tagged.compareTo(present) > 0
                    && !tagged.equals(except)
                    && work.contains(work.tag(tag.getKey()))) {
                present = tagged;
            }
        }
        return present;
    }

    /** The release that is checked out, when the same words made it; otherwise null. */
    @Nullable
    Version lastMade(@Nullable Version declared) throws IOException {
        if (declared == null
                || !work.versionTags().containsKey(tag(declared))
                || !work.head().name().equals(git.commit("refs/tags/" + tag(declared)))) {
            return null;
        }
        boolean isStep = word != null && STEPS.contains(word.toLowerCase(Locale.ROOT));
        if (isStep && !work.head().getShortMessage().equals(message(name, declared))) {
            return null;
        }
        Version before = isStep ? present(work.versionAt("HEAD^", manifest), declared) : declared;
        return after(before).equals(declared) ? declared : null;
    }

    /** A step from a pre-release leads to the release that it announces, where that is a step of this kind. */
    Version after(Version present) {
        int step = word == null ? -1 : STEPS.indexOf(word.toLowerCase(Locale.ROOT));
        if (step < 0) {
            return written(word != null ? word : present.toString());
        }
        long[] numbers = {present.major(), present.minor(), present.patch()};
        boolean announced = present.isPrerelease();
        for (int lower = step + 1; lower < numbers.length; lower++) {
            announced &= numbers[lower] == 0;
            numbers[lower] = 0;
        }
        numbers[step] += announced ? 0 : 1;
        return written(numbers[0] + "." + numbers[1] + "." + numbers[2]);
    }

    private static Version written(String text) {
        try {
            Version version = Version.parse(text);
            if (!version.isSemantic() || text.contains("+") || text.endsWith(".lock")) {
                throw new IllegalArgumentException("'" + text + "' is not a version such as 1.2.3 or 1.2.3-rc.1");
            }
            return version;
        } catch (IllegalArgumentException e) {
            throw new BaryonException(ExitCode.USAGE, String.valueOf(e.getMessage()), e)
                    .hint("give a version, or one of major, minor and patch");
        }
    }
}
