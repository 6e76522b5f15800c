package baryon.core.performance.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.failure.DiskFaults;
import baryon.core.files.Disk;
import baryon.core.report.Reporter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Passes sclang's output on, and keeps it in a file with the time of each line. A full file replaces the one before
 * it, so months of playing fill no disk. A log that cannot be written never stops the piece.
 */
final class RunLog extends OutputStream {
    static final long MOST_BYTES = 5 << 20;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss ", Locale.ROOT);

    private final Path path;
    private final OutputStream screen;
    private final Reporter reporter;
    private @Nullable OutputStream file;
    private long size;
    private boolean midLine;
    private volatile boolean stopped;

    RunLog(Path path, OutputStream screen, Reporter reporter) {
        this.path = path;
        this.screen = screen;
        this.reporter = reporter;
    }

    /** A line of Baryon's own, for the file alone. */
    synchronized void note(String message) {
        byte[] line = ((midLine ? "\n" : "") + "Baryon: " + message + "\n").getBytes(UTF_8);
        keep(line, 0, line.length);
    }

    /** Drops all that follows, since sclang takes the end of its server for a crash when the user stops both. */
    synchronized void stop() {
        note("Stopped.");
        stopped = true;
    }

    boolean stopped() {
        return stopped;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        keep(bytes, offset, length);
        if (!stopped) {
            screen.write(bytes, offset, length);
        }
    }

    private synchronized void keep(byte[] bytes, int offset, int length) {
        if (stopped) {
            return;
        }
        ByteArrayOutputStream timed = new ByteArrayOutputStream();
        byte[] time = TIME.format(LocalDateTime.now(ZoneId.systemDefault())).getBytes(UTF_8);
        for (int i = offset; i < offset + length; i++) {
            if (!midLine) {
                timed.writeBytes(time);
            }
            timed.write(bytes[i]);
            midLine = bytes[i] != '\n';
        }
        try {
            timed.writeTo(open());
            size += timed.size();
        } catch (IOException e) {
            reporter.warn("cannot write the log " + path + ": " + DiskFaults.describe(e));
            close();
        }
    }

    private OutputStream open() throws IOException {
        if (file != null && size >= MOST_BYTES) {
            close();
            Disk.rename(path, path.resolveSibling(Disk.name(path) + ".1"));
        }
        if (file == null) {
            file = Files.newOutputStream(
                    path, StandardOpenOption.CREATE, StandardOpenOption.APPEND, LinkOption.NOFOLLOW_LINKS);
            size = Files.size(path);
        }
        return file;
    }

    @Override
    public void flush() throws IOException {
        screen.flush();
    }

    /** Closes the file alone. */
    @Override
    public synchronized void close() {
        OutputStream open = file;
        file = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException e) {
            reporter.detail("The log was not closed: " + DiskFaults.describe(e));
        }
    }
}
