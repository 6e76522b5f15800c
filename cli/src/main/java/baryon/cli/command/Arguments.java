package baryon.cli.command;

import java.util.List;
import java.util.Map;

/**
 * A command line once it has been read.
 *
 * @param options the values of each option that was given, by its long name; none for a flag
 * @param settings by key
 * @param words what is not an option, in order
 */
public record Arguments(Map<String, List<String>> options, Map<String, String> settings, List<String> words) {}
