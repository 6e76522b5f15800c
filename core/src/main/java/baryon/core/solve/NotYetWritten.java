package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import java.time.LocalDate;

/** A quark's repository starts after the day that is asked for. */
final class NotYetWritten extends BaryonException {
    private static final long serialVersionUID = 1L;

    NotYetWritten(String name, LocalDate day) {
        super(ExitCode.NO_SOLUTION, name + " did not exist before " + day);
        because("Its repository's first commit is from that day or later.");
        hint("give a later date, or add " + name + " on its own without --before");
    }
}
