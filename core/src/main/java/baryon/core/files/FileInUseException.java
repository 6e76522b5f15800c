package baryon.core.files;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** Windows kept refusing a rename, as it does while a program has the file, or one inside the folder, open. */
final class FileInUseException extends FileSystemException {
    private static final long serialVersionUID = 1;

    FileInUseException(Path path, FileSystemException cause) {
        super(path.toString(), null, cause.getReason() != null ? cause.getReason() : "another program is using it");
        initCause(cause);
    }

    /** The same, with what to do about it. */
    BaryonException explained() {
        return new BaryonException(ExitCode.FAILURE, "cannot replace " + getFile() + "; nothing was changed", this)
                .because("Windows does not allow that while a program has it, or a file inside it, open.")
                .hint("quit the server (scsynth or supernova) and any editor or window that shows it, then try again");
    }
}
