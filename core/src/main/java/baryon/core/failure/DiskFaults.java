package baryon.core.failure;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Words for a failed file operation; Java's own message is often the bare path. */
public final class DiskFaults {
    private DiskFaults() {}

    public static String describe(IOException failure) {
        if (!(failure instanceof FileSystemException fault)) {
            return failure.getMessage() != null
                    ? failure.getMessage()
                    : failure.getClass().getSimpleName();
        }
        return fault.getFile() + ": " + (fault.getReason() != null ? fault.getReason() : reason(fault));
    }

    private static String reason(FileSystemException fault) {
        if (fault instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (fault instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return fault instanceof NotDirectoryException ? "not a folder" : "cannot be used";
    }

    public static boolean isFull(IOException failure) {
        String cause = describe(failure);
        return cause.contains("No space") || cause.contains("quota exceeded") || cause.contains("not enough space");
    }

    /** Whether the file may not be written, by its mode or because its whole drive may not. */
    public static boolean isReadOnly(IOException failure) {
        String cause = describe(failure);
        return failure instanceof AccessDeniedException
                || cause.contains("Read-only file system")
                || cause.contains("Operation not permitted")
                || cause.contains("write protected");
    }
}
