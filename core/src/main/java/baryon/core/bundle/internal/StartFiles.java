package baryon.core.bundle.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.project.LocalSuperCollider;
import baryon.core.source.Metadata;
import baryon.core.supercollider.Code;
import baryon.core.supercollider.StartupClass;
import baryon.core.supercollider.StartupClassForQuarks;
import baryon.core.supercollider.internal.PieceClass;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts into a bundle what the performer meets, and the classes that find the piece wherever it was unpacked. */
final class StartFiles {
    private static final String START = "Start.scd";
    private static final String README = "README.txt";
    private static final String BUNDLE_CLASS = "SystemOverwrites/BaryonBundle.sc";

    /** In each of the three files at the top, so that a bundle of an unpacked bundle replaces them. */
    private static final String MARK = "Written by Baryon for a bundle.";

    private static final Pattern BLANK = Pattern.compile("@([A-Z]+)@");

    /**
     * What they say of the piece.
     *
     * @param startup with {@code main}, a path in the bundle
     * @param platforms those for which each package with plugins has them
     */
    record Piece(
            String title,
            @Nullable String startup,
            @Nullable String main,
            Map<String, Set<String>> platforms) {}

    private final BundleFiles files;
    private final BundleLayout layout;
    private final LocalSuperCollider supercollider;

    StartFiles(BundleFiles files, BundleLayout layout, LocalSuperCollider supercollider) {
        this.files = files;
        this.layout = layout;
        this.supercollider = supercollider;
    }

    void add(Piece piece) throws IOException {
        String own = usersFile(START);
        if (own != null) {
            throw new BaryonException(ExitCode.USAGE, "the piece has its own " + own + ", and a bundle needs that name")
                    .hint("rename it, and have the bundle play it with `baryon main FILE`");
        }
        List<String> packages = layout.members().stream()
                .filter(BundleLayout.Member::isCompiled)
                .map(BundleLayout.Member::place)
                .toList();
        List<String> included = new ArrayList<>(packages);
        included.addAll(List.of("", BundleLayout.CLASSES));
        files.put(
                START,
                filled(
                        START,
                        Map.of(
                                "TITLE", Code.string(piece.title()),
                                "INCLUDED", Code.strings(included),
                                "EXCLUDED", Code.strings(layout.excludedPlaces()))));
        String stop = freeName("Stop", ".scd");
        files.put(stop, filled("Stop.scd", Map.of()));
        addReadme(piece, stop);
        addClasses(piece, packages);
    }

    /** The piece's own file of a name, in any letter case. One from an earlier bundle is dropped. */
    private @Nullable String usersFile(String name) throws IOException {
        String path = files.atTop(name);
        if (path != null
                && files.entries().get(path) instanceof BundleFiles.Copied copied
                && path.equals(name)
                && copied.attributes().size() <= Text.MAX_BYTES
                && Text.read(copied.file()).content().contains(MARK)) {
            files.entries().remove(path);
            return usersFile(name);
        }
        return path;
    }

    private String freeName(String stem, String ending) throws IOException {
        String name = stem + ending;
        for (int copy = 2; usersFile(name) != null; copy++) {
            name = stem + "-" + copy + ending;
        }
        return name;
    }

