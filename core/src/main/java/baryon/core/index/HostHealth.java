package baryon.core.index;

import baryon.core.files.Parallel;
import baryon.core.transfer.ServerFault;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells when a host is down or wants no more requests, so that its other quarks wait for the next run. Thread-safe. */
final class HostHealth {
    /** Every transfer has failed once, so the fault is not one repository's. */
    private static final int MOST_FAULTS = Parallel.TRANSFERS;

    /** The network layer sits out a shorter wait by itself. */
    private static final Duration LONG_WAIT = Duration.ofSeconds(30);

    private final Map<String, Integer> faultsInARow = new HashMap<>();
    private final Map<String, ServerFault> givenUp = new HashMap<>();

    /** Why the host of this URL is not asked any more; null while it is. */
    synchronized @Nullable ServerFault refusal(String url) {
        return givenUp.get(host(url));
    }

    synchronized void answered(String url) {
        faultsInARow.remove(host(url));
    }

    synchronized void failed(String url, ServerFault fault) {
        if (fault.kind() == ServerFault.Kind.REFUSED && !fault.isThrottle()) {
            return;
        }
        Duration wait = fault.retryAfter();
        if (faultsInARow.merge(host(url), 1, Integer::sum) >= MOST_FAULTS
                || (wait != null && wait.compareTo(LONG_WAIT) > 0)) {
            givenUp.putIfAbsent(host(url), fault);
        }
    }

    private static String host(String url) {
        int scheme = url.indexOf("://");
        int end = scheme < 0 ? url.indexOf(':') : url.indexOf('/', scheme + 3);
        return end < 0 ? url : url.substring(0, end);
    }
}
