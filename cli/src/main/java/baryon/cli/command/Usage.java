package baryon.cli.command;

import baryon.core.settings.SettingKey;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a command takes, as plain data. {@link Models} makes Picocli's model of it, and {@link PlainLine} reads by it. */
public final class Usage {
    public static final String JSON_MESSAGES = "--json-messages";

    /**
     * An option.
     *
     * @param letter its short name, or empty
     * @param label what its value is called; empty for a flag
     * @param setting the setting that it gives, if it does
     */
    record Option(
            String name,
            String letter,
            String label,
            String description,
            @Nullable SettingKey setting) {}

    /** An argument, whose arity is {@code 1}, {@code 0..1}, {@code 0..*} or {@code 1..*}. */
    record Argument(String label, String arity, String description) {
        boolean required() {
            return arity.startsWith("1");
        }

        boolean many() {
            return arity.endsWith("*");
        }
    }

    final List<Option> options = new ArrayList<>();
    final List<Argument> arguments = new ArrayList<>();
    final List<String> examples = new ArrayList<>();
    boolean passesOn;

    /** A command's own options and arguments, then those that all commands take; with no verb, only those. */
    static Usage of(@Nullable Verb verb) {
        Usage usage = new Usage();
        if (verb != null) {
            verb.command().describe(usage);
        }
        usage.option("-C", "DIR", "Work as if started in DIR.");
        usage.flag("--global", "Use the packages that every sclang of this user gets, not a project.");
        usage.flag("--strict", "Fail on any warning.");
        usage.options.add(new Option("--quiet", "-q", "", "Say nothing but errors.", null));
        usage.options.add(new Option("--verbose", "-v", "", "Say more, and show stack traces.", null));
        usage.flag(JSON_MESSAGES, "Write messages, progress and errors as lines of JSON, for a program.");
        for (SettingKey key : SettingKey.values()) {
            // A command's own option, such as the --timeout of `test`, comes before a setting of that name.
            if (key.hasFlag() && usage.find(key.flag()) == null) {
                usage.options.add(new Option(key.flag(), "", key.isSwitch() ? "" : "VALUE", key.description(), key));
            }
        }
        return usage;
    }

    /** Where the command's name stands: at the first word that is neither an option nor an option's value; or -1. */
    public static int verbPosition(List<String> line) {
        for (int i = 0; i < line.size(); i++) {
            if (!line.get(i).startsWith("-")) {
                return i;
            }
            Option option = of(null).find(line.get(i).replace('_', '-'));
            if (option != null && !option.label().isEmpty()) {
                i++;
            }
        }
        return -1;
    }

    @Nullable
    Option find(String word) {
        for (Option option : options) {
            if (option.name().equals(word) || option.letter().equals(word)) {
                return option;
            }
        }
        return null;
    }

    Usage flag(String name, String description) {
        return option(name, "", description);
    }

    /** An option with a value. It may be given again: {@link Invocation#values} has all, and otherwise the last counts. */
    Usage option(String name, String label, String description) {
        options.add(new Option(name, "", label, description, null));
        return this;
    }

    Usage argument(String label, String arity, String description) {
        arguments.add(new Argument(label, arity, description));
        return this;
    }

    /** What follows the first argument belongs to another program. */
    Usage passingOn() {
        passesOn = true;
        return this;
    }

    Usage example(String line) {
        examples.add(line);
        return this;
    }
}
