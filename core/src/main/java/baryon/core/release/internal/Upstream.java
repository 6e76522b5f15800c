package baryon.core.release.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Os;
import baryon.core.host.ProgramFinder;
import baryon.core.publish.internal.AuthorRepository;
import baryon.core.settings.Access;
import baryon.core.source.git.GitUrl;
import baryon.core.source.git.transport.internal.GitRemote;
import baryon.core.transfer.ServerFault;
import baryon.core.transfer.Transfer;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.errors.NotSupportedException;
import org.eclipse.jgit.errors.TransportException;
import org.eclipse.jgit.lib.BranchConfig;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.PushConnection;
import org.eclipse.jgit.transport.PushResult;
import org.eclipse.jgit.transport.RemoteRefUpdate;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.util.QuotedString;
import org.jspecify.annotations.Nullable;

/** The remote's side of a branch. It is asked only when there is to be a push; otherwise the last fetch speaks for it. */
final class Upstream {
    private static final Set<RemoteRefUpdate.Status> ACCEPTED =
            Set.of(RemoteRefUpdate.Status.OK, RemoteRefUpdate.Status.UP_TO_DATE);
    private static final int MOST_QUOTED = 10;

    private final Repository repository;
    private final WorkingCopy work;
    private final String branch;
    private final Transfer transfer;
    private final @Nullable String remote;
    private final Map<String, Ref> refs;

    /** @param branch its full name, or HEAD when none is checked out */
    Upstream(AuthorRepository git, WorkingCopy work, String branch, Transfer transfer, boolean push)
            throws IOException {
        this.repository = git.repository();
        this.work = work;
        this.branch = branch;
        this.transfer = transfer;
        this.remote = push ? git.remote() : null;
        if (push && remote == null) {
            throw new BaryonException(ExitCode.FAILURE, "git knows no remote to push to")
                    .hint("make a repository on your forge, and name it with `git remote add origin URL`");
        }
        // Asking as for a push shows a missing login before the checks have taken their time.
        this.refs = !push
                ? Map.of()
                : talk(transport -> {
                    try (PushConnection connection = transport.openPush()) {
                        return connection.getRefsMap();
                    }
                });
    }

    /** The remote's name; null when there is to be no push. */
    @Nullable
    String pushesTo() {
        return remote;
    }

    boolean hasTag(String tag) {
        return refs.containsKey(Constants.R_TAGS + tag);
    }

    void requireNotBehind() throws IOException {
        String name = Repository.shortenRefName(branch);
        String fetched = new BranchConfig(repository.getConfig(), name).getRemoteTrackingBranch();
        ObjectId tip = remote != null ? tip() : fetched == null ? null : repository.resolve(fetched);
        if (tip != null && !work.contains(tip)) {
            throw new BaryonException(ExitCode.FAILURE, "the branch " + name + " is behind its remote")
                    .because("A release from here would lack commits that are there.")
                    .hint("bring them here with `git pull`, then run the same command again");
        }
        if (remote != null && !work.head().equals(tip) && work.usesLfs()) {
            throw new BaryonException(ExitCode.FAILURE, "Baryon cannot send files that are kept in Git LFS")
                    .hint("send your commits with `git push`, then run the same command again");
        }
    }

    private @Nullable ObjectId tip() {
        Ref ref = refs.get(branch);
        return ref == null ? null : ref.getObjectId();
    }

    /** The remote takes both the branch and the tag, or neither. */
    void push(ObjectId commit, String tagName, ObjectId tag) throws IOException {
        String tracking = Constants.R_REMOTES + remote + "/" + Repository.shortenRefName(branch);
        PushResult result = talk(transport -> {
            transport.setPushAtomic(true);
            return transport.push(
                    NullProgressMonitor.INSTANCE,
                    List.of(
                            new RemoteRefUpdate(repository, null, commit, branch, false, tracking, null),
                            new RemoteRefUpdate(repository, null, tag, Constants.R_TAGS + tagName, false, null, null)));
        });
        List<String> refusals = result.getRemoteUpdates().stream()
                .filter(update -> !ACCEPTED.contains(update.getStatus()))
                .map(update -> Repository.shortenRefName(update.getRemoteName()) + ": "
                        + (update.getMessage() != null ? update.getMessage() : "it has moved there meanwhile") + ".")
                .toList();
        if (!refusals.isEmpty()) {
            throw new BaryonException(ExitCode.FAILURE, remote + " refused the push; nothing was changed")
                    .because(refusals)
                    .because(result.getMessages()
                            .lines()
                            .filter(line -> !line.isBlank())
                            .limit(MOST_QUOTED)
                            .map(line -> "It said: " + line.strip())
                            .toList())
                    .hint(
                            "mend that and run the same command again, or release without --push and send it your own way");
        }
    }

    private <T> T talk(GitRemote.Use<T> use) throws IOException {
        String pushUrl = repository.getConfig().getString("remote", remote, "pushurl");
        String url = pushUrl != null ? pushUrl : repository.getConfig().getString("remote", remote, "url");
        String message = "cannot push to " + remote + (url == null ? "" : " (" + Access.redacted(url) + ")");
        if (url == null) {
            throw new BaryonException(ExitCode.FAILURE, message).hint("give it an address with `git remote set-url`");
        }
        String target = transfer.gitSettings().rewritten(url);
        if (!GitUrl.looksLikeUrl(target) || target.startsWith("file:")) {
            try {
                return inFolder(target, use);
            } catch (TransportException | NotSupportedException | URISyntaxException e) {
                throw new BaryonException(ExitCode.UNREACHABLE, message, e).because(e.getMessage() + ".");
            }
        }
        if (transfer.isOffline()) {
            throw new BaryonException(ExitCode.UNREACHABLE, message + " while offline").hint("run this without --push");
        }
        try (GitRemote server = GitRemote.direct(url, transfer)) {
            return server.with(repository, use);
        } catch (ServerFault fault) {
            throw fault.about(message);
        }
    }

    private <T> T inFolder(String location, GitRemote.Use<T> use) throws IOException, URISyntaxException {
        try (Transport transport = Transport.open(repository, new URIish(location))) {
            Path git = new ProgramFinder(transfer.access().host()).find("git");
            if (git != null && transfer.access().host().os() != Os.WINDOWS) {
                // JGit's own receiver would pass by that repository's hooks, and its guard for a checked-out branch.
                transport.setOptionReceivePack(QuotedString.BOURNE.quote(git.toString()) + " receive-pack");
            }
            return use.of(transport);
        }
    }
}
