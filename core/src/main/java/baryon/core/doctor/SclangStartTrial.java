package baryon.core.doctor;

import baryon.core.doctor.Finding.Subject;
import baryon.core.supercollider.Code;
import baryon.core.supercollider.ConfigurationArgument;
import baryon.core.supercollider.LanguageConfig;
import baryon.core.supercollider.Launch;
import baryon.core.supercollider.Places;
import baryon.core.supercollider.Scratch;
import baryon.core.supercollider.Transcript;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Starts sclang once, for the faults that only running code shows. */
final class SclangStartTrial {
    private static final String STARTED = "baryon doctor: started";
    private static final Pattern INIT_CLASS = Pattern.compile("Meta_(\\w+):initClass\\b");
    private static final Pattern IN_FILE = Pattern.compile("(?:in file '|^PATH: )([^']+)");
    private static final int LINES_OF_A_PLACE = 4;

    private final ExaminedSetup setup;
    private final ClassCheck classes;

    SclangStartTrial(ExaminedSetup setup, ClassCheck classes) {
        this.setup = setup;
        this.classes = classes;
    }

    List<Finding> run(Path sclang, Duration patience) throws IOException {
        try (Scratch scratch = Scratch.create(setup.host())) {
            // With the classes that only the IDE has, such as Document, which quarks extend and use.
            List<String> arguments = new ArrayList<>(List.of("-i", "scqt"));
            if (Files.isRegularFile(setup.configuration())) {
                arguments.addAll(List.of("-l", ConfigurationArgument.of(setup.host(), setup.configuration(), scratch)));
            } else if (!setup.project().global()) {
                arguments.addAll(List.of(
                        "-l",
                        scratch.write("none.yaml", LanguageConfig.plain(List.of(), List.of(), false))
                                .toString()));
            }
            // The pause shows a startup file that exits. sclang is stopped from outside, so no shutdown code runs.
            String script = "SystemClock.sched(0.3, { " + Code.string(STARTED) + ".postln; nil })\n";
            arguments.add(scratch.write("trial.scd", script).toString());
            return judge(
                    BoundedProcess.of(new Launch(setup.host(), sclang).headless(arguments), patience, STARTED),
                    sclang,
                    patience);
        }
    }

    private List<Finding> judge(BoundedProcess trial, Path sclang, Duration patience) {
        List<String> lines = trial.lines();
        int compiled = trial.find(Transcript::saysCompiled);
        int initialised = trial.find(line -> line.matches("(?i)\\s*class tree init.*"));
        if (trial.find(Transcript::saysCompileFailed) >= 0) {
            List<String> errors = errors(lines);
            Path file = named(errors);
            return List.of(Finding.error(
                            Subject.CLASSES,
                            "the class library does not compile",
                            file != null ? classes.mend(file) : "correct what sclang names")
                    .showing(errors)
                    .fatal());
        }
        if (compiled < 0 && trial.find(STARTED) < 0) {
            return List.of(Finding.error(
                            Subject.SCLANG,
                            sclang + " does not start: it " + ending(trial, patience),
                            "install SuperCollider again, or name another with `baryon config --global use_sclang PATH`")
                    .showing(trial.lastWords()));
        }
        List<Finding> findings = new ArrayList<>();
        List<String> early = errors(lines.subList(0, Math.max(0, compiled)));
        if (!early.isEmpty()) {
            findings.add(Finding.note(
                            Subject.CLASSES,
                            "sclang complains while it compiles, and goes on",
                            "install what those files extend, or leave them out")
                    .showing(early));
        }
        List<String> later = lines.subList(compiled + 1, lines.size());
        String culprit = culprit(later);
        if (culprit != null || (compiled >= 0 && initialised < 0 && trial.find(STARTED) < 0)) {
            findings.add(inInitClass(culprit, later, trial, patience));
        } else if (trial.find(STARTED) >= 0
                && !errors(later).isEmpty()
                && errors(later).stream()
                        .filter(line -> line.startsWith("ERROR:"))
                        .allMatch(line -> line.contains("ScIDE"))) {
            findings.add(Finding.note(
                    Subject.STARTUP,
                    "the start-up code needs the IDE, so it could not be tried to its end",
                    "start the IDE, and look at its post window"));
        } else if (!errors(later).isEmpty() || trial.find(STARTED) < 0) {
            findings.add(inStartup(errors(later), trial, patience));
        }
        return findings;
    }

    /** The innermost *initClass on the stack of an error. */
    private static @Nullable String culprit(List<String> lines) {
        return lines.stream()
                .dropWhile(line -> !line.startsWith("ERROR:"))
                .map(INIT_CLASS::matcher)
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst()
                .orElse(null);
    }

    private Finding inInitClass(@Nullable String culprit, List<String> lines, BoundedProcess trial, Duration patience) {
        Path file = culprit == null ? null : classes.fileOf(culprit);
        String problem = culprit != null
                ? "the *initClass of " + culprit + " throws an error"
                : "sclang " + ending(trial, patience) + " in an *initClass method";
        String remedy = file != null ? classes.mend(file) : "leave out the quarks that you added last, until it starts";
        return Finding.error(Subject.CLASSES, problem, remedy)
                .showing(culprit != null ? errors(lines) : trial.lastWords())
                .fatal();
    }

    private Finding inStartup(List<String> errors, BoundedProcess trial, Duration patience) {
        Path usual = Places.of(setup.host()).userConfiguration().resolveSibling("startup.scd");
        Path named = named(
                trial.lines().stream().filter(line -> line.startsWith("PATH: ")).toList());
        Path file = named != null ? named : usual;
        String problem = errors.isEmpty()
                ? "sclang " + ending(trial, patience) + " while it starts up"
                : "sclang starts with an error";
        String remedy = Files.exists(file)
                ? "correct " + file + ", or rename it to start without it"
                : "add any class that is named as missing below, or leave out the quark that the error comes from; `baryon run` shows all of it";
        return Finding.error(Subject.STARTUP, problem, remedy).showing(errors.isEmpty() ? trial.lastWords() : errors);
    }

    private static String ending(BoundedProcess trial, Duration patience) {
        return trial.status() == null
                ? "is still busy after " + patience.toSeconds() + " s"
                : "exits with status " + trial.status();
    }

    /** Each error, with the indented lines that give its place. */
    private static List<String> errors(List<String> lines) {
        List<String> errors = new ArrayList<>();
        int room = 0;
        for (String line : lines) {
            if (line.startsWith("ERROR:")) {
                errors.add(line.strip());
                room = LINES_OF_A_PLACE;
            } else if (room-- > 0 && line.startsWith(" ") && !line.isBlank()) {
                errors.add(line.stripTrailing());
            } else if (line.contains("in file '")) {
                errors.add(line.stripTrailing());
                room = 1;
            } else if (!line.isBlank()) {
                room = 0;
            }
        }
        return errors.stream().distinct().toList();
    }

    private @Nullable Path named(List<String> lines) {
        for (String line : lines) {
            Matcher found = IN_FILE.matcher(line);
            if (found.find() && new File(found.group(1)).isFile()) {
                return setup.host().workingDirectory().resolve(found.group(1));
            }
        }
        return null;
    }
}
