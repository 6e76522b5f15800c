package baryon.core.classes.internal;

import baryon.core.classes.ClassFile;
import baryon.core.classes.ClassUses;
import baryon.core.files.Disk;
import baryon.core.lexer.Lexer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Tells a piece that was saved with the ending .sc from a class file that has a mistake in it. */
public final class Scripts {
    private Scripts() {}

    /** Whether sclang would stop at this file because it is code to evaluate. */
    public static boolean isMisnamed(ClassFile file) throws IOException {
        return file.flaw() != null && Files.isReadable(file.path()) && isScript(Files.readAllBytes(file.path()));
    }

    /** The macOS application below a folder that a file is part of, as a piece's stand-alone is; null for none. */
    public static @Nullable Path applicationOf(Path file, Path folder) {
        Path application = null;
        for (Path above = file.getParent(); above != null && !above.equals(folder); above = above.getParent()) {
            application = isApplication(above) ? above : application;
        }
        return application;
    }

    public static boolean isApplication(Path folder) {
        return Disk.name(folder).endsWith(".app") && Files.isDirectory(folder.resolve("Contents"));
    }

    /** Whether it starts as no class file does. */
    public static boolean isScript(byte[] source) {
        Lexer tokens = Lexer.forgiving(ClassUses.text(source));
        Lexer.Kind first = tokens.next();
        if (first == Lexer.Kind.END || tokens.is('+')) {
            return false;
        }
        if (first != Lexer.Kind.CLASS_NAME && first != Lexer.Kind.KEYWORD) {
            // A stray word above a class is a mistake in a class file.
            return tokens.is('(') || !definesAClass(tokens);
        }
        tokens.next();
        if (tokens.is('{')) {
            // As in Routine { … }.play
            for (int depth = 1; depth > 0 && tokens.next() != Lexer.Kind.END; ) {
                depth += tokens.is('{') ? 1 : tokens.is('}') ? -1 : 0;
            }
            tokens.next();
            return tokens.is('.');
        }
        return tokens.is('.') || tokens.is('(');
    }

    private static boolean definesAClass(Lexer tokens) {
        boolean afterName = false;
        for (int depth = 0; tokens.kind() != Lexer.Kind.END; tokens.next()) {
            if (depth == 0 && afterName && (tokens.is(':') || tokens.is('{'))) {
                return true;
            }
            if (depth == 0 && (tokens.is('=') || tokens.is('.') || tokens.is(';'))) {
                return false;
            }
            afterName = tokens.kind() == Lexer.Kind.CLASS_NAME;
            depth += tokens.kind() == Lexer.Kind.OPEN ? 1 : tokens.kind() == Lexer.Kind.CLOSE ? -1 : 0;
        }
        return false;
    }
}
