package baryon.core.piece.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the lines that install quarks in a file of another language: a shell script, a Dockerfile, a README. */
final class InstallLines {
    private static final Pattern SET_UP = Pattern.compile(
            ".*\\.(sh|bash|zsh|command|bat|cmd|ps1|nix|ya?ml|py|rb|tidal|hs|el|lua)|(docker|container|make|vagrant|just)file(\\..*)?");
    private static final Pattern OTHER =
            Pattern.compile(".*\\.(md|markdown|org|rst|adoc|json|toml|js|ts|clj|dockerfile)");
    private static final Pattern CALL = Pattern.compile(
            "\\bQuarks?\\s*[.(]|(?<![\\w.])include\\s*\\(|(#?\\[[^\\[\\]]*]\\s*\\.do\\b)|\"[\\w-]+\"\\.include\\b");
    private static final Pattern CLONE =
            Pattern.compile("\\bgit\\s+clone\\s[^\\n;&|]*?((?:[a-z]+://|git@)[^\\s\"'`;&|)]+)");

    /** As far as a call's arguments are looked for. */
    private static final int REACH = 2000;

    private InstallLines() {}

    /** Whether a file in a folder is of a kind that sets up a machine. The name is in lower case. */
    static boolean isSetUpFile(String name) {
        return SET_UP.matcher(name).matches();
    }

    /** Whether a file is not sclang, so that its capitalised words are no classes. */
    static boolean isForeign(String name, String text) {
        boolean otherProgram =
                text.startsWith("#!") && !text.lines().findFirst().orElse("").contains("sclang");
        return otherProgram || isSetUpFile(name) || OTHER.matcher(name).matches();
    }

    /** As {@link QuarksCalls#in} gives them. The sclang in such a file mostly stands inside a string. */
    static Set<String> quarks(String text) {
        Set<String> references = new LinkedHashSet<>();
        String lower = text.toLowerCase(Locale.ROOT);
        if (!lower.contains("quark") && !lower.contains("sclang") && !lower.contains("supercollider")) {
            return references;
        }
        String code = withoutComments(text).replaceAll("\\\\+([\"'])", "$1").replace("`\"", "\"");
        for (Matcher call = CALL.matcher(code); call.find(); ) {
            references.addAll(
                    QuarksCalls.atStartOf(code.substring(call.start(), Math.min(code.length(), call.end() + REACH))));
        }
        // A variable of the script, or a word that stands for the reader's own.
        references.removeIf(reference -> reference.matches(".*[$%{<].*"));
        return references;
    }

    static List<String> cloned(String text) {
        return CLONE.matcher(withoutComments(text))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static String withoutComments(String text) {
        return text.replaceAll("(?im)^[ \\t]*(#(?!\\[)|//|rem ).*$", "");
    }
}
