package baryon.cli.command;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** The option {@code --before} of the commands that choose versions. */
final class BeforeOption {
    private static final String NAME = "--before";

    private BeforeOption() {}

    static void offer(Usage usage) {
        usage.option(NAME, "DATE", "Take quarks as they were at the start of this day (UTC), such as 2019-01-01.");
    }

    static @Nullable LocalDate of(Invocation call) {
        String typed = call.value(NAME);
        if (typed == null) {
            return null;
        }
        String day =
                typed.matches("\\d{4}") ? typed + "-01-01" : typed.matches("\\d{4}-\\d\\d") ? typed + "-01" : typed;
        try {
            return LocalDate.parse(day);
        } catch (DateTimeParseException e) {
            throw new BaryonException(ExitCode.USAGE, "'" + typed + "' is not a date", e)
                    .hint("write year, month and day, as in --before 2019-01-31");
        }
    }
}
