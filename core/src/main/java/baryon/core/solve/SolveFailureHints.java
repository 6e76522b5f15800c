package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.failure.Suggestions;
import baryon.core.host.Os;
import baryon.core.legacy.QuarkFile;
import baryon.core.lockfile.LockedPackage;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.project.Documents;
import baryon.core.report.Warnings;
import baryon.core.source.Sources;
import baryon.core.supercollider.Components;
import baryon.resolver.NoSolution;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import baryon.resolver.Requirement;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Words a failed solve, with hints. A hint that names a version has been tried. */
final class SolveFailureHints {
    private static final int MOST_TRIES = 3;

    private final SolveInputs inputs;
    private final Documents project;
    private final Movement movement;

    SolveFailureHints(SolveInputs inputs, Documents project, Movement movement) {
        this.inputs = inputs;
        this.project = project;
        this.movement = movement;
    }

    BaryonException explain(NoSolution failure, List<PackageRequirement> root) throws IOException {
        List<String> hints = new ArrayList<>();
        Set<PackageName> unknown = new LinkedHashSet<>();
        for (Requirement<?> unmet : failure.unmet()) {
            PackageRequirement need = (PackageRequirement) unmet;
            if (need.choices().candidates().isEmpty()
                    && !Components.isComponent(need.name())
                    && unknown.add(need.name())) {
                aboutUnknown(need, root.stream().anyMatch(own -> own.name().equals(need.name())), hints);
            }
        }
        for (Requirement<?> unmet : failure.unmet()) {
            List<Candidate> offered = ((PackageRequirement) unmet).choices().candidates();
            if (!offered.isEmpty() && offered.stream().allMatch(candidate -> candidate.version.isPrerelease())) {
                String words = "add " + Shell.quote(unmet.name()) + " " + offered.get(0).version;
                hints.add("a pre-release is taken only when it is named: `"
                        + inputs.project().command(words) + "`");
            }
        }
        int tries = 0;
        for (Requirement<?> own : failure.rootRequirements()) {
            PackageRequirement need = (PackageRequirement) own;
            boolean narrow = need.written().range() != null || need.written().ref() != null;
            if (narrow
                    && need.written().git() == null
                    && !Components.isComponent(need.name())
                    && tries++ < MOST_TRIES) {
                aboutRange(need, hints);
            }
        }
        if (failure.unmet().stream().anyMatch(unmet -> unmet.constraint().equals(QuarkFile.NO_VERSION))) {
            hints.add(
                    "its .quark file says that it works with no SuperCollider (isCompatible). To try it regardless, put"
                            + " `{name: SCClassLibrary, version: \"*\"}` under `overrides:` in " + Manifest.FILE);
        } else if (failure.involved().contains(Components.SC3_PLUGINS)
                && !inputs.supercollider().has(Components.SC3_PLUGINS)) {
            hints.add("add them with `" + inputs.project().command("add sc3-plugins") + "`");
        } else if (failure.involved().stream().anyMatch(Components::isComponent)) {
            hints.add(
                    "install another SuperCollider and name it with --use-sclang, or solve for one with --sc-version");
            aboutInstalled(failure, hints);
        }
        if (hints.isEmpty() && unknown.isEmpty()) {
            hints.add("settle it with an entry under `overrides:` in " + Manifest.FILE
                    + ", which replaces every requirement on that name");
        }
        boolean onlyUnknown = unknown.size() == 1 && failure.unmet().size() == 1;
        String message = onlyUnknown ? "cannot find " + unknown.iterator().next() : "no versions fit together";
        return new BaryonException(ExitCode.NO_SOLUTION, message, failure)
                .because(failure.reasons())
                .hints(hints);
    }

