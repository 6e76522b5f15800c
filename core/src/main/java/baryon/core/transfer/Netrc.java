package baryon.core.transfer;

import baryon.core.files.Text;
import baryon.core.host.Host;
import baryon.core.settings.Credential;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The logins in {@code ~/.netrc}, as curl reads them for git. */
final class Netrc {
    /** A comment, a macro with its lines, a quoted word or a plain one. */
    private static final Pattern WORD =
            Pattern.compile("(?m)^[ \\t]*#.*|macdef\\s(?s:.*?)(?:\\n\\r?\\n|\\z)|\"((?:[^\"\\\\]|\\\\.)*+)\"|(\\S+)");

    private Netrc() {}

    static @Nullable Credential login(Host host, Path home, String machine) throws IOException {
        String named = host.variable("NETRC");
        for (String name : named != null ? List.of(named) : List.of(".netrc", "_netrc")) {
            Path file = host.resolve(home, name);
            if (Files.isRegularFile(file) && Files.isReadable(file)) {
                return find(Text.read(file).content(), machine);
            }
        }
        return null;
    }

    static @Nullable Credential find(String text, String machine) {
        boolean inside = false;
        String user = "";
        String password = null;
        for (Iterator<String> words = words(text).iterator(); words.hasNext(); ) {
            String key = words.next();
            boolean paired = List.of("machine", "login", "password", "account").contains(key);
            String value = paired && words.hasNext() ? words.next() : "";
            if (key.equals("machine") || key.equals("default")) {
                if (password != null) {
                    break;
                }
                inside = key.equals("default") || value.equalsIgnoreCase(machine);
                user = "";
            } else if (inside && key.equals("login")) {
                user = value;
            } else if (inside && key.equals("password")) {
                password = value;
            }
        }
        return password == null ? null : new Credential(user, password);
    }

    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            if (word.group(1) != null) {
                words.add(word.group(1).replaceAll("\\\\(.)", "$1"));
            } else if (word.group(2) != null) {
                words.add(word.group(2));
            }
        }
        return words;
    }
}
