package baryon.core.classes;

import baryon.core.files.Text;
import baryon.core.lexer.Lexer;
import baryon.core.lexer.Lexer.Kind;
import java.util.LinkedHashMap;
import java.util.Map;

/** Finds the classes that code names. It needs no grammar, so a piece with syntax errors is still read. */
public final class ClassUses {
    private static final String METACLASS = "Meta_";

    private ClassUses() {}

    /** The text of a source file in any encoding, or in the rich text that early versions of SuperCollider saved. */
    public static String text(byte[] source) {
        return Text.decode(RtfSource.isRich(source) ? RtfSource.plain(source) : source)
                .content();
    }

    /**
     * Each class with the line that first names it, in that order. Superclasses and extended classes count, and so do
     * the classes that the source defines. Comments, strings, symbols, keys and prose do not.
     */
    public static Map<String, Integer> of(byte[] source) {
        String text = text(source);
        Lexer tokens = Lexer.forgiving(text);
        LineNumbers lines = new LineNumbers(oneByteEach(text));
        Map<String, Integer> uses = new LinkedHashMap<>();
        int wordLine = 0;
        tokens.next();
        while (tokens.kind() != Kind.END) {
            int line = isWord(tokens) ? lines.of(tokens.start()) : 0;
            String name = tokens.kind() == Kind.CLASS_NAME ? tokens.text() : null;
            int end = tokens.end();
            tokens.next();
            if (name != null) {
                // No code has two words side by side, but a note that was never made a comment does.
                boolean prose = wordLine == line || (isWord(tokens) && lines.of(tokens.start()) == line);
                if (!prose || isCalled(text, end)) {
                    uses.putIfAbsent(withoutMeta(name), line);
                }
            }
            wordLine = line;
        }
        return uses;
    }

    private static byte[] oneByteEach(String text) {
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Math.min(text.charAt(i), Byte.MAX_VALUE);
        }
        return bytes;
    }

    private static boolean isWord(Lexer tokens) {
        return tokens.kind() == Kind.CLASS_NAME || (tokens.kind() == Kind.NAME && tokens.first() != '~');
    }

    private static boolean isCalled(String text, int end) {
        return text.startsWith("(", end)
                || (text.startsWith(".", end)
                        && end + 1 < text.length()
                        && Character.isLowerCase(text.charAt(end + 1)));
    }

    private static String withoutMeta(String name) {
        return name.startsWith(METACLASS)
                        && name.length() > METACLASS.length()
                        && Character.isUpperCase(name.charAt(METACLASS.length()))
                ? name.substring(METACLASS.length())
                : name;
    }
}
