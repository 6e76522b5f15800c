package baryon.core.source.git.transport.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.settings.Access;
import baryon.core.transfer.ServerStream;
import baryon.core.transfer.Transfer;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.CredentialsProvider;
import org.eclipse.jgit.transport.RemoteSession;
import org.eclipse.jgit.transport.RemoteSession2;
import org.eclipse.jgit.transport.SshSessionFactory;
import org.eclipse.jgit.transport.SshTransport;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.QuotedString;
import org.jspecify.annotations.Nullable;

/** Gives JGit's ssh transport its session: the user's ssh, the one that is built in, or a socket to git's daemon. */
final class PipeLine extends SshSessionFactory implements GitLine, RemoteSession2 {
    /** The empty one is {@code user@host:path}. */
    private static final Set<String> SSH_SCHEMES = Set.of("ssh", "git+ssh", "ssh+git", "");

    /** Nothing that ssh could take for an option, or that a ProxyCommand's shell could take for a command. */
    private static final String SSH_NAME = "[\\p{L}\\p{N}_\\[][\\p{L}\\p{N}_.+:@\\]-]*";

    private final URIish uri;
    private final Pipe.Opener opener;
    private final Duration timeout;
    private final AnswerStart heard;
    private @Nullable Pipe pipe;

    PipeLine(String url, String described, Transfer transfer, AnswerStart heard) {
        Access access = transfer.access();
        String scheme = url.matches("(?s)[\\w+-]{2,}://.*") ? url.split(":", 2)[0].toLowerCase(Locale.ROOT) : "";
        URIish parsed = parse(scheme + url.substring(scheme.length()));
        if (parsed == null || !(scheme.equals("git") || (SSH_SCHEMES.contains(scheme) && isFitForSsh(parsed)))) {
            throw new BaryonException(
                            ExitCode.UNREACHABLE, described + " is not an address that git can be fetched from")
                    .hint("use an https, ssh or file URL");
        }
        this.uri = parsed;
        this.timeout = access.timeout();
        this.heard = heard;
        if (isDaemon()) {
            this.opener = (command, variables) -> DaemonPipe.open(parsed, command, variables, access.timeout());
        } else {
            SystemSsh system = SystemSsh.find(uri, access.host(), transfer.gitSettings(), timeout);
            this.opener = system != null ? system : new SshSessions(uri, access.host(), timeout);
        }
    }

    private static @Nullable URIish parse(String url) {
        try {
            URIish uri = new URIish(url);
            boolean whole = uri.getHost() != null && uri.getPort() <= 0xFFFF && uri.getPath() != null;
            return whole && uri.getPath().matches("[^-\\p{Cc}]\\P{Cc}*") ? uri : null;
        } catch (URISyntaxException | NumberFormatException e) {
            return null;
        }
    }

    private static boolean isFitForSsh(URIish uri) {
        return uri.getHost().matches(SSH_NAME)
                && (uri.getUser() == null || uri.getUser().matches(SSH_NAME));
    }

    boolean isDaemon() {
        return "git".equals(uri.getScheme());
    }

    URIish uri() {
        return uri;
    }

    @Override
    public Transport open(Repository local) throws IOException {
        Transport transport = Transport.open(
                local, new URIish().setScheme("ssh").setHost("server.invalid").setPath("/repository"));
        ((SshTransport) transport).setSshSessionFactory(this);
        return transport;
    }

    @Override
    public RemoteSession getSession(URIish standIn, CredentialsProvider none, FS fs, int millis) {
        return this;
    }

    @Override
    public String getType() {
        return "baryon";
    }

    @Override
    public Process exec(String command, int seconds) throws IOException {
        return exec(command, Map.of("GIT_PROTOCOL", "version=0"), seconds);
    }

    @Override
    public Process exec(String command, Map<String, String> variables, int seconds) throws IOException {
        InputStream answer = start(command.split(" ", 2)[0], "", variables);
        return new Program(Objects.requireNonNull(pipe).output(), heard.of(answer));
    }

    /** Runs a program on the repository's path, and gives what it says once it says anything. */
    InputStream start(String program, String more, Map<String, String> variables) throws IOException {
        hangUp();
        String path = uri.getScheme() != null && uri.getPath().startsWith("/~")
                ? uri.getPath().substring(1)
                : uri.getPath();
        pipe = opener.open(program + " " + (isDaemon() ? path : QuotedString.BOURNE.quote(path)) + more, variables);
        InputStream answer = new BufferedInputStream(new ServerStream(pipe.input(), timeout), 1 << 16);
        answer.mark(1);
        if (answer.read() < 0) {
            throw pipe.ending();
        }
        answer.reset();
        return answer;
    }

    @Override
    public void disconnect() {}

    @Override
    public void hangUp() {
        if (pipe != null) {
            pipe.close();
            pipe = null;
        }
    }

    @Override
    public void close() {
        hangUp();
        opener.close();
    }

    /** A pipe in the shape that JGit takes. The line ends it, once JGit has said its last word. */
    private static final class Program extends Process {
        private final InputStream input;
        private final OutputStream output;

        Program(OutputStream line, InputStream input) {
            this.input = input;
            this.output = new ByteArrayOutputStream() {
                @Override
                public void flush() {
                    try {
                        writeTo(line);
                        line.flush();
                    } catch (IOException ignored) {
                        // A server that refuses hangs up early, and its answer says why.
                    }
                    reset();
                }

                @Override
                public synchronized void write(byte[] bytes, int offset, int length) {
                    super.write(bytes, offset, length);
                    if (size() > 1 << 16) {
                        flush();
                    }
                }
            };
        }

        @Override
        public InputStream getInputStream() {
            return input;
        }

        @Override
        public OutputStream getOutputStream() {
            return output;
        }

        @Override
        public InputStream getErrorStream() {
            return InputStream.nullInputStream();
        }

        @Override
        public int waitFor() {
            return 0;
        }

        @Override
        public int exitValue() {
            return 0;
        }

        @Override
        public void destroy() {}
    }
}
