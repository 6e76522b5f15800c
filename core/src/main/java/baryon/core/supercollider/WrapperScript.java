package baryon.core.supercollider;

import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.host.Host;
import baryon.core.plugin.BinaryHeader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A shell script or batch file named sclang, which starts the real one. */
final class WrapperScript {
    private static final int LARGEST = 1 << 16;
    private static final String WORD = "(?:\"[^\"\\n]*+\"|'[^'\\n]*+'|\\\\ |[^\\s\"'=;&|()])++";
    private static final String VARIABLE = "\\$\\{?(\\w+)}?|%([\\w()]+)%";

    private WrapperScript() {}

    /** Whether a program starts another: it is a script, or a link to a starter of another name, as snap's are. */
    static boolean isWrapper(Path program) throws IOException {
        return Files.isReadable(program)
                && (BinaryHeader.read(program) == null
                        || !Disk.name(program.toRealPath()).startsWith("sclang"));
    }

    /** Without its comments; empty for what is too large to be a script. */
    static String text(Path script) throws IOException {
        return !Files.isReadable(script) || Files.size(script) > LARGEST
                ? ""
                : Text.read(script).content().replaceAll("(?m)^\\s*#.*", "");
    }

    /** The folders of the absolute paths in it; for a path into an app bundle, the bundle. */
    static List<Path> foldersNamedIn(Path script, Host host) throws IOException {
        List<Path> folders = new ArrayList<>();
        Matcher words = Pattern.compile(WORD).matcher(text(script));
        while (words.find()) {
            String word = Pattern.compile(VARIABLE)
                    .matcher(words.group().replaceAll("^@|^'|'$|\"|\\\\(?= )", ""))
                    .replaceAll(use -> Matcher.quoteReplacement(
                            String.valueOf(host.variable(use.group(1) != null ? use.group(1) : use.group(2)))))
                    .replaceFirst("^(.*\\.app)/.*", "$1");
            try {
                // Never a relative one, which would let the project in the working directory supply the program.
                Path path = host.resolve(host.root().getFileSystem().getPath(""), word);
                if (path.isAbsolute()) {
                    folders.add(Files.isDirectory(path) ? path : path.resolveSibling(""));
                }
            } catch (InvalidPathException ignored) {
                // Most words of a script are no paths.
            }
        }
        return folders;
    }
}
