package baryon.core.source.git.transport.internal;

import baryon.core.failure.BaryonException;
import baryon.core.transfer.ServerFault;
import baryon.core.transfer.ServerFault.Kind;
import java.io.EOFException;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.errors.RemoteRepositoryException;
import org.eclipse.jgit.internal.JGitText;

/** What a failure of JGit's transport means, in Baryon's words and in the server's own. */
final class GitFaults {
    private static final Pattern REFUSAL = Pattern.compile("(?s)(?:^|\n|0000)\\p{XDigit}{4}(?:ERR |\\x03)(.*)");
    private static final Pattern LONG_IDS = Pattern.compile("object-format=sha256|^\\p{XDigit}{64}\t");

    private GitFaults() {}

    /** Throws what is this machine's own fault. */
    static BaryonException of(Exception failure, String heard) throws IOException {
        Throwable root = failure;
        while (!(root instanceof BaryonException) && root.getCause() != null) {
            root = root.getCause();
        }
        String message = String.valueOf(root.getMessage()).replaceFirst("^\\w+://server\\.invalid/repository: ", "");
        Matcher refusal = REFUSAL.matcher(heard);
        if (refusal.find() && !heard.contains("PACK")) {
            return refused(refusal.group(1));
        } else if (root instanceof BaryonException known) {
            return known;
        } else if (root instanceof IOException own && (Thread.currentThread().isInterrupted() || isOnDisk(own))) {
            throw own;
        } else if (root instanceof RemoteRepositoryException || message.startsWith(JGitText.get().prefixRemote)) {
            return refused(message.replace(JGitText.get().prefixRemote, ""));
        } else if (LONG_IDS.matcher(heard).find()) {
            return ServerFault.of(Kind.NO_CONNECTION, "It names its commits by SHA-256, which Baryon cannot read.");
        } else if (isEnd(root)) {
            return ServerFault.broken();
        }
        String reason = heard.contains("PACK")
                ? "The repository is damaged: the files that it sends cannot be unpacked."
                : "The answer is not in git's protocol.";
        return ServerFault.of(Kind.NO_CONNECTION, reason)
                .quoting("JGit", message)
                .hint("if `git clone` fails too, tell whoever keeps the repository");
    }

    /** Whether JGit met the end of an answer. Over HTTP it then finds that it has no further request to send. */
    static boolean isEnd(Throwable failure) {
        return failure instanceof EOFException
                || String.valueOf(failure.getMessage())
                        .endsWith(JGitText.get().startingReadStageWithoutWrittenRequestDataPendingIsNotSupported);
    }

    /** JGit throws a plain IOException for a bad pack, as Java does for a full disk. A line's failures are worded. */
    private static boolean isOnDisk(IOException failure) {
        StackTraceElement[] frames = failure.getStackTrace();
        return frames.length > 0
                && frames[0].getClassName().matches("(java\\.io|java\\.nio\\.file|sun\\.nio\\.(ch|fs))\\..*");
    }

    static ServerFault refused(String words) {
        return ServerFault.of(Kind.REFUSED, "The server refused the request.").quoting("It", words);
    }
}
