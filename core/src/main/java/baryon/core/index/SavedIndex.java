package baryon.core.index;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.internal.OutputFile;
import baryon.core.settings.Access;
import baryon.core.transfer.Transfer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An index as a file to hand on, so that a class or a studio asks the hosts only once. */
public final class SavedIndex {
    private static final long MAX_BYTES = 64 << 20;

    private SavedIndex() {}

    /** Takes one in from a URL or an absolute path, and says how many quarks it describes. */
    public static int load(String location, QuarkIndex index, Transfer transfer) throws IOException {
        String shown = Access.redacted(location);
        Path local = transfer.onDisk(location);
        if (local != null && !Files.isRegularFile(local)) {
            throw new BaryonException(ExitCode.USAGE, "there is no file " + local)
                    .hint("to make an index and save it, use `baryon index --save FILE`");
        }
        byte[] saved = (local != null ? transfer.direct() : transfer)
                .get(local != null ? local.toString() : location, MAX_BYTES);
        if (saved == null) {
            throw new BaryonException(ExitCode.UNREACHABLE, "there is no index at " + shown);
        }
        return index.load(saved, shown);
    }

    /** Throws if saving there would fail for a reason that can be seen before the work. */
    public static void checkTarget(Path file) {
        try {
            output(file).check();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void save(QuarkIndex index, Path file) throws IOException {
        output(file).write(index.bytes());
    }

    private static OutputFile output(Path file) {
        return new OutputFile(file, "an index", OutputFile.startingWith(QuarkIndex.SIGNATURE));
    }
}
