package baryon.core.transfer;

import baryon.core.transfer.ServerFault.Kind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an HTTP status means, in Baryon's words and in the server's own. */
final class Refusals {
    private static final Pattern JSON_MESSAGE = Pattern.compile("\"message\"\\s*:\\s*\"((?:[^\"\\\\]|\\\\.)*+)\"");
    private static final Pattern MARKUP = Pattern.compile("(?is)<(head|style|script)\\b.*?(</\\1>|\\z)|<[^<>]*(>|\\z)");

    private Refusals() {}

    static ServerFault ofServer(WebResponse answer) {
        int status = answer.status();
        String server = answer.address().origin().getRawAuthority();
        boolean busy = answer.isBusy();
        String reason = server + " answered " + status + meaning(answer) + ".";
        ServerFault fault = ServerFault.of(busy ? Kind.BUSY : Kind.REFUSED, reason)
                .answered(status, answer.retryAfter())
                .quoting("It", words(answer));
        if (busy) {
            return fault.hint("try again later");
        }
        if (status != 401 && status != 403) {
            return fault;
        }
        return fault.hint(
                switch (answer.login) {
                    case NONE ->
                        "if it is private, add a login for " + server + " to `credentials` in the global settings";
                    case SENT ->
                        "check the login for " + server + " in `credentials`, .netrc or git's credential helper";
                    case WITHHELD ->
                        "if it is private, use its https address; to send your login unencrypted, run `baryon trust`";
                });
    }

    private static String meaning(WebResponse answer) {
        if (answer.retryAfter() != null) {
            return ": it asks for a wait of " + answer.retryAfter().toSeconds() + " s";
        }
        return switch (answer.status()) {
            case 401 -> answer.hadLogin() ? ": it refused the login" : ": it asks for a login";
            case 403 ->
                answer.hadLogin()
                        ? ": it refused the login, or has no such file"
                        : ": that is private, or is not there";
            case 404, 410 -> ": that is not there";
            case 413 -> ": the file is larger than it accepts";
            case 429 -> ": too many requests";
            case 502, 503, 504 -> ": it is unavailable";
            case 507 -> ": its disk is full";
            default -> "";
        };
    }

    /** It carries no status, which could be taken for the server's. */
    static ServerFault ofProxy(WebResponse answer, ProxyServer proxy) {
        boolean login = answer.status() == 407 || answer.status() == 401;
        String meaning = !login ? "" : proxy.login() == null ? ": it asks for a login" : ": it refused the login";
        return ServerFault.of(Kind.NO_CONNECTION, "The proxy " + proxy + " answered " + answer.status() + meaning + ".")
                .quoting("It", words(answer))
                .hint(
                        login
                                ? "write the proxy's URL as http://USER:PASSWORD@" + proxy
                                : "ask whoever runs the proxy, or add "
                                        + answer.address().host() + " to NO_PROXY");
    }

    /** The text of an error page, be it plain, JSON, XML or HTML. */
    private static String words(WebResponse answer) {
        String text;
        try {
            text = new String(answer.body().readNBytes(1 << 13), StandardCharsets.UTF_8);
        } catch (IOException | ServerFault e) {
            return "";
        }
        Matcher json = JSON_MESSAGE.matcher(text);
        if (json.find()) {
            return json.group(1);
        }
        return text.stripLeading().startsWith("<") ? MARKUP.matcher(text).replaceAll(" ") : text;
    }
}
