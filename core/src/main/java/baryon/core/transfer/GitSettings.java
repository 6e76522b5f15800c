package baryon.core.transfer;

import baryon.core.failure.BaryonException;
import baryon.core.files.Text;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.report.Reporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.jspecify.annotations.Nullable;

/** The user's own git configuration: the system's, the home's and the environment's, and never a repository's. */
public final class GitSettings {
    private static final int DEEPEST_INCLUDE = 10;
    private static final Set<String> FALSE = Set.of("false", "no", "off", "0");
    private static final List<String> MAC_SYSTEM = List.of(
            "Library/Developer/CommandLineTools/usr/share/git-core/gitconfig",
            "Applications/Xcode.app/Contents/Developer/usr/share/git-core/gitconfig",
            "etc/gitconfig",
            "usr/local/etc/gitconfig",
            "opt/homebrew/etc/gitconfig");

    private final Host host;
    private final Reporter reporter;
    private final List<Config> files = new ArrayList<>();

    GitSettings(Host host, Reporter reporter) {
        this.host = host;
        this.reporter = reporter;
        for (Path file : systemFiles()) {
            read(file, 0);
        }
        for (Path file : userFiles()) {
            read(file, 0);
        }
        readEnvironment();
    }

    private List<Path> systemFiles() {
        String off = host.variable("GIT_CONFIG_NOSYSTEM");
        String named = host.variable("GIT_CONFIG_SYSTEM");
        List<Path> found = new ArrayList<>();
        if (off != null && !isFalse(off)) {
            return found;
        }
        if (named != null) {
            found.add(host.resolve(host.workingDirectory(), named));
        } else if (host.os() == Os.WINDOWS) {
            Path git = UserPrograms.gitForWindows(host);
            if (git != null) {
                found.add(git.resolve("etc/gitconfig"));
            }
        } else {
            for (String path : host.os() == Os.OSX ? MAC_SYSTEM : List.of("etc/gitconfig")) {
                found.add(host.root().resolve(path));
            }
        }
        return found;
    }

    private List<Path> userFiles() {
        String named = host.variable("GIT_CONFIG_GLOBAL");
        return named != null
                ? List.of(host.resolve(host.workingDirectory(), named))
                : List.of(folder().resolve("config"), home().resolve(".gitconfig"));
    }

    /** Git for Windows prefers HOME too. */
    Path home() {
        String home = host.variable("HOME");
        return home != null ? host.workingDirectory().resolve(home) : host.home();
    }

    /** Git's folder among the user's configuration. */
    Path folder() {
        String base = host.variable("XDG_CONFIG_HOME");
        return home().resolve(base != null ? base : ".config").resolve("git");
    }

    private void read(Path file, int depth) {
        if (depth > DEEPEST_INCLUDE || !Files.isRegularFile(file)) {
            return;
        }
        try {
            Config config = new Config();
            config.fromText(Text.read(file).content().replace("\r\n", "\n"));
            files.add(config);
            for (String included : config.getStringList("include", null, "path")) {
                read(host.resolve(file.resolveSibling(""), Objects.requireNonNullElse(included, "")), depth + 1);
            }
        } catch (IOException | ConfigInvalidException | BaryonException | InvalidPathException e) {
            // The parser's message may quote a line that holds a password.
            reporter.note("Git's settings in " + file + " cannot be read, and are not used.");
        }
    }

    private void readEnvironment() {
        String count = host.variable("GIT_CONFIG_COUNT");
        for (int i = 0; count != null && count.matches("\\d{1,4}") && i < Integer.parseInt(count); i++) {
            String key = Objects.requireNonNullElse(host.variable("GIT_CONFIG_KEY_" + i), "");
            int first = key.indexOf('.');
            int last = key.lastIndexOf('.');
            if (first > 0) {
                Config config = new Config();
                config.setString(
                        key.substring(0, first),
                        first == last ? null : key.substring(first + 1, last),
                        key.substring(last + 1),
                        Objects.requireNonNullElse(host.variable("GIT_CONFIG_VALUE_" + i), ""));
                files.add(config);
            }
        }
    }

    /** The URL after the longest {@code url.BASE.insteadOf} that it starts with. */
    public String rewritten(String url) {
        String result = url;
        int longest = 0;
        for (Config config : files) {
            for (String base : config.getSubsections("url")) {
                for (String prefix : values(config, "url", base, "insteadOf")) {
                    if (prefix.length() > longest && url.startsWith(prefix)) {
                        longest = prefix.length();
                        result = base + url.substring(longest);
                    }
                }
            }
        }
        return result;
    }

    /** The last value of a key that has no subsection. */
    public @Nullable String value(String section, String name) {
        String found = null;
        for (Config config : files) {
            for (String value : values(config, section, null, name)) {
                found = value;
            }
        }
        return found;
    }

    /** The value from the subsection whose URL fits best. */
    @Nullable
    String forUrl(String section, ServerAddress.Remote url, String name) {
        String found = value(section, name);
        int best = 0;
        for (Config config : files) {
            for (String pattern : config.getSubsections(section)) {
                int fit = fit(pattern, url);
                for (String value : values(config, section, pattern, name)) {
                    if (fit >= best) {
                        best = fit;
                        found = value;
                    }
                }
            }
        }
        return found;
    }

    /** Every value that applies to a URL, after the last empty one. */
    List<String> allForUrl(String section, ServerAddress.Remote url, String name) {
        List<String> found = new ArrayList<>();
        for (Config config : files) {
            found.addAll(values(config, section, null, name));
            for (String pattern : config.getSubsections(section)) {
                if (fit(pattern, url) >= 0) {
                    found.addAll(values(config, section, pattern, name));
                }
            }
        }
        return found.subList(found.lastIndexOf("") + 1, found.size());
    }

    static boolean isFalse(@Nullable String value) {
        return value != null && FALSE.contains(value.toLowerCase(Locale.ROOT));
    }

    private static List<String> values(Config config, String section, @Nullable String subsection, String name) {
        List<String> values = new ArrayList<>();
        for (String value : config.getStringList(section, subsection, name)) {
            values.add(Objects.requireNonNullElse(value, ""));
        }
        return values;
    }

    /** How closely a pattern such as {@code https://*.example.org/team} fits a URL; negative if not at all. */
    private static int fit(String pattern, ServerAddress.Remote url) {
        String scheme = url.origin().getScheme() + "://";
        String full = pattern.contains("://") ? pattern : scheme + pattern;
        String origin = Urls.origin(full);
        if (!origin.toLowerCase(Locale.ROOT).startsWith(scheme)) {
            return -1;
        }
        String server = origin.substring(Math.max(scheme.length(), origin.lastIndexOf('@') + 1));
        String[] wanted = (server.matches(".*:\\d+") ? server : server + ":" + url.usualPort())
                .toLowerCase(Locale.ROOT)
                .split("\\.", -1);
        String[] actual = (url.host() + ":" + url.port()).split("\\.", -1);
        boolean same = wanted.length == actual.length;
        for (int i = 0; same && i < wanted.length; i++) {
            same = wanted[i].equals("*") || wanted[i].equals(actual[i]);
        }
        String folder = Urls.legal(full.substring(origin.length())).replaceFirst("/*$", "/");
        return same && ("/" + url.path() + "/").startsWith(folder)
                ? 2 * folder.length() - (server.contains("*") ? 1 : 0)
                : -1;
    }
}
