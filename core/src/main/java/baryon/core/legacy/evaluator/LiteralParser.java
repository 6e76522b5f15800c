package baryon.core.legacy.evaluator;

import baryon.core.legacy.evaluator.Token.Kind;
import baryon.core.legacy.evaluator.Value.Constant;

/** Reads the expressions that hold no others: literals and names. */
final class LiteralParser {
    private static final int LONGEST_NUMBER = 40;

    private LiteralParser() {}

    static SyntaxNode read(TokenCursor cursor) {
        int from = cursor.index();
        boolean negative = cursor.peek().is("-") && cursor.peek(1).kind() == Kind.NUMBER;
        if (negative) {
            cursor.take();
        }
        Token token = cursor.peek();
        Value value =
                switch (token.kind()) {
                    case STRING -> string(cursor);
                    case SYMBOL -> new Value.Symbol(cursor.take().text());
                    case CLASS_NAME -> new Value.ClassName(cursor.take().text());
                    case NUMBER -> number((negative ? "-" : "") + cursor.take().text());
                    case NAME ->
                        switch (cursor.take().text()) {
                            case "nil" -> Constant.NIL;
                            case "true" -> Constant.TRUE;
                            case "false" -> Constant.FALSE;
                            default -> null;
                        };
                    default -> throw new TokenCursor.Stuck(TokenCursor.NOT_UNDERSTOOD);
                };
        Span span = cursor.since(from);
        return value == null ? new SyntaxNode.Variable(span, token.text()) : new SyntaxNode.Literal(span, value);
    }

    /** Strings that follow each other are one string. */
    private static Value string(TokenCursor cursor) {
        StringBuilder text = new StringBuilder(cursor.take().text());
        while (cursor.peek().kind() == Kind.STRING && !cursor.atKey()) {
            text.append(cursor.take().text());
        }
        return new Value.Chars(text.toString());
    }

    private static Value number(String typed) {
        boolean plain = typed.length() <= LONGEST_NUMBER && typed.indexOf('.') == typed.lastIndexOf('.');
        for (int i = 1; plain && i < typed.length(); i++) {
            plain = typed.charAt(i) == '.' || Character.isDigit(typed.charAt(i));
        }
        if (!plain) {
            throw new TokenCursor.Stuck("it is not a number");
        }
        return new Value.Numeral(Double.parseDouble(typed), typed);
    }
}
