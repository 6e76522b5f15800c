package baryon.core.source.git.transport.internal;

import baryon.core.transfer.ServerFault;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** A program that ssh has started on a server. A pipe knows no time-out, so a thread watches for silence. */
final class SshPipe implements Pipe {
    private static final String HINT = "check that `ssh` reaches this host without a question, or use an https URL;"
            + " a key with a passphrase must be in the agent (`ssh-add`), and the host's key in known_hosts";

    /** How git and the forges' shells end when they have no such repository. Ssh itself fails with 255. */
    private static final Set<Integer> REFUSALS = Set.of(1, 128);

    private final Process process;
    private final Runnable stop;
    private final boolean passesStatusOn;
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean reading;
    private volatile long readingSince;
    private volatile boolean timedOut;

    /** @param passesStatusOn false for a program such as plink, whose own failures look like the server's */
    SshPipe(Process process, Runnable stop, boolean passesStatusOn, Duration timeout) {
        this.process = process;
        this.stop = stop;
        this.passesStatusOn = passesStatusOn;
        Thread watcher = new Thread(() -> watch(timeout.toNanos()), "baryon-ssh");
        watcher.setDaemon(true);
        watcher.start();
    }

    private void watch(long timeout) {
        try {
            while (!timedOut && !closed.await(timeout / 4, TimeUnit.NANOSECONDS)) {
                if (reading && System.nanoTime() - readingSince > timeout) {
                    timedOut = true;
                    stop.run();
                }
            }
        } catch (InterruptedException e) {
            stop.run();
        }
    }

    @Override
    public InputStream input() {
        return new FilterInputStream(process.getInputStream()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                readingSince = System.nanoTime();
                reading = true;
                int count = -1;
                try {
                    count = in.read(buffer, offset, length);
                } catch (IOException e) {
                    if (!timedOut) {
                        throw e;
                    }
                } finally {
                    reading = false;
                }
                if (timedOut) {
                    throw new SocketTimeoutException();
                }
                return count;
            }
        };
    }

    @Override
    public OutputStream output() {
        return process.getOutputStream();
    }

    @Override
    public ServerFault ending() throws IOException {
        int status;
        try {
            status = process.waitFor(2, TimeUnit.SECONDS) ? process.exitValue() : -1;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
        InputStream errors = process.getErrorStream();
        String said = new String(errors.readNBytes(errors.available()), StandardCharsets.UTF_8);
        if (passesStatusOn && REFUSALS.contains(status)) {
            return GitFaults.refused(said);
        }
        // Ssh gives its verdict last, after any banner.
        return failure(said.substring(Math.max(0, said.length() - 300)));
    }

    static ServerFault failure(String said) {
        return ServerFault.of(ServerFault.Kind.NO_CONNECTION, "Ssh could not connect or log in.")
                .quoting("It", said)
                .hint(HINT);
    }

    @Override
    public void close() {
        closed.countDown();
        stop.run();
    }
}