    private void aboutInstalled(NoSolution failure, List<String> hints) throws IOException {
        List<Range> ranges = new ArrayList<>();
        for (Requirement<?> unmet : failure.unmet()) {
            Range range = ((PackageRequirement) unmet).wanted().range();
            if (range != null && Components.isCore(unmet.name())) {
                ranges.add(range);
            }
        }
        Set<Version> installed = inputs.supercollider().installed().keySet();
        for (Version version : installed) {
            if (!ranges.isEmpty()
                    && inputs.settings().useSclang() == null
                    && inputs.settings().scVersion() == null
                    && ranges.stream().allMatch(range -> range.contains(version))) {
                String words = "add " + Components.CLASS_LIBRARY + " " + version.major() + "." + version.minor() + ".x";
                hints.add(
                        0,
                        "this machine also has SuperCollider " + version + ". To make that the piece's: `"
                                + inputs.project().command(words) + "`");
                return;
            }
        }
        if (inputs.settings().installComponents() && inputs.supercollider().os() == Os.LINUX) {
            hints.add(0, inputs.supercollider().describeLackOfRelease());
        } else if (installed.size() > 1) {
            hints.add(inputs.supercollider().describeInstalled().replaceFirst("^T(.*)\\.$", "t$1"));
        }
    }

    private void aboutUnknown(PackageRequirement need, boolean direct, List<String> hints) {
        String name = need.name().toString();
        Sources sources = inputs.sources();
        boolean isQuark = sources.entriesIfReadable().stream()
                .anyMatch(entry -> entry.name().equals(need.name()));
        if (isQuark && need.wanted().legacy()) {
            hints.add(withoutRange(need));
            return;
        }
        if (isQuark) {
            hints.add(name + " is a legacy quark: "
                    + (direct
                            ? "add `legacy: true` to its entry"
                            : "put `{name: " + name + ", legacy: true}` under `overrides:`")
                    + " in " + Manifest.FILE);
            return;
        }
        if (direct
                && Files.isDirectory(
                        inputs.settings().access().host().workingDirectory().resolve(name))) {
            hints.add("for the folder of that name: `" + inputs.project().command("add " + Shell.quote("./" + name))
                    + "`");
        }
        Set<String> known = sources.knownNames();
        known.removeIf(name::equalsIgnoreCase);
        List<String> near = Suggestions.near(name, known);
        hints.add(
                near.isEmpty()
                        ? "look for it with `baryon search " + Shell.quote(name)
                                + "`, or add its registry to the settings"
                        : Suggestions.question(near));
    }

    private void aboutRange(PackageRequirement need, List<String> hints) throws IOException {
        boolean quark = need.written().legacy();
        LockedPackage found = solvedWith(need, quark ? Range.ANY : null);
        if (found != null) {
            String words = "add " + Shell.quote(found.name()) + " " + Shell.quote(Range.caret(found.version()));
            hints.add("allow " + found + " with `" + inputs.project().command(words) + "`");
        } else if (quark && !hints.contains(withoutRange(need)) && solvedWith(need, null) != null) {
            hints.add(withoutRange(need));
        }
    }

    private static String withoutRange(PackageRequirement need) {
        return "ask for " + need.name() + " without a range";
    }

    /** What one of the project's requirements would get with another range; null when that is no solution either. */
    private @Nullable LockedPackage solvedWith(PackageRequirement need, @Nullable Range range) throws IOException {
        Manifest manifest = project.manifest();
        List<Dependency> relaxed = new ArrayList<>();
        for (Dependency dependency : manifest.dependencies()) {
            boolean same = need.name().equals(dependency.name());
            relaxed.add(same ? dependency.withRange(range).withRef(null) : dependency);
        }
        try (SolveAttempt attempt = new SolveAttempt(
                inputs,
                SourceLookup.asOf(inputs, movement.before()),
                manifest.withDependencies(relaxed),
                project.lockOrEmpty(),
                movement)) {
            return attempt.run(new Warnings()).lock().find(need.name());
        } catch (NoSolution | BaryonException e) {
            return null;
        }
    }
}
