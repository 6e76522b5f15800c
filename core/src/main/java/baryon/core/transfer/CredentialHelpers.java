package baryon.core.transfer;

import baryon.core.files.Text;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import baryon.core.settings.Credential;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Asks git's credential helpers for a login that they have. They are never told to store or erase one. */
final class CredentialHelpers {
    /** A deleted repository asks for a login too, and must not open a window. */
    private static final Map<String, String> NO_QUESTIONS =
            Map.of("GIT_TERMINAL_PROMPT", "0", "GCM_INTERACTIVE", "never");

    private final Access access;
    private final GitSettings git;
    private final Reporter reporter;
    private final Map<String, Map<String, String>> answers = new HashMap<>();

    CredentialHelpers(Access access, GitSettings git, Reporter reporter) {
        this.access = access;
        this.git = git;
        this.reporter = reporter;
    }

    /** Each helper is asked each question once. */
    synchronized @Nullable Credential login(ServerAddress.Remote url) throws InterruptedIOException {
        Map<String, String> known = question(url);
        for (String helper : git.allForUrl("credential", url, "helper")) {
            String key = helper + known;
            if (!answers.containsKey(key)) {
                answers.put(key, ask(helper, known));
            }
            known.putAll(answers.get(key));
            String password = known.get("password");
            if (password != null) {
                return new Credential(known.getOrDefault("username", ""), password);
            }
        }
        return null;
    }

    private Map<String, String> question(ServerAddress.Remote url) {
        Map<String, String> known = new LinkedHashMap<>();
        known.put("protocol", url.origin().getScheme());
        known.put("host", url.origin().getRawAuthority());
        String byPath = git.forUrl("credential", url, "useHttpPath");
        if (byPath != null && !GitSettings.isFalse(byPath)) {
            known.put("path", Urls.decode(url.path()));
        }
        Credential written = url.login();
        String user = written != null ? written.username() : git.forUrl("credential", url, "username");
        if (user != null) {
            known.put("username", user);
        }
        // A line break in a URL could otherwise ask for the login of another host.
        known.values().removeIf(value -> value.chars().anyMatch(Character::isISOControl));
        return known;
    }

    private Map<String, String> ask(String helper, Map<String, String> known) throws InterruptedIOException {
        try {
            return helper.equals("store") ? stored(known) : run(helper, known);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (IOException e) {
            reporter.detail("a credential helper of git failed: " + e.getMessage());
            return Map.of();
        }
    }

    /** Reads the files of git's own helper, which then needs no git. */
    private Map<String, String> stored(Map<String, String> known) throws IOException {
        String wanted = known.get("protocol") + "://" + known.get("host");
        for (Path file :
                List.of(git.home().resolve(".git-credentials"), git.folder().resolve("credentials"))) {
            for (String line :
                    Files.isRegularFile(file) ? Text.read(file).content().split("\\s+", -1) : new String[0]) {
                String origin = line.contains("://") ? Urls.origin(line) : "";
                Credential login = ServerAddress.login(origin);
                String user = login == null ? null : login.username();
                String path = Urls.decode(line.substring(origin.length())).replaceAll("^/|/$", "");
                if (login != null
                        && user != null
                        && Urls.decode(Access.redacted(origin)).equalsIgnoreCase(wanted)
                        && user.equals(known.getOrDefault("username", user))
                        && path.equals(known.getOrDefault("path", path))) {
                    return Map.of("username", user, "password", login.secret());
                }
            }
        }
        return Map.of();
    }

    private Map<String, String> run(String helper, Map<String, String> known) throws IOException, InterruptedException {
        boolean path = helper.startsWith("/") || helper.matches("[A-Za-z]:[/\\\\].*");
        List<String> command = UserPrograms.inShell(
                access.host(),
                helper.startsWith("!") ? helper.substring(1) : path ? helper : "git credential-" + helper);
        command.add("get");
        Process process = UserPrograms.builder(access.host(), command, NO_QUESTIONS)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            send(known, process);
            if (!process.waitFor(access.timeout().toMillis(), TimeUnit.MILLISECONDS)) {
                process.descendants().forEach(ProcessHandle::destroy);
                throw new IOException("it gave no answer in time");
            }
            Map<String, String> answer = new HashMap<>();
            for (String line :
                    new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\r?\n", -1)) {
                if (line.startsWith("username=") || line.startsWith("password=")) {
                    answer.put(line.substring(0, line.indexOf('=')), line.substring(line.indexOf('=') + 1));
                }
            }
            return answer;
        } finally {
            process.destroy();
        }
    }

    private void send(Map<String, String> known, Process process) {
        try (OutputStream in = process.getOutputStream()) {
            for (Map.Entry<String, String> field : known.entrySet()) {
                in.write((field.getKey() + "=" + field.getValue() + "\n").getBytes(StandardCharsets.UTF_8));
            }
            in.write('\n');
        } catch (IOException e) {
            reporter.detail("a credential helper of git did not read its question");
        }
    }
}
