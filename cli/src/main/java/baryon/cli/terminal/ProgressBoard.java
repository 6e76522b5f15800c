package baryon.cli.terminal;

import baryon.core.report.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The steps under way: bars that are redrawn on a terminal, elsewhere a plain line now and then for a slow step, and
 * for a program a line of JSON whenever they have changed.
 */
final class ProgressBoard {
    private static final long TICK_MILLIS = 100;
    private static final int TICKS_BEFORE_A_LINE = 10;
    private static final int TICKS_BETWEEN_LINES = 100;
    private static final int LABEL_WIDTH = 28;
    private static final int BAR_WIDTH = 16;

    /** A line that wraps cannot be erased, so none is wider than the narrowest usual terminal. */
    private static final int LINE_WIDTH = 79;

    private final Streams streams;
    private final Terminal.Format format;
    private final Object monitor;
    private final List<Step> steps = new CopyOnWriteArrayList<>();
    private String reported = "";
    private int drawn;
    private boolean closed;

    /** @param monitor held by whoever writes to the streams, and so by callers of {@link #erase} and {@link #close} */
    ProgressBoard(Streams streams, Terminal.Format format, Object monitor) {
        this.format = format;
        this.streams = streams;
        this.monitor = monitor;
        Thread ticker = new Thread(this::keepDrawing, "progress");
        ticker.setDaemon(true);
        ticker.start();
    }

    Progress add(String label, long totalBytes) {
        Step step = new Step(label, totalBytes);
        steps.add(step);
        return step;
    }

    private void keepDrawing() {
        try {
            do {
                Thread.sleep(TICK_MILLIS);
            } while (draw());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean draw() {
        synchronized (monitor) {
            if (closed) {
                return false;
            }
            if (format == Terminal.Format.JSON) {
                report();
                return true;
            }
            erase();
            StringBuilder text = new StringBuilder();
            for (Step step : steps) {
                step.ticks++;
                if (streams.interactive()) {
                    String line = step.bar();
                    text.append(line, 0, Math.min(line.length(), LINE_WIDTH)).append('\n');
                    drawn++;
                } else if (step.ticks % TICKS_BETWEEN_LINES == TICKS_BEFORE_A_LINE) {
                    text.append(step.label).append(": ").append(step.amount()).append('\n');
                }
            }
            streams.err().print(text);
            return true;
        }
    }

    private void report() {
        String line = new Json()
                .put("type", "progress")
                .put("steps", steps.stream().map(Step::json).toList())
                .line();
        if (!line.equals(reported)) {
            streams.err().print(line + "\n");
            reported = line;
        }
    }

    void erase() {
        if (drawn > 0) {
            streams.err().print("\u001b[" + drawn + "A\u001b[J");
            drawn = 0;
        }
    }

    void close() {
        erase();
        closed = true;
    }

    private record Position(String phase, long done, long total) {}

    private final class Step implements Progress {
        private final String label;
        private final long totalBytes;
        private volatile long bytes;
        private volatile Position position;
        private int ticks;

        Step(String label, long totalBytes) {
            this.label = label;
            this.totalBytes = totalBytes;
            this.position = new Position("", 0, totalBytes);
        }

        @Override
        public void bytes(long done) {
            bytes = done;
            if (totalBytes > 0) {
                position = new Position("", done, totalBytes);
            }
        }

        @Override
        public void phase(String name, long done, long total) {
            position = new Position(Terminal.printable(name).strip(), done, total);
        }

        @Override
        public void close() {
            steps.remove(this);
        }

        String amount() {
            Position now = position;
            if (!now.phase().isEmpty()) {
                return (bytes > 0 ? Words.size(bytes) + ", " : "") + now.phase() + " " + now.done()
                        + (now.total() > 0 ? "/" + now.total() : "");
            }
            if (bytes == 0 && now.total() <= 0) {
                return "waiting";
            }
            return Words.size(bytes) + (now.total() > 0 ? " of " + Words.size(now.total()) : "");
        }

        Json json() {
            Position now = position;
            return new Json()
                    .put("label", label)
                    .put("text", amount())
                    .put("bytes", bytes)
                    .put("fraction", now.total() > 0 ? Math.min(1, (double) now.done() / now.total()) : null);
        }

        String bar() {
            Position now = position;
            char[] bar = " ".repeat(BAR_WIDTH).toCharArray();
            if (now.total() > 0) {
                Arrays.fill(bar, 0, (int) (BAR_WIDTH * Math.min(now.done(), now.total()) / now.total()), '=');
            } else {
                bar[ticks % BAR_WIDTH] = '=';
            }
            String name =
                    label.length() > LABEL_WIDTH ? "..." + label.substring(label.length() - LABEL_WIDTH + 3) : label;
            return name + " ".repeat(LABEL_WIDTH - name.length()) + " [" + new String(bar) + "] " + amount();
        }
    }
}
