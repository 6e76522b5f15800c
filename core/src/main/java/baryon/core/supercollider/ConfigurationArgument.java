package baryon.core.supercollider;

import baryon.core.host.Host;
import baryon.core.host.Os;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The path after sclang's {@code -l}. An sclang that cannot open it takes the user's own file without a word. */
public final class ConfigurationArgument {
    /** Windows' MAX_PATH, less the closing zero. */
    static final int LONGEST_WINDOWS_PATH = 259;

    private ConfigurationArgument() {}

    /** The path itself where sclang can take it, else the way from the working directory, else that of a copy. */
    public static String of(Host host, Path configuration, Scratch scratch) throws IOException {
        if (reachesSclang(host, configuration)) {
            return configuration.toString();
        }
        Path here = host.workingDirectory();
        if (Objects.equals(here.getRoot(), configuration.getRoot())
                && configuration.toString().length() <= LONGEST_WINDOWS_PATH
                && reachesSclang(host, here.relativize(configuration))) {
            return here.relativize(configuration).toString();
        }
        return Files.write(scratch.folder().resolve("configuration.yaml"), Files.readAllBytes(configuration))
                .toString();
    }

    /** On Windows sclang gets its arguments in the ANSI code page and reads them as UTF-8, so only ASCII arrives. */
    static boolean reachesSclang(Host host, Path path) {
        String text = path.toString();
        boolean ascii = true;
        for (int i = 0; i < text.length(); i++) {
            ascii &= text.charAt(i) < 0x80;
        }
        return host.os() != Os.WINDOWS || (ascii && text.length() <= LONGEST_WINDOWS_PATH);
    }
}
