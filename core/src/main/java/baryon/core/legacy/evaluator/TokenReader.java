package baryon.core.legacy.evaluator;

import baryon.core.legacy.evaluator.Token.Kind;
import baryon.core.lexer.Lexer;
import java.util.ArrayList;
import java.util.List;

/** Collects the lexer's tokens with their values and places, and remarks on the quotes and comments that were left open. */
final class TokenReader {
    private static final int MAX_TOKENS = 200_000;
    private static final int LONGEST_NAME = 256;

    private final String source;
    private final Lexer lexer;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private boolean lostQuote;
    private int countedTo;
    private int line = 1;
    private int lineStart;

    private TokenReader(String source, boolean stringsEndWithLine) {
        this.source = source;
        this.lexer = new Lexer(source, stringsEndWithLine);
    }

    /** The tokens, with END last. */
    static List<Token> read(String source, List<Remark> remarks) {
        TokenReader reader = new TokenReader(source, /* stringsEndWithLine= */ false);
        reader.readAll();
        if (reader.lostQuote) {
            reader = new TokenReader(source, /* stringsEndWithLine= */ true);
            reader.readAll();
        }
        remarks.addAll(reader.remarks);
        return reader.tokens;
    }

    private void readAll() {
        while (tokens.size() < MAX_TOKENS && lexer.next() != Lexer.Kind.END) {
            take(lexer.start());
        }
        int hidden = lexer.unclosed().equals("comment") ? source.indexOf("dependencies", lexer.start()) : -1;
        if (hidden >= 0) {
            remark(
                    lexer.start(),
                    "this comment is never closed, and hides " + Remark.quote(source, hidden, lexer.end()));
        }
        if (!lexer.touchesEnd()) {
            remark(lexer.end(), "the rest is not read, as it passes the limit of " + MAX_TOKENS + " words");
        }
        add(Kind.END, "", lexer.end());
    }

    private void take(int start) {
        char first = source.charAt(start);
        String text = source.substring(start, lexer.end());
        if (lexer.isString() || first == '\'') {
            add(first == '\'' ? Kind.SYMBOL : Kind.STRING, quoted(start), start);
        } else if (first == '\\') {
            add(Kind.SYMBOL, text.substring(1), start);
        } else if (lexer.kind() == Lexer.Kind.KEYWORD) {
            add(Kind.KEYWORD, shortened(text.substring(0, text.length() - 1)), start);
        } else if (Character.isLetter(first) || first == '_' || (first == '~' && text.length() > 1)) {
            add(lexer.kind() == Lexer.Kind.CLASS_NAME ? Kind.CLASS_NAME : Kind.NAME, shortened(text), start);
        } else if (lexer.kind() == Lexer.Kind.OPERATOR || lexer.is('=') || lexer.is("<-")) {
            add(Kind.OPERATOR, text, start);
        } else {
            add(lexer.kind() == Lexer.Kind.NUMBER ? Kind.NUMBER : Kind.MARK, text, start);
        }
    }

    private static String shortened(String word) {
        return word.substring(0, Math.min(word.length(), LONGEST_NAME));
    }

    private String quoted(int start) {
        boolean closed = lexer.unclosed().isEmpty();
        String text = Lexer.unescaped(source.substring(start + 1, lexer.end() - (closed ? 1 : 0)));
        lostQuote |= lexer.first() == '"' && (!closed || endsWhereDependenciesStart(text));
        if (closed) {
            return text;
        }
        if (lexer.isString() && remarks.isEmpty()) {
            remark(start, "this string is not closed, so it is read to the end of its line");
        }
        // The comma, and perhaps a bracket, were meant to come after the quote.
        int length = text.length();
        while (length > 0 && ",]) \t".indexOf(text.charAt(length - 1)) >= 0) {
            length--;
        }
        lexer.resumeAt(lexer.end() - (text.length() - length));
        return text.substring(0, length);
    }

    private static boolean endsWhereDependenciesStart(String text) {
        int key = text.lastIndexOf("ependencies");
        return key > 0 && text.substring(key).matches("ependencies'?\\s*+:\\s*+#?\\[\\s*+");
    }

    private void add(Kind kind, String text, int start) {
        countLines(start);
        tokens.add(new Token(kind, text, start, lexer.end(), line, start - lineStart + 1));
    }

    private void remark(int start, String message) {
        countLines(start);
        remarks.add(new Remark(line, start - lineStart + 1, message));
    }

    private void countLines(int upTo) {
        for (; countedTo < upTo; countedTo++) {
            char c = source.charAt(countedTo);
            if ((c == '\n' || c == '\r') && !source.startsWith("\r\n", countedTo)) {
                line++;
                lineStart = countedTo + 1;
            }
        }
    }
}
