package baryon.cli.command;

import baryon.core.settings.SettingKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Picocli's models of the commands, built by calls, since reading annotations would cost more than most commands do. */
public final class Models {
    private Models() {}

    /** The model of one command, under the name that its help shows. */
    public static CommandSpec of(Verb verb, String name) {
        return build(Usage.of(verb), name, verb.summary(), true, "Every setting is a flag too; see `baryon --help`.");
    }

    /** The model of Baryon with all its commands, for the general help and for completion. */
    public static CommandSpec ofAll() {
        Usage usage = Usage.of(null)
                .example("baryon add SuperDirt")
                .example("baryon run")
                .example("baryon help add");
        usage.options.add(0, new Usage.Option("--version", "-V", "", "Show Baryon's version.", null));
        String codes = "Exit codes: 1 failure, 2 bad usage or file, 3 no solution, 4 integrity, 5 unreachable,\n"
                + "6 stale lock, 7 the class library would not compile.";
        CommandSpec spec = build(usage, "baryon", "A package manager for SuperCollider.", false, codes);
        for (Verb verb : Verb.values()) {
            spec.addSubcommand(verb.word(), of(verb, verb.word()));
        }
        return spec;
    }

    /** What Picocli has read with the model of a command. */
    public static Arguments arguments(Verb verb, ParseResult parsed) {
        Arguments read = new Arguments(new HashMap<>(), new HashMap<>(), new ArrayList<>());
        Usage usage = Usage.of(verb);
        for (OptionSpec matched : parsed.matchedOptions()) {
            Usage.Option option =
                    Objects.requireNonNull(usage.find(matched.longestName().replace('_', '-')));
            if (option.setting() != null) {
                read.settings().put(option.setting().key(), String.valueOf(matched.<Object>getValue()));
            } else {
                read.options()
                        .put(option.name(), option.label().isEmpty() ? List.of() : matched.originalStringValues());
            }
        }
        for (PositionalParamSpec positional : parsed.commandSpec().positionalParameters()) {
            read.words().addAll(positional.originalStringValues());
        }
        return read;
    }

    private static CommandSpec build(Usage usage, String name, String summary, boolean hideSettings, String closing) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.parser()
                .expandAtFiles(false)
                .overwrittenOptionsAllowed(true)
                .toggleBooleanFlags(false)
                .stopAtPositional(usage.passesOn);
        spec.usageMessage()
                .description(literal(summary))
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100)
                .optionListHeading("%nOptions:%n")
                .parameterListHeading("%n")
                .commandListHeading("%nCommands:%n")
                .footerHeading("%nExamples:%n")
                .footer(literal("  " + String.join("\n  ", usage.examples) + "\n\n" + closing));
        for (Usage.Argument argument : usage.arguments) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index(spec.positionalParameters().size() + (argument.many() ? "..*" : ""))
                    .arity(argument.arity())
                    .required(argument.required())
                    .type(argument.many() ? String[].class : String.class)
                    .paramLabel(argument.label())
                    .description(literal(argument.description()))
                    .build());
        }
        for (Usage.Option option : usage.options) {
            SettingKey key = option.setting();
            boolean rare = key != null && key != SettingKey.OFFLINE && key != SettingKey.INSTALL_COMPONENTS;
            spec.addOption(option(option, option.name(), hideSettings && rare));
            if (key != null && !key.flag().equals("--" + key.key())) {
                spec.addOption(option(option, "--" + key.key(), true));
            }
        }
        return spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }

    private static OptionSpec option(Usage.Option option, String name, boolean hidden) {
        OptionSpec.Builder built =
                option.letter().isEmpty() ? OptionSpec.builder(name) : OptionSpec.builder(option.letter(), name);
        if (!option.label().isEmpty()) {
            built.type(String.class).paramLabel(option.label());
        } else if (option.setting() != null) {
            built.type(boolean.class).arity("0..1").fallbackValue("true").paramLabel("BOOL");
        }
        return built.hidden(hidden).description(literal(option.description())).build();
    }

    private static String literal(String text) {
        return text.replace("%", "%%").replace("\n", "%n");
    }
}
