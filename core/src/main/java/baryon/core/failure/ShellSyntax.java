package baryon.core.failure;

import java.util.ArrayList;
import java.util.List;

/** How each shell is given one word. Most words are spelled alike for cmd and PowerShell. */
enum ShellSyntax {
    SH("_-+./:@,="),
    CMD("_-+./:@\\"),
    POWERSHELL("_-+./:@\\");

    /** PowerShell takes each of these for a single quote. */
    private static final String APOSTROPHES = "'‘’‚‛";

    private final String plainSigns;

    ShellSyntax(String plainSigns) {
        this.plainSigns = plainSigns;
    }

    String quote(String word) {
        if (isPlain(word)) {
            return word;
        }
        return switch (this) {
            case SH -> "'" + word.replace("'", "'\\''") + "'";
            case CMD -> forCmd(word);
            case POWERSHELL ->
                word.matches("[^$`\"“”„]*")
                        ? '"' + word + '"'
                        : "'" + word.replaceAll("[" + APOSTROPHES + "]", "$0$0") + "'";
        };
    }

    /** Reads what {@link #quote} writes, and plain text in double quotes. */
    List<String> words(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        char open = 0;
        for (int i = 0; i < line.length(); i++) {
            char next = line.charAt(i);
            if (open == 0 && Character.isWhitespace(next)) {
                if (word != null) {
                    words.add(word.toString());
                }
                word = null;
                continue;
            }
            word = word != null ? word : new StringBuilder();
            if (standsForNext(line, i, open)) {
                word.append(line.charAt(++i));
            } else if (open == 0 ? next == '"' || (next == '\'' && this != CMD) : next == open) {
                open = open == 0 ? next : 0;
            } else {
                word.append(next);
            }
        }
        if (word != null) {
            words.add(word.toString());
        }
        return words;
    }

    /** Whether a character only says that the one after it is text. */
    private boolean standsForNext(String line, int index, char open) {
        if (index + 1 == line.length()) {
            return false;
        }
        char sign = line.charAt(index);
        boolean doubled = open != 0 && sign == line.charAt(index + 1);
        return switch (this) {
            case SH -> open == 0 && sign == '\\';
            case CMD ->
                open == 0 ? sign == '^' : doubled && line.substring(index).matches("(?s)\\\\*\".*");
            case POWERSHELL -> doubled && open == '\'' && APOSTROPHES.indexOf(sign) >= 0;
        };
    }

    private boolean isPlain(String word) {
        // In PowerShell, a word that starts with @ names a variable.
        boolean plain = !word.isEmpty() && (this == SH || word.charAt(0) != '@');
        for (int i = 0; i < word.length(); i++) {
            plain &= Character.isLetterOrDigit(word.charAt(i)) || plainSigns.indexOf(word.charAt(i)) >= 0;
        }
        return plain;
    }

    /** cmd expands %NAME% even between quotes, and a backslash before a quote would escape it. */
    private static String forCmd(String word) {
        boolean expands = word.indexOf('%') != word.lastIndexOf('%');
        String escaped = word.replaceAll(expands ? "(\\\\+)(?=[\"%]|$)" : "(\\\\+)(?=\"|$)", "$1$1")
                .replace("\"", "\"\"");
        return '"' + (expands ? escaped.replace("%", "\"^%\"") : escaped) + '"';
    }
}
