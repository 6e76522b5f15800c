package baryon.cli.command;

import baryon.cli.terminal.Json;
import baryon.cli.terminal.Remedies;
import baryon.cli.terminal.Terminal;
import baryon.core.doctor.Diagnosis;
import baryon.core.doctor.Doctor;
import baryon.core.doctor.Finding;
import baryon.core.supercollider.Installation;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

final class DoctorCommand implements Command {
    private static final int MOST_DETAILS = 12;

    @Override
    public void describe(Usage usage) {
        usage.flag("--json", "Print the findings as JSON.")
                .example("baryon doctor")
                .example("baryon doctor --global");
    }

    @Override
    public int run(Invocation call) throws IOException {
        Diagnosis diagnosis = new Doctor(call.host(), call.project()).examine(call::workspace);
        if (call.has("--json")) {
            Json.print(json(diagnosis), call.terminal());
        } else {
            print(diagnosis, call.terminal(), call.has("--verbose") ? Integer.MAX_VALUE : MOST_DETAILS);
        }
        return diagnosis.status();
    }

    private static void print(Diagnosis diagnosis, Terminal terminal, int mostDetails) {
        Installation found = diagnosis.installation();
        if (found != null) {
            terminal.print(
                    "sclang         " + found.sclang() + (found.version() != null ? " (" + found.version() + ")" : ""));
        }
        terminal.print("configuration  " + diagnosis.configuration());
        for (Finding finding : diagnosis.findings()) {
            terminal.print("\n" + word(finding.severity()) + ": " + finding.problem());
            finding.details().stream().limit(mostDetails).forEach(line -> terminal.print("  " + line));
            if (finding.details().size() > mostDetails) {
                terminal.print("  And " + (finding.details().size() - mostDetails) + " more; -v shows them.");
            }
            terminal.print("hint: " + finding.remedy());
        }
        terminal.print("\n" + diagnosis.summary());
    }

    private static Json json(Diagnosis diagnosis) {
        Installation found = diagnosis.installation();
        return new Json()
                .put("healthy", diagnosis.faults() == 0)
                .put("summary", diagnosis.summary())
                .put("sclang", found == null ? null : found.sclang())
                .put("version", found == null ? null : found.version())
                .put("configuration", diagnosis.configuration())
                .put("started", diagnosis.started())
                .put(
                        "findings",
                        diagnosis.findings().stream()
                                .map(finding -> new Json()
                                        .put("severity", word(finding.severity()))
                                        .put("subject", word(finding.subject()))
                                        .put("problem", finding.problem())
                                        .put("details", finding.details())
                                        .put("remedy", finding.remedy())
                                        .put("commands", Remedies.in(List.of(finding.remedy()))))
                                .toList());
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
