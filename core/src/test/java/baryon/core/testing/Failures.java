package baryon.core.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Assertions on all that a failure tells the user. */
public final class Failures {
    private Failures() {}

    /** Expects a failure with this code, and goes on with its message, reasons and hints, a line each. */
    public static AbstractStringAssert<?> assertFails(ExitCode code, ThrowingCallable call) {
        Throwable thrown = catchThrowable(call);
        assertThat(thrown).isInstanceOf(BaryonException.class);
        BaryonException failure = (BaryonException) thrown;
        String words = String.join(
                "\n", failure.getMessage(), String.join("\n", failure.reasons()), String.join("\n", failure.hints()));
        assertThat(failure.code()).as(words).isEqualTo(code);
        return assertThat(words);
    }
}
