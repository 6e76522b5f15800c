package baryon.core.repository;

import baryon.core.failure.BaryonException;
import baryon.core.files.Digest;
import baryon.core.files.Lines;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text form of a list of stored files: a line each, then a count that shows the list to be whole. */
final class StoredFileList {
    private static final String END = "end ";

    private StoredFileList() {}

    static byte[] write(List<StoredFile> files) {
        return write(files, Receipt.Kind.LINKS);
    }

    static byte[] write(List<StoredFile> files, Receipt.Kind kind) {
        StringBuilder text = new StringBuilder();
        for (StoredFile file : files) {
            text.append(file.digest()).append(file.executable() ? " x " : " - ");
            text.append(file.size()).append(' ').append(file.modified()).append(' ');
            text.append(Lines.escape(file.path())).append('\n');
        }
        return text.append(END)
                .append(files.size())
                .append(kind.mark)
                .append('\n')
                .toString()
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Null when the listing is missing or damaged; its files are then fetched or linked again. */
    static @Nullable List<StoredFile> read(Path listing) throws IOException {
        Receipt receipt = receipt(listing);
        return receipt == null ? null : receipt.files();
    }

    static @Nullable Receipt receipt(Path file) throws IOException {
        List<String> lines = Lines.read(file);
        for (Receipt.Kind kind : Receipt.Kind.values()) {
            if (!lines.isEmpty() && lines.get(lines.size() - 1).equals(END + (lines.size() - 1) + kind.mark)) {
                List<StoredFile> files = parse(lines.subList(0, lines.size() - 1));
                return files == null ? null : new Receipt(files, kind);
            }
        }
        return null;
    }

    private static @Nullable List<StoredFile> parse(List<String> lines) {
        List<StoredFile> files = new ArrayList<>(lines.size());
        try {
            for (String line : lines) {
                int afterSize = line.indexOf(' ', 67);
                int afterTime = line.indexOf(' ', afterSize + 1);
                files.add(new StoredFile(
                        PackagePaths.checked(line.substring(afterTime + 1)),
                        Digest.parse(line.substring(0, 64)),
                        line.charAt(65) == 'x',
                        Long.parseLong(line, 67, afterSize, 10),
                        Long.parseLong(line, afterSize + 1, afterTime, 10)));
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException | BaryonException e) {
            return null;
        }
        return files;
    }
}
