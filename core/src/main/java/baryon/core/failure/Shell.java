package baryon.core.failure;

/** Words inside the commands that hints offer, written so that they can be pasted into a shell. */
public final class Shell {
    private Shell() {}

    public static String quote(Object word) {
        String text = word.toString();
        boolean plain = !text.isEmpty();
        for (int i = 0; i < text.length(); i++) {
            plain &= Character.isLetterOrDigit(text.charAt(i)) || "_-+./:@,=".indexOf(text.charAt(i)) >= 0;
        }
        return plain ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
