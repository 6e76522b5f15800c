package baryon.core.doctor;

import baryon.core.failure.ExitCode;
import baryon.core.supercollider.Installation;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the doctor looked at, and found.
 *
 * @param installation null when there is no SuperCollider
 * @param started whether sclang was started for a trial
 * @param findings gravest first
 */
public record Diagnosis(
        @Nullable Installation installation, Path configuration, boolean started, List<Finding> findings) {
    public long faults() {
        return findings.stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .count();
    }

    /** The status to exit with. */
    public int status() {
        if (findings.stream().anyMatch(finding -> finding.severity() == Finding.Severity.FATAL)) {
            return ExitCode.CLASS_LIBRARY.status();
        }
        return faults() == 0 ? 0 : ExitCode.FAILURE.status();
    }
}
