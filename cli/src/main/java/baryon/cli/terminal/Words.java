package baryon.cli.terminal;

import java.util.List;

/** Amounts as people say them. */
public final class Words {
    private static final List<String> UNITS = List.of("kB", "MB", "GB", "TB");

    private Words() {}

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String size(long bytes) {
        if (bytes < 1000) {
            return bytes + " B";
        }
        long tenths = bytes / 100;
        int unit = 0;
        for (; tenths >= 10_000 && unit < UNITS.size() - 1; unit++) {
            tenths /= 1000;
        }
        return tenths / 10 + "." + tenths % 10 + " " + UNITS.get(unit);
    }

    /** The first line of a text, cut to a width. */
    public static String brief(String text, int width) {
        String line = text.strip();
        if (line.contains("  ") || line.indexOf('\n') >= 0 || line.indexOf('\t') >= 0 || line.indexOf('\r') >= 0) {
            line = line.replaceAll("\\s+", " ");
        }
        return line.length() <= width ? line : line.substring(0, width - 3) + "...";
    }
}
