package baryon.resolver;

import java.util.Arrays;

/** A version as it was typed, which may leave numbers out (3.13) or open (3.x). Faults are worded as clauses. */
final class WrittenVersion {
    static final int MAX_LENGTH = 256;

    /** One less than an int holds, so that a range can always name the next version up. */
    private static final int MAX_NUMBER = Integer.MAX_VALUE - 1;

    private final int[] numbers;
    private final boolean wildcard;
    private final Version version;

    private WrittenVersion(int[] numbers, boolean wildcard, String prerelease, String build) {
        this.numbers = numbers;
        this.wildcard = wildcard;
        this.version = new Version(numbers, prerelease, build);
    }

    static WrittenVersion read(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("a version has at most " + MAX_LENGTH + " characters");
        }
        char[] chars = text.toCharArray();
        int[] numbers = new int[chars.length / 2 + 1];
        int count = 0;
        int wildcards = 0;
        int at = chars.length > 0 && (chars[0] == 'v' || chars[0] == 'V') ? 1 : 0;
        while (true) {
            if (at < chars.length && (chars[at] == 'x' || chars[at] == 'X' || chars[at] == '*')) {
                wildcards++;
                at++;
            } else {
                int start = at;
                while (at < chars.length && isDigit(chars[at])) {
                    at++;
                }
                numbers[count++] = number(chars, start, at);
                if (wildcards > 0) {
                    throw new IllegalArgumentException("a number cannot follow x or *");
                }
            }
            if (at == chars.length || chars[at] != '.') {
                break;
            }
            at++;
        }
        if (wildcards > 0 && (count + wildcards > 3 || at < chars.length)) {
            throw new IllegalArgumentException("x or * can only stand for the last of three numbers");
        }
        numbers = Arrays.copyOf(numbers, count);
        return at == chars.length
                ? new WrittenVersion(numbers, wildcards > 0, "", "")
                : labelled(numbers, text.substring(at));
    }

    private static int number(char[] chars, int start, int end) {
        if (start == end) {
            String rest = new String(chars, start, chars.length - start);
            throw new IllegalArgumentException(
                    rest.isEmpty() ? "a number is missing" : "'" + rest + "' stands where a number belongs");
        }
        if (chars[start] == '0' && end - start > 1) {
            throw new IllegalArgumentException("a number cannot start with 0");
        }
        long number = 0;
        for (int i = start; i < end; i++) {
            number = number * 10 + (chars[i] - '0');
            if (number > MAX_NUMBER) {
                throw new IllegalArgumentException("a number is larger than " + MAX_NUMBER);
            }
        }
        return (int) number;
    }

    private static WrittenVersion labelled(int[] numbers, String labels) {
        int plus = labels.indexOf('+');
        String prerelease = "";
        String build = "";
        if (labels.charAt(0) == '-') {
            prerelease = labels.substring(1, plus < 0 ? labels.length() : plus);
            checkLabel(prerelease, '-');
        } else if (plus != 0) {
            throw new IllegalArgumentException("'" + labels + "' cannot follow a number");
        }
        if (plus >= 0) {
            build = labels.substring(plus + 1);
            checkLabel(build, '+');
        }
        return new WrittenVersion(numbers, false, prerelease, build);
    }

    /** Checks what follows the sign: '-' for a pre-release, '+' for build metadata. */
    static void checkLabel(String label, char sign) {
        for (String part : label.split("\\.", -1)) {
            boolean valid = !part.isEmpty();
            boolean numeric = true;
            for (int i = 0; i < part.length(); i++) {
                char c = part.charAt(i);
                valid &= isDigit(c) || isLetter(c) || c == '-';
                numeric &= isDigit(c);
            }
            if (!valid) {
                throw new IllegalArgumentException(
                        "'" + sign + "' must be followed by letters, digits and hyphens, with single dots between");
            }
            if (sign == '-' && numeric && part.length() > 1 && part.charAt(0) == '0') {
                throw new IllegalArgumentException("a number cannot start with 0");
            }
        }
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    /** The version with zeros for the numbers that were not given. */
    Version version() {
        return version;
    }

    /** How many numbers were given. */
    int precision() {
        return numbers.length;
    }

    int numberAt(int index) {
        return numbers[index];
    }

    boolean hasWildcard() {
        return wildcard;
    }

    /** The first release that no longer starts with the first {@code kept} numbers. */
    Version next(int kept) {
        int[] next = Arrays.copyOf(numbers, kept);
        next[kept - 1]++;
        return new Version(next, "", "");
    }
}
