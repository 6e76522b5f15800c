package baryon.resolver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A semantic version. Build metadata is shown, and plays no part in order or equality. Legacy quarks have tags such
 * as 0.1.2.1, so there may be more than three numbers.
 */
public final class Version implements Comparable<Version> {
    private final int[] numbers;
    private final String prerelease;
    private final String build;

    Version(int[] numbers, String prerelease, String build) {
        int length = numbers.length;
        while (length > 3 && numbers[length - 1] == 0) {
            length--;
        }
        this.numbers = Arrays.copyOf(numbers, Math.max(3, length));
        this.prerelease = prerelease;
        this.build = build;
    }

    /** Reads a version, or throws an IllegalArgumentException that says in the user's words what is wrong with it. */
    public static Version parse(String text) {
        try {
            WrittenVersion written = WrittenVersion.read(text.strip());
            if (written.hasWildcard()) {
                throw new IllegalArgumentException("only a range may have x or * for a number");
            }
            return written.version();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("'" + text + "' is not a version such as 1.2.3: " + e.getMessage(), e);
        }
    }

    /** The version that a git tag or the field of a .quark file stands for, or null when it names none. */
    public static @Nullable Version lenient(String text) {
        return LegacySpelling.read(text);
    }

    public int major() {
        return numbers[0];
    }

    public int minor() {
        return numbers[1];
    }

    public int patch() {
        return numbers[2];
    }

    public boolean isPrerelease() {
        return !prerelease.isEmpty();
    }

    /** Whether it has just the three numbers that semantic versioning allows. */
    public boolean isSemantic() {
        return numbers.length == 3;
    }

    /** This version with other build metadata, or with none if that is empty. */
    public Version withBuild(String metadata) {
        if (!metadata.isEmpty()) {
            WrittenVersion.checkLabel(metadata, '+');
        }
        return new Version(numbers, prerelease, metadata);
    }

    /** The earliest pre-release that these numbers could have. */
    Version earliest() {
        return new Version(numbers, "0", "");
    }

    boolean hasNumbersOf(Version other) {
        return Arrays.equals(numbers, other.numbers);
    }

    @Override
    public int compareTo(Version other) {
        int shared = Math.min(numbers.length, other.numbers.length);
        for (int i = 0; i < shared; i++) {
            if (numbers[i] != other.numbers[i]) {
                return numbers[i] < other.numbers[i] ? -1 : 1;
            }
        }
        if (numbers.length != other.numbers.length) {
            return Integer.compare(numbers.length, other.numbers.length);
        }
        if (!isPrerelease() || !other.isPrerelease()) {
            return Boolean.compare(other.isPrerelease(), isPrerelease());
        }
        return PrereleaseOrder.compare(prerelease, other.prerelease);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Version version && hasNumbersOf(version) && prerelease.equals(version.prerelease);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(numbers) * 31 + prerelease.hashCode();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder().append(numbers[0]);
        for (int i = 1; i < numbers.length; i++) {
            text.append('.').append(numbers[i]);
        }
        if (isPrerelease()) {
            text.append('-').append(prerelease);
        }
        if (!build.isEmpty()) {
            text.append('+').append(build);
        }
        return text.toString();
    }
}
