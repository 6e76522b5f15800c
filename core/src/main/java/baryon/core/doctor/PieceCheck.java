package baryon.core.doctor;

import baryon.core.failure.Shell;
import baryon.core.files.Disk;
import baryon.core.index.internal.OtherPlugins;
import baryon.core.piece.internal.PieceClasses;
import baryon.resolver.PackageName;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Names the classes that a piece's scripts use and lack, each with the {@code add} that brings it. */
final class PieceCheck {
    private final ExaminedSetup setup;
    private final ClassSources sources;

    PieceCheck(ExaminedSetup setup, ClassSources sources) {
        this.setup = setup;
        this.sources = sources;
    }

    List<Finding> run(List<PieceClasses.Use> uses) {
        // What the project's class files lack is noted with the rest of the class library.
        List<PieceClasses.Use> lacking = uses.stream()
                .filter(use -> use.source() == PieceClasses.Source.NOWHERE
                        && !fileOf(use).endsWith(".sc"))
                .toList();
        Map<String, List<PackageName>> providers = lacking.isEmpty()
                ? Map.of()
                : sources.of(lacking.stream().map(PieceClasses.Use::name).toList());
        Map<String, List<PieceClasses.Use>> byRemedy = new LinkedHashMap<>();
        for (PieceClasses.Use use : lacking) {
            byRemedy.computeIfAbsent(
                            remedy(use, providers.getOrDefault(use.name(), List.of())), key -> new ArrayList<>())
                    .add(use);
        }
        List<Finding> findings = new ArrayList<>();
        byRemedy.forEach((remedy, group) -> findings.add(Finding.error(
                        Finding.Subject.PIECE,
                        "the piece uses "
                                + MissingParts.some(
                                        group.stream()
                                                .map(PieceClasses.Use::name)
                                                .toList(),
                                        "classes") + ", which it does not have",
                        remedy)
                .showing(group.stream()
                        .map(use -> use.name() + " (" + use.place() + ")")
                        .toList())));
        return findings;
    }

    private String remedy(PieceClasses.Use use, List<PackageName> packages) {
        for (PackageName name : packages) {
            if (setup.packages().stream().anyMatch(item -> item.name().equalsIgnoreCase(name.toString()))) {
                return "it is in another version of " + name + ", or in a file that is excluded: "
                        + setup.command("update " + Shell.quote(name));
            }
        }
        if (!packages.isEmpty()) {
            return "run "
                    + packages.stream()
                            .map(name -> setup.command("add " + Shell.quote(name)))
                            .collect(Collectors.joining(" or "));
        }
        List<String> known = OtherPlugins.hints(List.of(use.name()));
        Path file = setup.project().folder().resolve(fileOf(use));
        Path here = setup.host().workingDirectory();
        return !known.isEmpty()
                ? known.get(0)
                : "check the spelling, or look for the package with "
                        + setup.command("add --for "
                                + Shell.quote(file.startsWith(here) ? "./" + Disk.below(here, file) : file));
    }

    private static String fileOf(PieceClasses.Use use) {
        return use.place().substring(0, use.place().lastIndexOf(':'));
    }
}
