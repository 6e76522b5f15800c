package baryon.core.plugin;

/** The numbers that a version starts with. What follows them does not count: a build for 3.13a loads in 3.13.0-rc1. */
record MinimumVersion(int major, int minor, int patch) implements Comparable<MinimumVersion> {
    /** The plugin API of SuperCollider 3.9 to 3.14. */
    static final int CURRENT_API = 3;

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

    /** The plugin API of this version of SuperCollider. */
    int pluginApi() {
        if (compareTo(new MinimumVersion(3, 9, 0)) < 0) {
            return CURRENT_API - 1;
        }
        return compareTo(new MinimumVersion(3, 15, 0)) < 0 ? CURRENT_API : CURRENT_API + 1;
    }

    @Override
    public int compareTo(MinimumVersion other) {
        if (major != other.major) {
            return Integer.compare(major, other.major);
        }
        return minor != other.minor ? Integer.compare(minor, other.minor) : Integer.compare(patch, other.patch);
    }
}
