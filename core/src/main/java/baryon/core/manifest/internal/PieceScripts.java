package baryon.core.manifest.internal;

import baryon.core.failure.BaryonException;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.yaml.YamlFile;
import baryon.core.yaml.YamlMappings;
import baryon.core.yaml.YamlValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The files that a piece's manifest names under {@code startup} and {@code main}. */
public final class PieceScripts {
    /** What a file is to the piece. */
    public enum Role {
        STARTUP,
        MAIN;

        /** Its key in the manifest, and the command that sets it. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Path folder;
    private final @Nullable YamlValue root;

    /** @param manifest the manifest's file, whose content is {@code text} or is about to be */
    public PieceScripts(Path manifest, Text text) {
        this.folder = manifest.resolveSibling("");
        boolean mayName =
                text.content().contains(Role.STARTUP.key()) || text.content().contains(Role.MAIN.key());
        this.root = mayName ? YamlFile.parse(text, manifest.toString()).root() : null;
    }

    /** The manifest with a key set to a path, or with null without that key. */
    public static Text edit(Path manifest, Text text, Role role, @Nullable String path) {
        YamlFile file = YamlFile.parse(text, manifest.toString());
        return (path == null
                        ? YamlMappings.remove(file, file.root(), role.key())
                        : YamlMappings.put(file, file.root(), role.key(), path))
                .text();
    }

    /** The path as it is written, with forward slashes. */
    public @Nullable String written(Role role) {
        YamlValue value = value(role);
        return value == null ? null : value.word().replace('\\', '/');
    }

    /** The file, which need not exist. Throws when it is outside the project, where it would not travel. */
    public @Nullable Path file(Role role) throws IOException {
        YamlValue value = value(role);
        if (value == null) {
            return null;
        }
        String path = value.word().replace('\\', '/');
        try {
            Path file = folder.resolve(path).normalize();
            boolean rooted = path.startsWith("/") || path.startsWith("~/") || path.indexOf(':') == 1;
            if (!rooted && file.startsWith(folder) && Disk.real(file).startsWith(folder)) {
                return file;
            }
        } catch (InvalidPathException e) {
            throw fault(value, role, "cannot be a path here");
        }
        throw fault(value, role, "is not a path inside the project")
                .because("A piece takes only its own folder along, so the path starts there and may not lead out.");
    }

    /** The same, and throws when the file is missing. */
    public @Nullable Path existing(Role role) throws IOException {
        BaryonException missing = missing(role);
        if (missing != null) {
            throw missing;
        }
        return file(role);
    }

    /** The error for a key that names no file; null when all is well. */
    public @Nullable BaryonException missing(Role role) throws IOException {
        YamlValue value = value(role);
        Path file = file(role);
        return value == null || file == null || Files.isRegularFile(file)
                ? null
                : fault(value, role, Files.isDirectory(file) ? "is a folder" : "is missing");
    }

    private static BaryonException fault(YamlValue value, Role role, String cause) {
        return value.fault("the " + role.key() + " file '" + value.word() + "' " + cause)
                .hint("choose another with `baryon " + role.key() + " FILE`")
                .hint("or do without: `baryon " + role.key() + " --unset`");
    }

    private @Nullable YamlValue value(Role role) {
        YamlValue value = root == null ? null : root.get(role.key());
        return value == null || value.isNull() || value.text().isBlank() ? null : value;
    }
}
