package baryon.core.transfer;

import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import baryon.core.settings.Credential;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Which Authorization header to send, and which next when a server answers 401: the login in the URL, Baryon's own
 * {@code credentials}, .netrc, git's credential helpers, and last of all none.
 */
final class Logins {
    static final String NONE = "";

    private static final Set<String> GITHUB_API = Set.of("https://api.github.com", "https://uploads.github.com");

    private final Access access;
    private final GitSettings git;
    private final CredentialHelpers helpers;
    private final Map<String, String> accepted = new ConcurrentHashMap<>();

    Logins(Access access, GitSettings git, Reporter reporter) {
        this.access = access;
        this.git = git;
        this.helpers = new CredentialHelpers(access, git, reporter);
    }

    /** A git host gets none until it asks. Buckets and GitHub's API never ask, so other servers get Baryon's own. */
    String first(WebRequest request) {
        String known = request.bringsLogin() ? NONE : accepted.get(realm(request));
        List<String> own = known != null || request.repository() != null ? List.of() : own(request);
        return known != null ? known : own.isEmpty() ? NONE : own.get(0);
    }

    /** Null when all have been tried. */
    @Nullable
    String next(WebRequest request, Set<String> tried) throws IOException {
        for (String header : own(request)) {
            if (!tried.contains(header)) {
                return header;
            }
        }
        ServerAddress.Remote url = request.subject();
        if (access.maySendLogin(url.origin())) {
            Credential login = Netrc.login(access.host(), git.home(), url.host());
            login = login == null || tried.contains(basic(login)) ? helpers.login(url) : login;
            if (login != null && !tried.contains(basic(login))) {
                return basic(login);
            }
        }
        return tried.contains(NONE) ? null : NONE;
    }

    /** Takes the next login for later requests, although the server has asked for none. */
    boolean volunteer(WebRequest request, Set<String> tried) throws IOException {
        tried.add(NONE);
        tried.add(first(request));
        String next = next(request, tried);
        if (next != null) {
            tried.add(next);
            accept(request, next);
        }
        return next != null;
    }

    /** Remembers what worked, for the next request. False when that was known. */
    boolean accept(WebRequest request, String header) {
        return !header.equals(accepted.put(realm(request), header));
    }

    private static String realm(WebRequest request) {
        Credential written = request.address().login();
        return request.address().origin() + " "
                + (request.repository() != null ? request.repository() : written == null ? NONE : basic(written));
    }

    private List<String> own(WebRequest request) {
        List<String> headers = new ArrayList<>();
        Credential written = request.address().login();
        if (written != null) {
            headers.add(basic(written));
        }
        Credential set = configured(request.address().origin());
        if (set != null && access.maySendLogin(request.address().origin())) {
            if (set.username() == null) {
                headers.add("Bearer " + set.secret().strip());
            }
            // GitHub and GitLab take a token for git as a password.
            headers.add(basic(set));
        }
        return headers;
    }

    private @Nullable Credential configured(URI origin) {
        Credential set = access.credential(origin);
        if (set != null || !GITHUB_API.contains(origin.toString())) {
            return set;
        }
        set = access.credential(URI.create("https://github.com"));
        String token = access.host().variable("GH_TOKEN");
        token = token != null ? token : access.host().variable("GITHUB_TOKEN");
        return set != null || token == null ? set : new Credential(null, token);
    }

    static String basic(Credential login) {
        String pair = login.username() == null
                ? "x-access-token:" + login.secret().strip()
                : login.username() + ":" + login.secret();
        return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8));
    }
}
