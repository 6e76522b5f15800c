package baryon.cli.command;

import baryon.core.settings.SettingKey;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Builds a command's Picocli model by calls, since reading annotations would cost more than most commands do. */
public final class Usage {
    /** The label of a setting's value, by which its flag is told from a command's own option. */
    static final String SETTING_LABEL = "VALUE";

    private final CommandSpec spec;
    private final List<String> examples = new ArrayList<>();
    private final Predicate<String> needed;
    private int positionals;

    private Usage(String name, String summary, Predicate<String> needed) {
        this.needed = needed;
        spec = CommandSpec.create().name(name);
        spec.usageMessage()
                .description(literal(summary))
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100);
        spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true).toggleBooleanFlags(false);
    }

    /** The model of one command, under the name that its help shows. */
    public static CommandSpec of(Verb verb, String name) {
        return of(verb, name, flag -> true);
    }

    /** The same without the hidden flags that a command line does not use, as each costs time to model. */
    public static CommandSpec toParse(Verb verb, List<String> words) {
        String line = String.join(" ", words);
        return of(verb, "baryon " + verb.word(), line::contains);
    }

    private static CommandSpec of(Verb verb, String name, Predicate<String> needed) {
        Usage usage = new Usage(name, verb.summary(), needed);
        verb.command().describe(usage);
        usage.common(true);
        return usage.finish("Every setting is a flag too; see `baryon --help`.");
    }

    /** The model of Baryon with all its commands, for the general help and for completion. */
    public static CommandSpec ofAll() {
        Usage usage = new Usage("baryon", "A package manager for SuperCollider.", flag -> true);
        usage.spec.addOption(OptionSpec.builder("-V", "--version")
                .description("Show Baryon's version.")
                .build());
        usage.common(false);
        usage.example("baryon add SuperDirt").example("baryon run").example("baryon help add");
        for (Verb verb : Verb.values()) {
            usage.spec.addSubcommand(verb.word(), of(verb, verb.word()));
        }
        return usage.finish("Exit codes: 1 failure, 2 bad usage or file, 3 no solution, 4 integrity, 5 unreachable,\n"
                + "6 stale lock, 7 the class library would not compile.");
    }

    private void common(boolean hideSettings) {
        option("-C", "DIR", "Work as if started in DIR.");
        flag("--global", "Use the packages that every sclang of this user gets, not a project.");
        flag("--strict", "Fail on any warning.");
        spec.addOption(OptionSpec.builder("-q", "--quiet")
                .description("Say nothing but errors.")
                .build());
        spec.addOption(OptionSpec.builder("-v", "--verbose")
                .description("Say more, and show stack traces.")
                .build());
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        for (SettingKey key : SettingKey.values()) {
            // A command's own option, such as the --timeout of `test`, comes before a setting of that name.
            if (key.hasFlag() && spec.findOption(key.flag()) == null) {
                setting(
                        key,
                        key.flag(),
                        hideSettings && key != SettingKey.OFFLINE && key != SettingKey.INSTALL_COMPONENTS);
                if (!key.flag().equals("--" + key.key())) {
                    setting(key, "--" + key.key(), true);
                }
            }
        }
    }

    private void setting(SettingKey key, String name, boolean hidden) {
        if (hidden && !needed.test(name)) {
            return;
        }
        OptionSpec.Builder option = OptionSpec.builder(name).hidden(hidden).description(literal(key.description()));
        spec.addOption((key.isSwitch()
                        ? option.type(boolean.class)
                                .arity("0..1")
                                .fallbackValue("true")
                                .paramLabel("BOOL")
                        : option.type(String.class).paramLabel(SETTING_LABEL))
                .build());
    }

    private CommandSpec finish(String closing) {
        spec.usageMessage()
                .optionListHeading("%nOptions:%n")
                .parameterListHeading("%n")
                .commandListHeading("%nCommands:%n")
                .footerHeading("%nExamples:%n")
                .footer(literal("  " + String.join("\n  ", examples) + "\n\n" + closing));
        return spec;
    }

    private static String literal(String text) {
        return text.replace("%", "%%").replace("\n", "%n");
    }

    Usage flag(String name, String description) {
        spec.addOption(
                OptionSpec.builder(name).description(literal(description)).build());
        return this;
    }

    /** An option with a value. It may be given again: {@link Invocation#values} has all, and otherwise the last counts. */
    Usage option(String name, String label, String description) {
        spec.addOption(OptionSpec.builder(name)
                .type(String.class)
                .paramLabel(label)
                .description(literal(description))
                .build());
        return this;
    }

    /** @param arity {@code 1}, {@code 0..1}, {@code 0..*} or {@code 1..*} */
    Usage argument(String label, String arity, String description) {
        boolean many = arity.endsWith("*");
        spec.addPositional(PositionalParamSpec.builder()
                .index(positionals++ + (many ? "..*" : ""))
                .arity(arity)
                .required(arity.startsWith("1"))
                .type(many ? String[].class : String.class)
                .paramLabel(label)
                .description(literal(description))
                .build());
        return this;
    }

    /** What follows the first argument belongs to another program. */
    Usage passingOn() {
        spec.parser().stopAtPositional(true);
        return this;
    }

    Usage example(String line) {
        examples.add(line);
        return this;
    }
}
