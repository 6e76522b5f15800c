package baryon.core.failure;

/** How each shell is given one word. Most words are spelled alike for cmd and PowerShell. */
enum ShellSyntax {
    SH("_-+./:@,="),
    CMD("_-+./:@\\"),
    POWERSHELL("_-+./:@\\");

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
                word.matches("[^$`\"“”„]*") ? '"' + word + '"' : "'" + word.replaceAll("['‘’‚‛]", "$0$0") + "'";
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