    private void addReadme(Piece piece, String stop) throws IOException {
        StringBuilder notes = new StringBuilder();
        String own = usersFile(README);
        if (own != null) {
            String name = freeName("README of the piece", ".txt");
            files.entries().put(name, Objects.requireNonNull(files.entries().remove(own)));
            notes.append("\nThe piece's own notes are in \"" + name + "\".\n");
        }
        if (!piece.platforms().isEmpty()) {
            notes.append("\nPLUGINS\n\n");
            piece.platforms()
                    .forEach((name, platforms) -> notes.append(name + ": " + String.join(", ", platforms) + "\n"));
            notes.append("\nIf macOS refuses to load them, run this in Terminal, in this folder:\n");
            notes.append("  xattr -dr com.apple.quarantine .\n");
        }
        List<String> packages = new ArrayList<>();
        for (BundleLayout.Member member : layout.members()) {
            packages.add(member.locked() + ": " + licence(member));
        }
        String loads = "SuperCollider compiles its class library again, with the piece's packages"
                + (piece.startup() == null ? "." : ", and runs " + piece.startup() + ".");
        files.put(
                README,
                filled(
                        README,
                        Map.of(
                                "TITLE",
                                piece.title(),
                                "VERSION",
                                Objects.toString(supercollider.version(), "of an unknown version"),
                                "PLAYS",
                                loads
                                        + (piece.main() == null
                                                ? "\nThen open the piece's files and play them."
                                                : "\nThen it plays " + piece.main() + "."),
                                "STOP",
                                stop,
                                "NOTES",
                                notes.toString(),
                                "PACKAGES",
                                packages.isEmpty() ? "None." : String.join("\n", packages))));
    }

    private String licence(BundleLayout.Member member) throws IOException {
        List<String> signs = new ArrayList<>();
        String stated =
                Metadata.of(member.folder(), supercollider).manifest().license().strip();
        if (!stated.isEmpty()) {
            signs.add(stated.replaceAll("\\s+", " "));
        }
        for (Path file : Disk.list(member.folder())) {
            if (Disk.name(file).matches("(?i)(licen[sc]e|copying).*")) {
                signs.add("see " + member.place() + "/" + Disk.name(file));
            }
        }
        return signs.isEmpty() ? "it states no licence" : String.join("; ", signs);
    }

    /** Those of an install, so that the piece behaves the same, and one that tells them where they are. */
    private void addClasses(Piece piece, List<String> packages) throws IOException {
        String folder = BundleLayout.CLASSES + "/";
        Path nowhere = Path.of("");
        List<StartupClassForQuarks.Installed> installed = layout.members().stream()
                .map(member -> new StartupClassForQuarks.Installed(
                        Path.of(member.locked().name().toString()),
                        member.locked().version() + " " + member.locked().commit()))
                .toList();
        files.put(
                folder + "BaryonProjectStartup.sc",
                StartupClass.source("BaryonProjectStartup", nowhere, null, null, null));
        files.put(
                folder + StartupClassForQuarks.FILE,
                new StartupClassForQuarks("bundle-" + Digest.of(piece.title()).brief(), null, nowhere, installed)
                        .source());
        String startup = piece.startup() == null ? "nil" : "BaryonBundle.inside(" + Code.string(piece.startup()) + ")";
        files.put(
                folder + PieceClass.FILE,
                PieceClass.source(
                        piece.title(),
                        new PieceClass.Places(
                                "BaryonBundle.folder", "BaryonBundle.inside(\".baryon/saved_conf.yaml\")", startup),
                        true));
        files.put(
                folder + BUNDLE_CLASS,
                "// " + MARK + "\nBaryonBundle {\n"
                        + constant("ownFile", Code.string(folder + BUNDLE_CLASS))
                        + constant("classes", Code.string(BundleLayout.CLASSES))
                        + constant("plugins", Code.string(BundleLayout.PLUGINS))
                        + constant("packagesFolder", Code.string(layout.packagesFolder()))
                        + constant("packages", Code.strings(packages))
                        + constant(
                                "packagesWithPlugins",
                                Code.strings(List.copyOf(piece.platforms().keySet())))
                        + constant("mainFile", Code.string(piece.main()))
                        + "\n" + Code.resource(StartFiles.class, "bundle.txt"));
    }

    private static String constant(String name, String code) {
        return "\t*" + name + " { ^" + code + " }\n";
    }

    /** In one pass, so that a value is never taken for a blank. */
    private static String filled(String template, Map<String, String> values) throws IOException {
        return BLANK.matcher(Code.resource(StartFiles.class, template))
                .replaceAll(blank -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(blank.group(1)))));
    }
}
