package baryon.core.supercollider;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/** A process and those that it started, remembered so that they can be stopped after their parent has gone. */
final class ProcessFamily {
    private static final long GRACE_NANOS = 1_000_000_000L;
    private static final long QUIT_NANOS = 5_000_000_000L;

    private final Process head;
    private final Set<ProcessHandle> descendants = new LinkedHashSet<>();

    ProcessFamily(Process head) {
        this.head = head;
    }

    synchronized void takeCensus() {
        descendants.removeIf(member -> !member.isAlive());
        if (head.isAlive()) {
            head.descendants().forEach(descendants::add);
        }
    }

    /** Gives the servers among them the time to quit by themselves. */
    synchronized void quitServers(BootedServers booted) {
        takeCensus();
        List<ProcessHandle> servers = new ArrayList<>();
        for (ProcessHandle member : descendants) {
            if (member.info().command().orElse("").matches(".*(scsynth|supernova)[^/\\\\]*")) {
                servers.add(member);
            }
        }
        if (!servers.isEmpty() && booted.askToQuit()) {
            awaitEnd(servers, GRACE_NANOS);
            // A server on TCP may take one client only, and then hears the request once sclang has gone.
            head.toHandle().destroy();
            awaitEnd(servers, QUIT_NANOS);
        }
    }

    /** Asks first, then insists. */
    synchronized void stop() {
        takeCensus();
        List<ProcessHandle> members = new ArrayList<>();
        members.add(head.toHandle());
        members.addAll(descendants);
        members.forEach(ProcessHandle::destroy);
        awaitEnd(members, GRACE_NANOS);
        members.forEach(ProcessHandle::destroyForcibly);
        awaitEnd(members, GRACE_NANOS);
    }

    private static void awaitEnd(List<ProcessHandle> members, long nanos) {
        long start = System.nanoTime();
        for (ProcessHandle member : members) {
            // An orphan that nobody has reaped yet counts as alive, but runs no command.
            while (member.isAlive() && member.info().command().isPresent() && System.nanoTime() - start < nanos) {
                LockSupport.parkNanos(2_000_000);
            }
        }
    }
}
