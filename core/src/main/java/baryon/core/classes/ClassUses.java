package baryon.core.classes;

import baryon.core.files.Text;
import baryon.core.lexer.Lexer;
import baryon.core.lexer.Lexer.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the classes that code names. It needs no grammar, so a piece with syntax errors is still read. */
public final class ClassUses {
    private static final String METACLASS = "Meta_";

    /** A capitalised word, and whether a message or arguments follow it. */
    private record Mention(String name, int line, boolean called) {}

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
        List<Mention> mentions = new ArrayList<>();
        // Pieces hold notes that were never made comments. Code has two words side by side only in |a b| and a +.x b.
        BitSet prose = new BitSet();
        int wordLine = 0;
        int barLine = 0;
        boolean afterDot = false;
        for (Kind kind = tokens.next(); kind != Kind.END; kind = tokens.next()) {
            int line = lines.of(tokens.start());
            boolean word = kind == Kind.CLASS_NAME || (kind == Kind.NAME && tokens.first() != '~');
            if (word && wordLine == line && barLine != line) {
                prose.set(line);
            }
            if (kind == Kind.CLASS_NAME) {
                mentions.add(new Mention(withoutMeta(tokens.text()), line, isCalled(text, tokens.end())));
            }
            wordLine = word && !afterDot ? line : 0;
            barLine = tokens.first() == '|' ? line : barLine;
            afterDot = tokens.is('.') && tokens.end() < text.length() && text.charAt(tokens.end()) > ' ';
        }
        Map<String, Integer> uses = new LinkedHashMap<>();
        for (Mention mention : mentions) {
            if (mention.called() || !prose.get(mention.line())) {
                uses.putIfAbsent(mention.name(), mention.line());
            }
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

    private static boolean isCalled(String text, int end) {
        if (end + 1 >= text.length()) {
            return false;
        }
        char next = text.charAt(end);
        return next == '(' || next == '{' || (next == '.' && Character.isLowerCase(text.charAt(end + 1)));
    }

    private static String withoutMeta(String name) {
        int rest = METACLASS.length();
        return name.startsWith(METACLASS) && name.length() > rest && Character.isUpperCase(name.charAt(rest))
                ? name.substring(rest)
                : name;
    }
}
