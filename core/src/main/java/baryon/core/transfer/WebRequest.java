package baryon.core.transfer;

import baryon.core.host.Host;
import java.util.HashMap;
import java.util.Map;
import org.apache.hc.core5.http.HttpEntity;
import org.jspecify.annotations.Nullable;

/**
 * One HTTP request.
 *
 * @param body one that can be sent more than once
 * @param repository the git repository that it is about, whose settings and login apply; null for any other request
 */
record WebRequest(
        String method,
        ServerAddress.Remote address,
        Map<String, String> headers,
        @Nullable HttpEntity body,
        ServerAddress.@Nullable Remote repository) {
    static WebRequest get(ServerAddress.Remote address, Map<String, String> headers) {
        return new WebRequest("GET", address, headers, null, null);
    }

    /** A login among the headers stays with its server. */
    WebRequest at(ServerAddress.Remote other) {
        Map<String, String> kept = new HashMap<>(headers);
        if (!other.origin().equals(address.origin())) {
            kept.keySet().removeIf(WebRequest::isLogin);
        }
        return new WebRequest(method, other, kept, body, repository);
    }

    boolean bringsLogin() {
        return headers.keySet().stream().anyMatch(WebRequest::isLogin);
    }

    private static boolean isLogin(String header) {
        return header.equalsIgnoreCase("Authorization");
    }

    /** The URL by which git's settings and logins are looked up. */
    ServerAddress.Remote subject() {
        return repository != null && repository.origin().equals(address.origin()) ? repository : address;
    }

    /** Git's switch counts for git alone. */
    boolean checksCertificate(Host host, GitSettings git) {
        return repository == null
                || (host.variable("GIT_SSL_NO_VERIFY") == null
                        && !GitSettings.isFalse(git.forUrl("http", subject(), "sslVerify")));
    }
}
