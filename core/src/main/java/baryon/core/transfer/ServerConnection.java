package baryon.core.transfer;

import baryon.core.settings.Access;
import baryon.core.settings.Credential;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.repository.Authentication;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.AuthenticationDigest;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.spi.connector.transport.Transporter;
import org.eclipse.aether.spi.connector.transport.http.ChecksumExtractor;
import org.eclipse.aether.transfer.NoTransporterException;
import org.eclipse.aether.transport.apache.ApacheTransporterFactory;
import org.jspecify.annotations.Nullable;

/**
 * One thread's line to one server. Sharing none lets a request carry headers of its own, and lets it hang up on a body
 * that never ends without disturbing the others.
 */
final class ServerConnection implements ChecksumExtractor {
    private static final int RETRIES = 4;
    private static final long FIRST_PAUSE_MILLIS = 200;
    private static final long LONGEST_RETRY_AFTER_MILLIS = 10_000;

    private final Map<String, String> standing = new HashMap<>();
    private final Map<String, String> headers = new HashMap<>();
    private final Transporter transporter;
    private Function<String, String> answer = Map.<String, String>of()::get;
    private boolean open = true;

    ServerConnection(ServerAddress.Remote server, Access access, SSLContext tls) throws NoTransporterException {
        Credential login = server.login();
        if (login != null) {
            // Resolver sends these headers to this scheme, host and port alone, whatever a redirect says.
            standing.put("Authorization", authorization(login));
            headers.putAll(standing);
        }
        int timeout = (int) Math.min(Integer.MAX_VALUE, access.timeout().toMillis());
        DefaultRepositorySystemSession session = new DefaultRepositorySystemSession(onEnd -> false);
        session.setConfigProperty(ConfigurationProperties.USER_AGENT, "Baryon");
        session.setConfigProperty(ConfigurationProperties.HTTP_HEADERS, headers);
        session.setConfigProperty(ConfigurationProperties.HTTP_ORIGIN_SCOPED_HEADERS, true);
        session.setConfigProperty(ConfigurationProperties.HTTP_SEND_RFC9457_ACCEPT, false);
        session.setConfigProperty(ConfigurationProperties.HTTP_PREEMPTIVE_PUT_AUTH, false);
        // A server that does not know 100-continue would cost three seconds for each PUT.
        session.setConfigProperty(ConfigurationProperties.HTTP_EXPECT_CONTINUE, false);
        session.setConfigProperty(ConfigurationProperties.CONNECT_TIMEOUT, timeout);
        session.setConfigProperty(ConfigurationProperties.REQUEST_TIMEOUT, timeout);
        session.setConfigProperty(ConfigurationProperties.HTTP_RETRY_HANDLER_COUNT, RETRIES);
        session.setConfigProperty(ConfigurationProperties.HTTP_RETRY_HANDLER_INTERVAL, FIRST_PAUSE_MILLIS);
        session.setConfigProperty(ConfigurationProperties.HTTP_RETRY_HANDLER_INTERVAL_MAX, LONGEST_RETRY_AFTER_MILLIS);
        session.setConfigProperty(
                ConfigurationProperties.HTTP_RETRY_HANDLER_SERVICE_UNAVAILABLE, "408,429,500,502,503,504");
        RemoteRepository repository = new RemoteRepository.Builder("baryon", "default", server.origin() + "/")
                .setProxy(Proxies.of(access.host(), server.origin()))
                .setAuthentication(new Trust(tls))
                .build();
        transporter = new ApacheTransporterFactory(this, new PartFiles()).newInstance(session, repository);
    }

    private static String authorization(Credential login) {
        if (login.username() == null) {
            return "Bearer " + login.secret().strip();
        }
        byte[] pair = (login.username() + ":" + login.secret()).getBytes(StandardCharsets.UTF_8);
        return "Basic " + Base64.getEncoder().encodeToString(pair);
    }

    /** The transporter, set to send these headers with its next request. */
    Transporter with(Map<String, String> extra) {
        headers.clear();
        headers.putAll(standing);
        headers.putAll(extra);
        return transporter;
    }

    /** Resolver shows an answer's headers to nothing but this. */
    @Override
    public Map<String, String> extractChecksums(Function<String, String> header) {
        answer = header;
        return Map.of();
    }

    /** A header of the last answer that was read to its end. */
    @Nullable
    String header(String name) {
        return answer.apply(name);
    }

    boolean isOpen() {
        return open;
    }

    /** Also the only way to stop reading, as closing a body reads the rest of it. */
    void hangUp() {
        open = false;
        transporter.close();
    }

    /** Resolver asks for a user name only after a 401, and whatever login there is has been sent by then. */
    static final class Challenged extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private record Trust(SSLContext tls) implements Authentication {
        @Override
        public void fill(AuthenticationContext context, String key, Map<String, String> data) {
            if (AuthenticationContext.USERNAME.equals(key)) {
                throw new Challenged();
            }
            context.put(AuthenticationContext.SSL_CONTEXT, tls);
        }

        @Override
        public void digest(AuthenticationDigest digest) {}
    }
}
