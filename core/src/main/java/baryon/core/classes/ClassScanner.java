package baryon.core.classes;

import baryon.core.lexer.Lexer;
import baryon.core.lexer.Lexer.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the classes in a source file without compiling it. A flaw refuses an install, so it reports only what sclang is
 * sure to reject, and forgives what sclang forgives: a file may end in an open comment or string, or half a heading.
 */
public final class ClassScanner {
    private final byte[] source;
    private final Lexer tokens;
    private final List<ClassDefinition> classes = new ArrayList<>();
    private final LineNumbers lines;
    private final boolean readsMethods;
    private final List<ClassBody> bodies = new ArrayList<>();
    private int[] openBrackets = new int[32];
    private String className = "";
    private ClassFile.@Nullable Flaw flaw;

    private ClassScanner(byte[] source, boolean readsMethods) {
        this.readsMethods = readsMethods;
        this.lines = new LineNumbers(source);
        this.source = source;
        this.tokens = new Lexer(source);
    }

    public static List<ClassDefinition> scan(byte[] source) {
        return outline(source, false).classes();
    }

    /** Taking the methods on trust is several times quicker than reading them. */
    static ScanResult outline(byte[] source, boolean readsMethods) {
        boolean rich = RtfSource.isRich(source);
        // The reading of rich text is close to sclang's, but not close enough to accuse a file.
        ClassScanner scanner = new ClassScanner(rich ? RtfSource.plain(source) : source, readsMethods && !rich);
        scanner.file();
        return new ScanResult(List.copyOf(scanner.classes), List.copyOf(scanner.bodies), rich ? null : scanner.flaw);
    }

    private void file() {
        boolean extending = false;
        boolean more = true;
        while (more) {
            className = "";
            Kind kind = tokens.next();
            extending |= tokens.is('+');
            more = switch (kind) {
                case END -> false;
                case CLASS_NAME ->
                    extending ? fail("only extensions may follow an extension in one file") : definition();
                case CLOSE -> fail("this '" + tokens.first() + "' closes nothing");
                default -> tokens.is('+') ? extension() : fail(looseCode());
            };
        }
    }

    private String looseCode() {
        String text = tokens.text();
        if (Character.isUpperCase(tokens.first()) && text.endsWith(":")) {
            return "a space must stand between " + text.substring(0, text.length() - 1) + " and its colon";
        }
        return "there is code outside a class";
    }

    private boolean definition() {
        String name = tokens.text();
        int line = lines.of(tokens.start());
        className = name;
        Kind kind = afterName();
        if (kind == Kind.OPEN && tokens.first() == '[') {
            if (!skipBrackets()) {
                return false;
            }
            kind = tokens.next();
        }
        String superclass = null;
        if (kind == Kind.OTHER && tokens.is(':')) {
            kind = tokens.next();
            if (kind != Kind.CLASS_NAME) {
                return kind != Kind.END && fail("the name of a superclass must follow the colon");
            }
            superclass = tokens.text();
            kind = afterName();
        }
        if (!opensBody(kind)) {
            className = "";
            return kind != Kind.END && fail("there is code outside a class");
        }
        classes.add(new ClassDefinition(name, superclass, line));
        return body(false);
    }

    /** When a name ends the file, sclang reads its last letter again as a word of its own. */
    private Kind afterName() {
        return tokens.touchesEnd() ? Kind.OTHER : tokens.next();
    }

    private boolean extension() {
        Kind kind = tokens.next();
        if (kind != Kind.CLASS_NAME) {
            return kind != Kind.END && fail("the name of a class must follow '+'");
        }
        className = tokens.text();
        return opensBody(tokens.next()) ? body(true) : fail("'{' must follow '+ " + className + "'");
    }

    private boolean opensBody(Kind kind) {
        return kind == Kind.OPEN && tokens.first() == '{';
    }

    /** Reads from an opening brace to its partner. False when the end of the class cannot be found. */
    private boolean body(boolean extension) {
        int open = tokens.start();
        // The methods of Object show which syntax this SuperCollider has.
        boolean whole = readsMethods || (!extension && className.equals("Object"));
        BaseGrammar.Rejection rejection = null;
        try {
            bodies.add(new BodyParser(tokens, lines, className, extension).parse(whole));
            if (whole) {
                return true;
            }
        } catch (BaseGrammar.Rejection e) {
            rejection = e;
        }
        // A bracket without its partner explains more than the place at which the grammar stumbles.
        tokens.rewind(open);
        boolean closed = skipBrackets();
        if (closed && readsMethods && rejection != null && rejection.isCertain()) {
            failAt(rejection.offset(), rejection.explanation());
        }
        return closed;
    }

    /** Moves past the partner of the bracket just read. */
    private boolean skipBrackets() {
        int depth = 0;
        for (Kind kind = Kind.OPEN; kind != Kind.END; kind = tokens.nextBracket()) {
            if (kind == Kind.OPEN) {
                if (depth == openBrackets.length) {
                    openBrackets = Arrays.copyOf(openBrackets, depth * 2);
                }
                openBrackets[depth++] = tokens.start();
            } else if (kind == Kind.CLOSE) {
                int open = openBrackets[--depth];
                if ("([{".indexOf(source[open]) != ")]}".indexOf(tokens.first())) {
                    return fail("this '" + tokens.first() + "' does not match the '" + (char) source[open]
                            + "' of line " + lines.of(open));
                }
                if (depth == 0) {
                    return true;
                }
            }
        }
        if (source[openBrackets[0]] == '[') {
            // The file ended inside a heading.
            return false;
        }
        int open = openBrackets[depth - 1];
        return tokens.unclosed().isEmpty()
                ? failAt(open, "this '" + (char) source[open] + "' is never closed")
                : fail("this " + tokens.unclosed() + " is never closed");
    }

    private boolean fail(String cause) {
        return failAt(tokens.start(), cause);
    }

    /** Always false, so that a step can give up in one line. */
    private boolean failAt(int offset, String cause) {
        if (flaw != null) {
            return false;
        }
        boolean wide = source.length > 3 && (source[1] == 0 || (source[0] == (byte) 0xFF && source[3] == 0));
        flaw = new ClassFile.Flaw(
                className, lines.of(offset), wide ? "it is saved as UTF-16, which sclang cannot read" : cause);
        return false;
    }
}
