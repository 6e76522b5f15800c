package baryon.core.lexer;

/** The ways to write a number: {@code 1.5e-3}, {@code 0xFF}, {@code 16rA.8}, and the pitches {@code 2b} and {@code 2s50}. */
final class NumberLiterals {
    private final byte[] source;
    private final int limit;
    private int at;

    private NumberLiterals(byte[] source, int start, int limit) {
        this.source = source;
        this.at = start;
        this.limit = limit;
    }

    /** Where the number that starts with a digit at {@code start} ends. */
    static int end(byte[] source, int start, int limit) {
        NumberLiterals numeral = new NumberLiterals(source, start, limit);
        numeral.read();
        return numeral.at;
    }

    /** False for an exponent without its digits. */
    static boolean isWhole(byte[] source, int start, int end) {
        for (int i = start; i < end; i++) {
            if (source[i] == 'r' || source[i] == 'x') {
                return true;
            }
        }
        return "eE+-".indexOf(source[end - 1]) < 0;
    }

    private void read() {
        int value = 0;
        while (isDigit(at, 10)) {
            value = Math.min(Character.MAX_RADIX, value * 10 + source[at++] - '0');
        }
        if (take('r')) {
            inRadix(value);
        } else if (take('x')) {
            digits(16);
        } else if (take('b') || take('s')) {
            accidental((char) source[at - 1]);
        } else {
            decimal();
        }
    }

    private void inRadix(int radix) {
        digits(radix);
        if (take('.')) {
            while (isDigit(at, radix) && source[at] < 'a') {
                at++;
            }
        }
    }

    private void accidental(char sign) {
        if (isDigit(at, 10)) {
            digits(10);
        } else {
            while (at < limit && source[at] == sign) {
                at++;
            }
        }
    }

    private void decimal() {
        if (isDigit(at + 1, 10) && take('.')) {
            digits(10);
        }
        if (take('e') || take('E')) {
            if (!take('+')) {
                take('-');
            }
            digits(10);
        }
    }

    private void digits(int radix) {
        while (isDigit(at, radix)) {
            at++;
        }
    }

    private boolean isDigit(int offset, int radix) {
        int value = offset < limit && source[offset] > 0 ? Character.digit(source[offset], Character.MAX_RADIX) : -1;
        return value >= 0 && value < radix;
    }

    private boolean take(char c) {
        boolean found = at < limit && source[at] == c;
        at += found ? 1 : 0;
        return found;
    }
}
