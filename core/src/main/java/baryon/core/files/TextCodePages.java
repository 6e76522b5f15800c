package baryon.core.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Chooses the code page of text that is not Unicode. Nothing in the bytes names it, so it goes by what reads well. */
final class TextCodePages {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final List<String> OTHERS = List.of("windows-1251", "x-windows-949", "GBK", "windows-31j");

    /** A letter or sign outside ASCII. */
    private static final String HIGH = "[^\\x00-\\x7F\\xA0]";

    /** Accents stand among plain letters, and signs do not stand inside words. */
    private static final Pattern UNLIKE_LATIN = Pattern.compile("[ƒ‰†‡ˆ˜¤¦¨¬¯¸]|‚" + HIGH + "|[" + HIGH + "&&\\p{L}]{4}"
            + "|(?<![A-Za-z]|" + HIGH + ")(?=.?\\p{L})" + HIGH + "{2,}+(?![A-Za-z])"
            + "|\\p{L}[" + HIGH + "&&[^\\p{L}‘’–—…·´×]]\\p{L}");

    /** A word keeps to one alphabet, and has no capital after a small letter. */
    private static final Pattern UNLIKE_OTHER_ALPHABET = Pattern.compile("[A-Za-z][" + HIGH + "&&\\p{L}]|[" + HIGH
            + "&&\\p{L}][A-Za-z]|[" + HIGH + "&&\\p{Ll}]\\p{Lu}|\\p{L}[" + HIGH + "&&[^\\p{L}’–—…]]\\p{L}|[ЃѓЂђ]");

    private TextCodePages() {}

    /** One that gives the same bytes when the text is saved again. */
    static Charset choose(byte[] bytes, Charset own) {
        List<Charset> possible = new ArrayList<>();
        for (Charset likely : List.of(own, WESTERN)) {
            if (keeps(bytes, likely)) {
                if (readsWell(new String(bytes, likely), likely)) {
                    return likely;
                }
                possible.add(likely);
            }
        }
        if (!own.equals(WESTERN) && possible.contains(own)) {
            return own;
        }
        for (String name : OTHERS) {
            if (Charset.isSupported(name) && keeps(bytes, Charset.forName(name))) {
                Charset other = Charset.forName(name);
                if (readsWell(new String(bytes, other), other)) {
                    return other;
                }
                possible.add(other);
            }
        }
        return possible.isEmpty() ? StandardCharsets.ISO_8859_1 : possible.get(0);
    }

    private static boolean keeps(byte[] bytes, Charset charset) {
        return Arrays.equals(new String(bytes, charset).getBytes(charset), bytes);
    }

    /** The double-byte pages read nearly any bytes, so there it means that only the everyday characters occur. */
    static boolean readsWell(String text, Charset charset) {
        return switch (charset.name()) {
            case "windows-1250", "windows-1252", "windows-1254", "windows-1257" ->
                !UNLIKE_LATIN.matcher(text).find();
            case "x-windows-949" ->
                isWithin(text, "EUC-KR") && text.codePoints().noneMatch(Character::isIdeographic);
            case "GBK" -> isWithin(text, "GB2312");
            case "windows-31j" ->
                text.chars().allMatch(c -> c < 0x80 || (Character.toString(c).getBytes(charset)[0] & 0xFF) <= 0x98);
            default -> !UNLIKE_OTHER_ALPHABET.matcher(text).find();
        };
    }

    private static boolean isWithin(String text, String charset) {
        return Charset.forName(charset).newEncoder().canEncode(text);
    }
}
