package baryon.core.plugin;

import baryon.core.host.Os;
import baryon.core.plugin.internal.PluginApi;

/** The numbers that a version starts with. What follows them does not count: a build for 3.13a loads in 3.13.0-rc1. */
record MinimumVersion(int major, int minor, int patch) implements Comparable<MinimumVersion> {
    private static final int LARGEST = 100_000_000;

    static boolean isNumbered(String word) {
        int start = word.startsWith("v") ? 1 : 0;
        return start < word.length() && isDigit(word.charAt(start));
    }

    static MinimumVersion of(String text) {
        int[] numbers = new int[3];
        int part = 0;
        for (int i = text.startsWith("v") ? 1 : 0; i < text.length() && part < numbers.length; i++) {
            char c = text.charAt(i);
            if (c == '.') {
                part++;
            } else if (isDigit(c)) {
                numbers[part] = Math.min(LARGEST, numbers[part] * 10 + (c - '0'));
            } else {
                break;
            }
        }
        return new MinimumVersion(numbers[0], numbers[1], numbers[2]);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The plugin API that goes with this version of SuperCollider. */
    PluginApi pluginApi(Os os) {
        return PluginApi.of(os, major, minor);
    }

    @Override
    public int compareTo(MinimumVersion other) {
        if (major != other.major) {
            return Integer.compare(major, other.major);
        }
        return minor != other.minor ? Integer.compare(minor, other.minor) : Integer.compare(patch, other.patch);
    }
}
