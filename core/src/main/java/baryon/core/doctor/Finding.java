package baryon.core.doctor;

import baryon.core.failure.BaryonException;
import java.util.List;

/**
 * One thing that is wrong.
 *
 * @param problem lower case, without a full stop
 * @param details the evidence, a line each
 * @param remedy the command or step that mends it
 */
public record Finding(Severity severity, Subject subject, String problem, List<String> details, String remedy) {
    /** Gravest first. */
    public enum Severity {
        /** The class library would not compile. */
        FATAL,
        ERROR,
        /** Worth knowing, while SuperCollider works. */
        NOTE
    }

    /** What it is about. */
    public enum Subject {
        SETTINGS,
        SCLANG,
        PROJECT,
        CONFIGURATION,
        CLASSES,
        STARTUP,
        PLUGINS,
        /** The code in the project's folder. */
        PIECE
    }

    static Finding error(Subject subject, String problem, String remedy) {
        return new Finding(Severity.ERROR, subject, problem, List.of(), remedy);
    }

    static Finding note(Subject subject, String problem, String remedy) {
        return new Finding(Severity.NOTE, subject, problem, List.of(), remedy);
    }

    /** @param remedy for a failure that offers none */
    static Finding of(Subject subject, BaryonException failure, String remedy) {
        String offered = failure.hints().isEmpty() ? remedy : String.join("; ", failure.hints());
        return error(subject, failure.getMessage(), offered).showing(failure.reasons());
    }

    Finding showing(List<String> evidence) {
        return new Finding(severity, subject, problem, List.copyOf(evidence), remedy);
    }

    Finding fatal() {
        return new Finding(Severity.FATAL, subject, problem, details, remedy);
    }
}
