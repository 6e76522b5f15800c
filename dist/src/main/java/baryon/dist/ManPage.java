package baryon.dist;

import baryon.cli.command.Models;
import baryon.cli.command.Verb;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** baryon(1), made from the same model as the commands' own help. */
final class ManPage {
    private final StringBuilder roff = new StringBuilder();

    private ManPage() {}

    static String of(String version) {
        CommandSpec root = Models.ofAll();
        ManPage page = new ManPage();
        page.request(".TH BARYON 1 \"\" \"Baryon " + version + "\"");
        page.request(".SH NAME").request("baryon \\- a package manager for SuperCollider");
        page.request(".SH SYNOPSIS").text("baryon [OPTIONS] COMMAND [ARGUMENTS]");
        page.request(".SH OPTIONS");
        root.options().forEach(page::option);
        page.request(".SH COMMANDS");
        for (Verb verb : Verb.values()) {
            page.command(verb, root);
        }
        page.request(".SH FILES").item("baryon.yaml, baryon.lock", "A project's manifest and lock.");
        page.item("~/.baryon/baryon_settings.yaml, .baryon_settings.yaml", "The user's settings, and a project's.");
        page.request(".SH ENVIRONMENT").item("BARYON_HOME", "Takes the place of ~/.baryon.");
        page.item("BARYON_<KEY>", "Any setting, such as BARYON_OFFLINE.").item("NO_COLOR", "Turns colour off.");
        List<String> footer = footer(root);
        page.request(".SH EXIT STATUS").text(String.join(" ", footer.subList(footer.indexOf("") + 1, footer.size())));
        return page.roff.toString();
    }

    private void command(Verb verb, CommandSpec root) {
        CommandSpec spec = Models.of(verb, verb.word());
        request(".SS " + verb.word()).text(verb.summary());
        for (PositionalParamSpec argument : spec.positionalParameters()) {
            item(argument.paramLabel(), String.join(" ", argument.description()));
        }
        for (OptionSpec option : spec.options()) {
            OptionSpec general = root.findOption(option.longestName());
            if (general == null || !Arrays.equals(general.description(), option.description())) {
                option(option);
            }
        }
        request(".PP").request(".nf");
        footer(spec).stream().takeWhile(line -> !line.isEmpty()).forEach(this::text);
        request(".fi");
    }

    private static List<String> footer(CommandSpec spec) {
        return List.of(String.join("", spec.usageMessage().footer()).split("%n", -1));
    }

    private void option(OptionSpec option) {
        if (!option.hidden()) {
            String value = option.arity().min() > 0 ? " " + option.paramLabel() : "";
            item(String.join(", ", option.names()) + value, String.join(" ", option.description()));
        }
    }

    private ManPage item(String term, String meaning) {
        return request(".TP").request("\\fB" + escape(term) + "\\fR").text(meaning);
    }

    private ManPage request(String line) {
        roff.append(line).append('\n');
        return this;
    }

    private ManPage text(String line) {
        return request("\\&" + escape(line));
    }

    private static String escape(String text) {
        return text.replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq")
                .replace("`", "\\(ga");
    }
}
