package baryon.core.legacy.evaluator;

import baryon.core.legacy.evaluator.Token.Kind;
import java.util.List;

/** A script's tokens with their brackets paired, which lets a reader step over what it cannot understand. */
final class PairedTokens {
    private final List<Token> tokens;

    /** For an opening bracket, where it closes; zero when it never does. */
    private final int[] partners;

    private int firstUnpaired = -1;

    PairedTokens(List<Token> tokens) {
        this.tokens = tokens;
        this.partners = new int[tokens.size()];
        int[] open = new int[tokens.size()];
        int[] openOfSort = new int[3];
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.opens()) {
                open[depth++] = i;
                openOfSort[sort(i)]++;
            } else if (token.closes() && openOfSort[sort(i)] == 0) {
                unpaired(i);
            } else if (token.closes()) {
                for (depth--; sort(open[depth]) != sort(i); depth--) {
                    openOfSort[sort(open[depth])]--;
                    unpaired(open[depth]);
                }
                openOfSort[sort(i)]--;
                partners[open[depth]] = i;
            }
        }
        if (depth > 0) {
            unpaired(open[depth - 1]);
        }
    }

    private int sort(int bracket) {
        return "()[]{}".indexOf(get(bracket).text()) / 2;
    }

    private void unpaired(int bracket) {
        firstUnpaired = firstUnpaired < 0 ? bracket : firstUnpaired;
    }

    /** The token at an index; END for any index past the last. */
    Token get(int index) {
        return tokens.get(Math.min(index, tokens.size() - 1));
    }

    /** The index of END. */
    int end() {
        return tokens.size() - 1;
    }

    /** Where a span starts in the source. */
    int start(Span span) {
        return get(span.from()).start();
    }

    /** Where a span ends in the source. */
    int end(Span span) {
        return span.to() > span.from() ? get(span.to() - 1).end() : start(span);
    }

    /** The first bracket found to have no partner, or -1. */
    int firstUnpaired() {
        return firstUnpaired;
    }

    boolean isPaired(int opening) {
        return partners[opening] > 0;
    }

    /** The index after a token, or after the whole group that it opens. */
    int after(int index) {
        return Math.min(end(), Math.max(index, partners[index]) + 1);
    }

    boolean startsLine(int index) {
        return index == 0 || get(index - 1).line() < get(index).line();
    }

    /** How many tokens the key at an index takes up with its colon; zero when there is no key. */
    int keyLength(int index) {
        Kind kind = get(index).kind();
        if (kind == Kind.KEYWORD) {
            return 1;
        }
        boolean word = kind == Kind.SYMBOL || kind == Kind.STRING || kind == Kind.NAME;
        return word && get(index + 1).is(":") ? 2 : 0;
    }
}
