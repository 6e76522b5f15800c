package baryon.cli.command;

import baryon.core.host.Host;
import java.util.List;
import java.util.Map;

/**
 * A command line once it has been read.
 *
 * @param options the values of each option that was given, by its long name; none for a flag
 * @param settings by key
 * @param words what is not an option, in order
 */
public record Arguments(Map<String, List<String>> options, Map<String, String> settings, List<String> words) {
    /** The host as each {@code -C} moves it. */
    public Host applyFolders(Host started) {
        Host moved = started;
        for (String folder : options.getOrDefault("-C", List.of())) {
            moved = moved.in(moved.resolve(moved.workingDirectory(), folder));
        }
        return moved;
    }
}
