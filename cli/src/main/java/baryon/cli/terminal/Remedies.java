package baryon.cli.terminal;

import baryon.core.failure.Shell;
import baryon.core.settings.SettingKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The commands in a message that a program can offer as buttons. */
public final class Remedies {
    private static final Pattern COMMAND = Pattern.compile("`baryon ([^`]+)`");
    private static final Pattern PLACEHOLDER =
            Pattern.compile("(NAME|PATH|FILE|DIR|URL|TAG|RANGE|VERSION|DATE|COMMIT|BRANCH|LOCATION|\\.\\.\\.|…)+");

    /** A message may quote a package's text, so no button changes a setting, runs code or publishes. */
    private static final Set<String> VERBS = Set.of(
            "add", "remove", "update", "install", "lock", "init", "use", "import", "verify", "clean", "index", "doctor",
            "undo");

    private Remedies() {}

    /** The arguments of each complete command that stands in backquotes. */
    public static List<List<String>> in(List<String> texts) {
        List<List<String>> commands = new ArrayList<>();
        for (String text : texts) {
            for (Matcher found = COMMAND.matcher(text); found.find(); ) {
                List<String> words = Shell.words(found.group(1));
                if (isComplete(words) && !commands.contains(words)) {
                    commands.add(words);
                }
            }
        }
        return commands;
    }

    private static boolean isComplete(List<String> words) {
        int verb = !words.isEmpty() && words.get(0).equals("-C") ? 2 : 0;
        return verb < words.size()
                && VERBS.contains(words.get(verb))
                && words.stream().noneMatch(word -> PLACEHOLDER.matcher(word).matches() || isSetting(word));
    }

    private static boolean isSetting(String word) {
        String flag = word.replace('_', '-').replaceFirst("=.*", "");
        return Stream.of(SettingKey.values())
                .anyMatch(key -> !key.isSwitch() && key.flag().equals(flag));
    }
}
