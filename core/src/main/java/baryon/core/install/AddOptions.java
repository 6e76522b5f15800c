package baryon.core.install;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What holds for every package of one {@code add}.
 *
 * @param install false to stop at the lock
 * @param everywhere whether every project gets them too; only for the global project
 * @param before the day at whose start quarks are taken; null for now
 */
public record AddOptions(
        boolean install, boolean everywhere, @Nullable LocalDate before) {
    String words() {
        return (everywhere ? " --everywhere" : "") + (before != null ? " --before " + before : "");
    }
}
