package baryon.core.doctor;

import baryon.core.failure.ExitCode;
import baryon.core.supercollider.Installation;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

    /** The verdict as one sentence. It calls nothing fine that is incomplete, or that was not tried. */
    public String summary() {
        if (faults() > 0) {
            return "Found " + faults() + (faults() == 1 ? " fault" : " faults");
        }
        Set<Finding.Subject> subjects = new HashSet<>();
        findings.forEach(finding -> subjects.add(finding.subject()));
        if (!started || subjects.contains(Finding.Subject.STARTUP)) {
            return "Found no fault, but could not try everything";
        }
        return subjects.contains(Finding.Subject.PLUGINS) || subjects.contains(Finding.Subject.CLASSES)
                ? "SuperCollider starts, but some of its parts may not work"
                : "No faults found";
    }

    /** The status to exit with. */
    public int status() {
        if (findings.stream().anyMatch(finding -> finding.severity() == Finding.Severity.FATAL)) {
            return ExitCode.CLASS_LIBRARY.status();
        }
        return faults() == 0 ? 0 : ExitCode.FAILURE.status();
    }
}
