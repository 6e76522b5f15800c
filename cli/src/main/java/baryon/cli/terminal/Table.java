package baryon.cli.terminal;

import java.util.ArrayList;
import java.util.List;

/** Rows whose cells line up. */
public final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    public void row(Object... cells) {
        List<String> row = new ArrayList<>();
        for (Object cell : cells) {
            row.add(Terminal.printable(cell.toString()));
        }
        rows.add(row);
    }

    public List<String> lines(String gap) {
        List<Integer> widths = new ArrayList<>();
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                if (column == widths.size()) {
                    widths.add(0);
                }
                widths.set(column, Math.max(widths.get(column), row.get(column).length()));
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                if (widths.get(column) > 0) {
                    line.append(row.get(column));
                    line.append(" ".repeat(widths.get(column) - row.get(column).length()))
                            .append(gap);
                }
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    public void print(Terminal terminal) {
        for (String line : lines("  ")) {
            terminal.print(line);
        }
    }
}
