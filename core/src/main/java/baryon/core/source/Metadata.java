package baryon.core.source;

import baryon.core.failure.BaryonException;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.legacy.CoreLibrary;
import baryon.core.legacy.QuarkFile;
import baryon.core.legacy.QuarkReference;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestFile;
import baryon.core.manifest.ManifestReader;
import baryon.core.report.Warnings;
import baryon.core.settings.Access;
import baryon.core.source.git.GitCommit;
import baryon.core.supercollider.Components;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a folder or a commit says of itself, in its baryon.yaml or else in its .quark file.
 *
 * @param manifest for a quark, the nearest equivalent; its name is then absent, since Quarks goes by the folder's
 * @param quark null for a Baryon package
 * @param warnings for whoever ends up using this package
 */
public record Metadata(Manifest manifest, @Nullable QuarkFile quark, List<String> warnings) {
    private interface Reader {
        byte[] read(String fileName) throws IOException;
    }

    public boolean legacy() {
        return quark != null;
    }

    public static Metadata of(Path folder, CoreLibrary core) throws IOException {
        List<String> names = new ArrayList<>();
        for (Path entry : Disk.list(folder)) {
            if (ManifestFile.describes(entry) && Disk.isFile(entry)) {
                names.add(Disk.name(entry));
            }
        }
        String prefix = folder + folder.getFileSystem().getSeparator();
        return read(names, Disk.name(folder), null, prefix, core, name -> Text.bytes(folder.resolve(name)));
    }

    public static Metadata of(GitCommit commit, String name, CoreLibrary core) throws IOException {
        return of(commit, name, null, core);
    }

    /** As Quarks would read it when a dependency names it by this URL, if one does. */
    public static Metadata of(GitCommit commit, String name, @Nullable String url, CoreLibrary core)
            throws IOException {
        String prefix = name + "@" + commit.id().substring(0, 7) + "/";
        return read(commit.rootFiles(), name, url, prefix, core, file -> {
            byte[] content = commit.read(file);
            return content != null ? content : new byte[0];
        });
    }

    /** From the files at the root of an archive, by name. */
    public static Metadata of(Map<String, byte[]> files, String name, CoreLibrary core) throws IOException {
        return read(
                List.copyOf(files.keySet()),
                name,
                null,
                name + "/",
                core,
                file -> Objects.requireNonNull(files.get(file)));
    }

    private static Metadata read(
            List<String> files, String name, @Nullable String url, String prefix, CoreLibrary core, Reader reader)
            throws IOException {
        String manifest = ManifestFile.among(files);
        if (manifest != null) {
            Warnings warnings = new Warnings();
            Manifest read = ManifestReader.parse(Text.decode(reader.read(manifest)), prefix + manifest, warnings);
            return new Metadata(read, null, warnings.all());
        }
        String file = QuarkFile.pick(files, name);
        if (file == null) {
            return ofQuark(name, QuarkFile.NONE, List.of());
        }
        byte[] content;
        try {
            content = reader.read(file);
        } catch (BaryonException tooLarge) {
            String warning = tooLarge.getMessage() + "; the dependencies of " + name + " are unknown";
            return ofQuark(name, QuarkFile.NONE, List.of(warning));
        }
        QuarkFile quark = QuarkFile.read(content, prefix + file, core);
        return ofQuark(
                name, QuarkFile.isOpenedByQuarks(file, name, url) ? quark : quark.withoutFlatRefusal(), List.of());
    }

    private static Metadata ofQuark(String name, QuarkFile quark, List<String> earlier) {
        List<String> warnings = new ArrayList<>(earlier);
        warnings.addAll(quark.warnings());
        List<Dependency> dependencies = new ArrayList<>();
        for (String reference : quark.dependencies()) {
            Dependency dependency = QuarkReference.parse(reference);
            if (dependency != null) {
                dependencies.add(dependency);
            } else if (!reference.isBlank()) {
                warnings.add(name + " wants '" + Access.redacted(reference) + "', which is no quark's name or URL");
            }
        }
        if (quark.supercollider() != null) {
            dependencies.add(Dependency.named(Components.CLASS_LIBRARY).withRange(quark.supercollider()));
        } else if (!quark.compatible()) {
            warnings.add(name + " says that it does not work on this platform (isCompatible)");
        }
        if (!quark.hooks().isEmpty()) {
            warnings.add(name + " has hooks that Baryon does not run: " + String.join(", ", quark.hooks()));
        }
        String declared = quark.version();
        Manifest manifest = new Manifest(
                null,
                declared == null ? null : Version.lenient(declared),
                quark.summary(),
                quark.authors(),
                quark.license(),
                quark.url(),
                "",
                "",
                dependencies,
                List.of(),
                List.of());
        return new Metadata(manifest, quark, warnings);
    }

    /** The declared version, or 0.0.0. */
    public Version version() {
        return manifest.version() != null ? manifest.version() : Version.parse("0.0.0");
    }
}
