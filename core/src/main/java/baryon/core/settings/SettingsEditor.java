package baryon.core.settings;

import baryon.core.failure.BaryonException;
import baryon.core.failure.DiskFaults;
import baryon.core.failure.ExitCode;
import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.files.internal.LockFile;
import baryon.core.host.Host;
import baryon.core.yaml.YamlFile;
import baryon.core.yaml.YamlMappings;
import baryon.core.yaml.YamlValue;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Changes one key of a settings file, and leaves the rest of its text. */
public final class SettingsEditor {
    private SettingsEditor() {}

    /**
     * This user's turn to change any settings file, or what a project is trusted with. Each is read, changed and written
     * whole, so two changes at once would lose one.
     */
    public static Closeable takeTurn(Host host) throws IOException {
        try {
            return LockFile.take(host.baryonHome().resolve(".settings.lock"));
        } catch (IOException e) {
            if (!DiskFaults.isReadOnly(e)) {
                throw e;
            }
            // A project's own file can be written all the same.
            return () -> {};
        }
    }

    /** Sets a key to a value in the form that its flag takes. A relative path is written as it is. */
    public static void set(Path file, String key, String value) throws IOException {
        SettingKey setting = SettingKey.named(key);
        boolean secret = setting == SettingKey.CREDENTIALS;
        if (secret && Disk.name(file).equals(Settings.PROJECT_FILE)) {
            throw new BaryonException(ExitCode.USAGE, "credentials do not belong in a project, which others may copy")
                    .hint("add --global, or set " + setting.variable());
        }
        Object checked = SettingValues.fromText(setting, value, setting.key());
        YamlFile yaml = open(file);
        YamlValue old = yaml.root().get(setting.key());
        if (secret && old != null && old.isMapping()) {
            checked = merged(CredentialsSetting.read(old), (Map<?, ?>) checked);
        }
        YamlFile edited = YamlMappings.put(yaml, yaml.root(), setting.key(), checked);
        // What the command line lets through and a file does not, such as a line break, must not be saved.
        SettingValues.fromYaml(setting, edited.root().require(setting.key()));
        save(file, edited.text(), secret);
    }

    /** Removes a key if the file has it, even a misspelt one. */
    public static void unset(Path file, String key) throws IOException {
        YamlFile yaml = open(file);
        String name = yaml.root().get(key) != null ? key : SettingKey.named(key).key();
        if (yaml.root().get(name) != null) {
            save(file, YamlMappings.remove(yaml, yaml.root(), name).text(), false);
        }
    }

    /** Logins cannot be shown, so the user could not type the other hosts' again. */
    private static Map<Object, Object> merged(Map<String, Object> old, Map<?, ?> added) {
        Map<Object, Object> all = new LinkedHashMap<>(old);
        all.putAll(added);
        return all;
    }

    private static YamlFile open(Path file) throws IOException {
        return Files.exists(file) ? YamlFile.read(file) : YamlFile.parse(Text.utf8(""), file.toString());
    }

    /** Writes through a link, as dotfiles often are, and never lets more people read the file than could before. */
    private static void save(Path file, Text text, boolean secret) throws IOException {
        boolean exists = Files.exists(file);
        Path real = exists ? file.toRealPath() : file.toAbsolutePath();
        if (!(exists || secret)
                || !real.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Disk.replace(real, text.encode());
            return;
        }
        Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rw-------");
        Files.createDirectories(real.resolveSibling(""));
        Path draft = real.resolveSibling("." + Disk.unique() + ".tmp");
        try {
            Files.write(Files.createFile(draft, PosixFilePermissions.asFileAttribute(ownerOnly)), text.encode());
            if (!secret) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(real));
            }
            Disk.rename(draft, real);
        } finally {
            Deletion.ofNamed(draft);
        }
    }
}
