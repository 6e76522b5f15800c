package baryon.core.source.git;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Parallel;
import baryon.core.report.Reporter;
import baryon.core.settings.Access;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.Set;
import org.eclipse.jgit.errors.NotSupportedException;
import org.eclipse.jgit.errors.TransportException;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.FetchConnection;
import org.eclipse.jgit.transport.SshTransport;
import org.eclipse.jgit.transport.TagOpt;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.TransportHttp;
import org.eclipse.jgit.transport.URIish;
import org.jspecify.annotations.Nullable;

/**
 * The connection to one server, made again when it fails in a way that may pass. It starts in git's first protocol,
 * where the refs come with the greeting and one more request brings a commit.
 */
final class GitConnection implements AutoCloseable {
    /** Something to do while connected. It may be run again after a failure. */
    interface Talk {
        void with(FetchConnection connection) throws IOException;
    }

    /** JGit knows others, such as FTP and Amazon S3. The empty one is {@code user@host:path}. */
    private static final Set<String> SCHEMES = Set.of("https", "http", "ssh", "git+ssh", "ssh+git", "git", "");

    private final RemoteAddress address;
    private final CachedClone clone;
    private final Access access;
    private final Reporter reporter;
    private final HttpRequests http;
    private @Nullable SshSessions ssh;
    private @Nullable Transport transport;
    private @Nullable FetchConnection connection;
    private boolean shallow;
    private boolean upgraded;

    GitConnection(RemoteAddress address, CachedClone clone, Access access, Reporter reporter) {
        this.address = address;
        this.clone = clone;
        this.access = access;
        this.reporter = reporter;
        this.http = new HttpRequests(address, access);
    }

    /** Talks, or throws what the user should hear. */
    void use(boolean withoutHistory, Talk talk) throws IOException {
        GitFault trouble = attempt(withoutHistory, true, talk);
        // Only the newer protocol lets JGit read from a server whose own repository is shallow.
        if (trouble != null && trouble.isRefusal() && upgrade()) {
            trouble = attempt(withoutHistory, true, talk);
        }
        if (trouble != null) {
            throw trouble.failure();
        }
    }

    /** Asks for something without history that a server is free to refuse; false when it does. */
    boolean offer(boolean advertised, Talk talk) throws IOException {
        GitFault trouble = attempt(true, advertised, talk);
        if (trouble != null && !trouble.isRefusal()) {
            throw trouble.failure();
        }
        return trouble == null;
    }

    /** Moves to protocol version 2; false when that is in use already. */
    boolean upgrade() {
        hangUp();
        boolean changed = !upgraded;
        upgraded = true;
        return changed;
    }

    private @Nullable GitFault attempt(boolean withoutHistory, boolean advertised, Talk talk) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                talk.with(connect(withoutHistory));
                return null;
            } catch (TransportException | NotSupportedException e) {
                GitFault trouble = GitFault.of(address, e, http.lastAnswer(), access.timeout());
                trouble = advertised ? trouble : trouble.takingCutForRefusal();
                hangUp();
                reporter.detail(address.described() + ": " + trouble.reason());
                if (http.tryOtherLogin()) {
                    continue;
                }
                if (attempt >= trouble.attempts()) {
                    return trouble;
                }
                Parallel.pause(Math.max(http.lastAnswer().retryAfterMillis(), 100L << attempt));
            }
        }
    }

    private FetchConnection connect(boolean withoutHistory) throws IOException {
        if (connection != null && shallow == withoutHistory) {
            return connection;
        }
        hangUp();
        Repository repository = clone.repository();
        repository.getConfig().setInt("protocol", null, "version", upgraded ? 2 : 0);
        transport = Transport.open(repository, uri());
        transport.setTimeout((int) Math.max(1, Math.min(access.timeout().toSeconds(), Integer.MAX_VALUE / 10_000)));
        transport.setTagOpt(TagOpt.NO_TAGS);
        transport.setFetchThin(true);
        if (withoutHistory) {
            transport.setDepth(1);
        }
        if (transport instanceof TransportHttp web) {
            web.setHttpConnectionFactory(http);
        } else if (transport instanceof SshTransport secure) {
            ssh = ssh != null ? ssh : new SshSessions(access.host());
            ssh.serve(secure);
        }
        shallow = withoutHistory;
        connection = transport.openFetch();
        return connection;
    }

    private URIish uri() {
        String target = address.target();
        String scheme = GitUrl.scheme(target);
        try {
            URIish uri = new URIish(scheme + target.substring(scheme.length()));
            if (SCHEMES.contains(scheme) && uri.getHost() != null) {
                return uri;
            }
        } catch (URISyntaxException e) {
            reporter.detail(address.described() + ": " + e.getReason());
        }
        throw new BaryonException(
                        ExitCode.UNREACHABLE, address.described() + " is not an address that git can be fetched from")
                .hint("use an https, ssh or file URL");
    }

    void hangUp() {
        if (connection != null) {
            connection.close();
            connection = null;
        }
        if (transport != null) {
            transport.close();
            transport = null;
        }
    }

    @Override
    public void close() {
        hangUp();
        if (ssh != null) {
            ssh.close();
            ssh = null;
        }
    }
}
