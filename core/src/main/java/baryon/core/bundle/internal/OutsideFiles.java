package baryon.core.bundle.internal;

import baryon.core.classes.ClassUses;
import baryon.core.failure.BaryonException;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.lexer.Lexer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the files that a piece's code names by a path which leads nowhere on another machine. */
public final class OutsideFiles {
    private static final Pattern ROOTED = Pattern.compile("(?s)(/|~[/\\\\]|[A-Za-z]:[/\\\\]|\\\\\\\\).+");

    /** What tells a file from an OSC address, such as {@code /n_set}, when it is not on this disk. */
    private static final Pattern FILE_NAME = Pattern.compile("(?s).*[^/\\\\]\\.[A-Za-z][A-Za-z0-9]{1,4}");

    /** The methods of Platform that give a folder of the user's. */
    private static final Set<String> USERS_FOLDERS =
            Set.of("userHomeDir", "userAppSupportDir", "userExtensionDir", "userConfigDir", "recordingsDir");

    /**
     * One such path.
     *
     * @param file the piece's file that names it
     * @param inside whether it leads into the piece, though only where the piece is now
     */
    public record Mention(String path, String file, int line, boolean inside) {}

    private final Path project;
    private final Host host;

    OutsideFiles(Path project, Host host) {
        this.project = project;
        this.host = host;
    }

    List<Mention> in(Path file) throws IOException {
        String text = ClassUses.text(Files.readAllBytes(file));
        List<Mention> mentions = new ArrayList<>();
        Lexer tokens = Lexer.forgiving(text);
        String last = "";
        String beforeLast = "";
        while (tokens.next() != Lexer.Kind.END) {
            if (tokens.isString()) {
                String string = Lexer.unescaped(tokens.text().replaceAll("^\"|\"$", ""));
                boolean joined = last.equals("++") || last.equals("+/+");
                boolean users = joined && USERS_FOLDERS.contains(beforeLast);
                if (users || (!joined && isOutside(string, file))) {
                    Path place = users ? null : place(string, file);
                    mentions.add(new Mention(
                            users ? "Platform." + beforeLast + (string.startsWith("/") ? "" : "/") + string : string,
                            Disk.below(project, file),
                            (int) (text.substring(0, tokens.start()) + ".")
                                    .lines()
                                    .count(),
                            place != null && place.startsWith(project)));
                }
            }
            beforeLast = last;
            last = tokens.text();
        }
        return mentions;
    }

    private boolean isOutside(String string, Path file) {
        boolean rooted = ROOTED.matcher(string).matches();
        if (string.contains("\n") || (!rooted && !string.startsWith("../"))) {
            return false;
        }
        Path place = place(string, file);
        if (!rooted && (place == null || place.startsWith(project))) {
            return false;
        }
        if (!string.startsWith("/") || string.matches("/(Users|home|Volumes|media|mnt)/.+")) {
            return true;
        }
        if (string.matches("/(dev|proc|sys|bin|usr/bin)/.*")) {
            return false;
        }
        return FILE_NAME.matcher(string).matches()
                || (place != null && place.getNameCount() > 1 && Files.exists(place));
    }

    /** Up to the first wildcard; null for what is no path here. */
    private @Nullable Path place(String string, Path file) {
        try {
            return host.resolve(file.resolveSibling(""), string.replaceFirst("(?s)[^/\\\\]*[*?%].*", ""));
        } catch (InvalidPathException | BaryonException e) {
            return null;
        }
    }
}
