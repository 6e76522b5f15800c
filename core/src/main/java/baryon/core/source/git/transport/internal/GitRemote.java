package baryon.core.source.git.transport.internal;

import baryon.core.settings.Access;
import baryon.core.transfer.Retries;
import baryon.core.transfer.ServerFault;
import baryon.core.transfer.Transfer;
import baryon.core.transfer.Urls;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jgit.errors.InvalidObjectIdException;
import org.eclipse.jgit.errors.TransportException;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.Transport;
import org.jspecify.annotations.Nullable;

/** A repository on a server, reached by JGit's transports under Baryon's policy. One thread at a time uses it. */
public final class GitRemote implements AutoCloseable {
    /** What is done with a transport. It may be run again after a failure. */
    public interface Use<T> {
        T of(Transport transport) throws IOException;
    }

    /** How git and JGit decline an object or a filter, which no login changes. */
    private static final Pattern DECLINED = Pattern.compile("not our ref|not valid|unadvertised|filter");

    private final String url;
    private final Transfer transfer;
    private final AnswerStart heard = new AnswerStart();
    private final GitLine line;

    /** Takes the URL after mirrors and {@code insteadOf}, with its login, and its name in messages. */
    public GitRemote(String url, String described, Transfer transfer) {
        this.url = url;
        this.transfer = transfer;
        this.line = Urls.isHttp(url)
                ? new HttpLine(url, transfer.client(), heard)
                : new PipeLine(Access.redacted(url), described, transfer, heard);
    }

    /** An author's own remote, for which no mirror stands in. It must be on a server. */
    public static GitRemote direct(String url, Transfer transfer) {
        return new GitRemote(
                transfer.gitSettings().rewritten(url).replaceFirst("/+$", ""), Access.redacted(url), transfer);
    }

    /** One whole talk, as for a push. A failure is a {@link ServerFault}, whose message the caller words. */
    public <T> T with(Repository local, Use<T> use) throws IOException {
        return talk(() -> {
            try (Transport transport = open(local)) {
                return use.of(transport);
            } finally {
                hangUp();
            }
        });
    }

    /** For use inside {@link #talk}. */
    public Transport open(Repository local) throws IOException {
        return line.open(local);
    }

    /** Tries as often as a fault is worth, and with each login when the host refuses without asking for one. */
    public <T> T talk(Retries.Attempt<T> attempt) throws IOException {
        Set<String> logins = new HashSet<>();
        return Retries.of(() -> {
            while (true) {
                try {
                    return worded(attempt);
                } catch (ServerFault fault) {
                    hangUp();
                    if (!(mayWantLogin(fault) && transfer.client().volunteerLogin(url, logins))) {
                        throw fault;
                    }
                }
            }
        });
    }

    private <T> T worded(Retries.Attempt<T> attempt) throws IOException {
        heard.restart();
        try {
            return attempt.make();
        } catch (TransportException | InvalidObjectIdException | IndexOutOfBoundsException e) {
            throw GitFaults.of(e, heard.toString());
        }
    }

    private boolean mayWantLogin(ServerFault fault) {
        boolean refused = fault.kind() == ServerFault.Kind.REFUSED
                && (fault.status() == 403
                        || (fault.status() == 0
                                && !DECLINED.matcher(fault.reasons().toString()).find()));
        return line instanceof HttpLine && (refused || fault.isThrottle());
    }

    /** Whether a fault of the very first request says that the repository is absent or private. */
    public boolean isAbsent(ServerFault fault) {
        return line instanceof HttpLine web ? web.isHidden() : fault.kind() == ServerFault.Kind.REFUSED;
    }

    /** Whether the server ended its answer in good order and without a reason, as older ones decline a request. */
    public boolean saidNothing(TransportException failure) {
        return GitFaults.isEnd(Objects.requireNonNullElse(failure.getCause(), failure))
                && !heard.toString().contains("ERR ");
    }

    /** Where the host has sent a request for the refs on to, for good. */
    public @Nullable String movedTo() {
        return line instanceof HttpLine web ? web.movedTo() : null;
    }

    /** What an ssh host says when asked for the way to its Git LFS; nothing from one that has no such command. */
    public byte[] lfsLogin() throws IOException {
        try {
            return line instanceof PipeLine pipe && !pipe.isDaemon()
                    ? pipe.start("git-lfs-authenticate", " download", Map.of()).readNBytes(1 << 16)
                    : new byte[0];
        } catch (ServerFault fault) {
            transfer.reporter().detail(fault.reasons().toString());
            return new byte[0];
        }
    }

    /** The address that a forge has for the same repository. */
    public String overHttps() {
        return line instanceof PipeLine pipe
                ? "https://" + pipe.uri().getHost() + "/" + pipe.uri().getPath().replaceFirst("^/", "")
                : url;
    }

    /** Has the refs asked for again. */
    public void forgetRefs() {
        if (line instanceof HttpLine web) {
            web.forgetRefs();
        }
    }

    /** After a fetch that went well. */
    public void finish() {
        if (line instanceof HttpLine web) {
            web.finish();
        }
    }

    public void hangUp() {
        line.hangUp();
    }

    @Override
    public void close() {
        line.close();
    }
}
