package baryon.core.transfer;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.files.Parallel;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;

/**
 * A turn at a server, made of nothing but GET and PUT, because nginx ignores If-Match on a PUT. This is Lamport's fast
 * mutual exclusion on two small files: write your name in the claim, see that the lock is free, write your name in the
 * lock, and go ahead if the claim is still yours. At most one writer passes that. The holder keeps rewriting the lock,
 * so one that stands still for a whole term was left by a killed process, and no two clocks are ever compared.
 */
final class PublishLock implements Destination.Turn {
    static final Duration TERM = Duration.ofSeconds(10);

    private static final String CLAIM_FILE = "publish.claim";
    private static final String FREE = "free";
    private static final String USE_MAVEN = "if it is a Maven repository, put maven+ before its address";
    private static final int MAX_BYTES = 1 << 16;

    private final ServerDestination server;
    private final long term;
    private final String name = Disk.unique() + Disk.unique();
    private final CountDownLatch done = new CountDownLatch(1);
    private final Thread renewer = new Thread(this::keepRenewing, "baryon-lease");
    private int writes;
    private volatile long renewed;
    private volatile boolean lost;
    private volatile boolean writtenOnce;

    private PublishLock(ServerDestination server, Duration term) {
        this.server = server;
        this.term = term.toNanos();
    }

    static PublishLock take(ServerDestination server, Duration term, Duration patience) throws IOException {
        PublishLock lease = new PublishLock(server, term);
        long start = System.nanoTime();
        while (!lease.enter(lease.awaitVacancy(start, patience))) {
            Parallel.pause(ThreadLocalRandom.current().nextLong(20, 200));
        }
        lease.renewer.setDaemon(true);
        lease.renewer.start();
        return lease;
    }

    /** Waits until the lock is free or abandoned, and gives what it then says. */
    private String awaitVacancy(long start, Duration patience) throws IOException {
        while (System.nanoTime() - start < patience.toNanos()) {
            String holder = read(Destination.LOCK_FILE);
            if (holder.equals(FREE) || standsStill(holder)) {
                return holder;
            }
        }
        throw server.contended();
    }

    private boolean enter(String vacancy) throws IOException {
        try {
            write(CLAIM_FILE, name);
        } catch (BaryonException e) {
            throw refusesToReplace(e) && !vacancy.equals(FREE)
                    ? e.because("It seems to let no file be written twice, which a registry's lists must be.")
                            .hint(USE_MAVEN)
                    : e;
        }
        if (!read(Destination.LOCK_FILE).equals(vacancy)) {
            return false;
        }
        renewed = System.nanoTime();
        String entry = sign();
        String claim = read(CLAIM_FILE);
        if (claim.equals(FREE)) {
            throw new BaryonException(ExitCode.UNREACHABLE, server + " does not give back what is written to it")
                    .hint("publish to the server itself, and not to a cache in front of it");
        }
        if (claim.equals(name)) {
            return true;
        }
        // A rival may be inside. If so it soon rewrites the lock; if not, the last to sign goes ahead.
        if (!standsStill(entry)) {
            return false;
        }
        renewed = System.nanoTime();
        sign();
        return true;
    }

    private boolean standsStill(String holder) throws IOException {
        long since = System.nanoTime();
        while (true) {
            Parallel.pause(ThreadLocalRandom.current().nextLong(50, 250));
            long asked = System.nanoTime();
            if (!read(Destination.LOCK_FILE).equals(holder)) {
                return false;
            }
            if (asked - since > term) {
                return true;
            }
        }
    }

    private String sign() throws IOException {
        String entry = name + " " + writes++;
        write(Destination.LOCK_FILE, entry);
        return entry;
    }

    private void keepRenewing() {
        try {
            while (!done.await(term / 8, TimeUnit.NANOSECONDS) && isHeld()) {
                long began = System.nanoTime();
                sign();
                if (isHeld()) {
                    renewed = began;
                }
            }
        } catch (BaryonException e) {
            // Where the lock cannot be replaced, nobody can take it over either.
            writtenOnce = refusesToReplace(e);
            lost = !writtenOnce;
        } catch (IOException | InterruptedException e) {
            lost = true;
        }
    }

    /** Half a term is left as a margin for the write that follows the question. */
    private boolean isHeld() {
        if (!writtenOnce && System.nanoTime() - renewed > term / 2) {
            lost = true;
        }
        return !lost;
    }

    @Override
    public void confirm() {
        if (!isHeld()) {
            throw new BaryonException(ExitCode.UNREACHABLE, server + " answered too slowly to be written safely")
                    .hint("retry the same command in a moment");
        }
    }

    @Override
    public void close() throws IOException {
        done.countDown();
        try {
            renewer.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
        try {
            if (isHeld() && !writtenOnce) {
                write(Destination.LOCK_FILE, FREE);
            }
        } catch (BaryonException e) {
            // The work is done, and a lock that stands still is taken over.
            server.reporter().detail(e.getMessage());
            writtenOnce = refusesToReplace(e);
        }
        if (writtenOnce) {
            server.reporter()
                    .warn(server + " lets no file be written twice, so it can take no further release\n" + USE_MAVEN);
        }
    }

    /** Asked only where a file is written again, so the login has worked before. */
    private static boolean refusesToReplace(BaryonException failure) {
        return failure instanceof ServerFault fault
                && Set.of(400, 403, 405, 409, 422).contains(fault.status());
    }

    private String read(String file) throws IOException {
        Document found = server.read(file, MAX_BYTES);
        // The lock of a folder is an empty file, and a server may share that folder.
        return found == null || found.bytes().length == 0 ? FREE : new String(found.bytes(), StandardCharsets.UTF_8);
    }

    private void write(String file, String text) throws IOException {
        server.write(file, new ByteArrayEntity(text.getBytes(StandardCharsets.UTF_8), null));
    }
}
