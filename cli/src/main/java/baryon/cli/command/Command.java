package baryon.cli.command;

import java.io.IOException;

/** One of Baryon's commands. */
public interface Command {
    /** Declares the command's own arguments and examples. */
    void describe(Usage usage);

    /** Returns the exit status. */
    int run(Invocation call) throws IOException;
}
