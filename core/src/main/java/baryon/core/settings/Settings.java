package baryon.core.settings;

import baryon.core.files.Digest;
import baryon.core.host.Host;
import baryon.core.report.Reporter;
import baryon.core.settings.SettingLayers.Given;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The settings in force. Later wins: defaults, the global file, the project's file, the environment, flags. */
public final class Settings {
    static final String PROJECT_FILE = ".baryon_settings.yaml";

    private static final String PUBLIC_DIRECTORY = "https://github.com/supercollider-quarks/quarks.git";
    private static final int DEFAULT_SECONDS = 30;
    private static final long DEFAULT_GIBIBYTES = 16;
    private static final long DEFAULT_FILES = 500_000;

    private final Host host;
    private final @Nullable Path project;
    private final SettingLayers layers;
    private final Trust trust;

    private Settings(Host host, @Nullable Path project, SettingLayers layers) {
        this.host = host;
        this.project = project;
        this.layers = layers;
        this.trust = new Trust(host, project, layers);
    }

    /** Reads and checks every layer. The flags are by key, such as {@code repository_path}. */
    public static Settings load(Host host, @Nullable Path projectFolder, Map<String, String> flags, Reporter reporter)
            throws IOException {
        Path project = projectFolder == null
                ? null
                : host.workingDirectory().resolve(projectFolder).normalize();
        SettingLayers layers = new SettingLayers(host, reporter);
        layers.addFile(globalFile(host), true);
        if (project != null) {
            layers.addFile(projectFile(project), false);
        }
        layers.addEnvironment();
        layers.addFlags(flags);
        return new Settings(host, project, layers);
    }

    public static Path globalFile(Host host) {
        return host.baryonHome().resolve("baryon_settings.yaml");
    }

    public static Path projectFile(Path projectFolder) {
        return projectFolder.resolve(PROJECT_FILE);
    }

    /** The files that the settings in force depend on, present or not. */
    public List<Path> files() {
        if (project == null) {
            return List.of(globalFile(host));
        }
        return layers.ofProject(SettingKey.USE_SCLANG) == null
                ? List.of(globalFile(host), projectFile(project))
                : List.of(globalFile(host), projectFile(project), trust.record().file());
    }

    public Trust trust() {
        return trust;
    }

    public Path repositoryPath() {
        if (project != null && useLocalRepo()) {
            return project.resolve(".baryon").resolve("repository");
        }
        return usersRepositoryPath();
    }

    /** The repository of the projects that have none of their own. */
    public Path usersRepositoryPath() {
        return (Path) value(SettingKey.REPOSITORY_PATH);
    }

    /** A project's own file counts only for a repository of its own, as nothing can check what these say a commit holds. */
    public List<Path> sharedRepositories() {
        Object folders =
                useLocalRepo() ? value(SettingKey.SHARED_REPOSITORIES) : layers.ofUser(SettingKey.SHARED_REPOSITORIES);
        List<Path> paths = new ArrayList<>();
        for (Object folder : folders == null ? List.of() : (List<?>) folders) {
            paths.add(host.resolve(host.workingDirectory(), folder.toString()));
        }
        return paths;
    }

    /** Whether the project's file names shared repositories that do not count. */
    public boolean ignoresSharedRepositories() {
        return !useLocalRepo() && isFromProject(SettingKey.SHARED_REPOSITORIES);
    }

    /** False outside a project, and when a flag names another repository for this one command. */
    public boolean useLocalRepo() {
        boolean overruled = isFlag(SettingKey.REPOSITORY_PATH) && !isFlag(SettingKey.USE_LOCAL_REPO);
        return project != null && !overruled && (Boolean) value(SettingKey.USE_LOCAL_REPO);
    }

    /** An absolute path or a bare program name; null to look in the usual places. */
    public @Nullable String useSclang() {
        return text(SettingKey.USE_SCLANG);
    }

    /** Whether the project's own file chose the program, and the user has not trusted it. */
    public boolean sclangIsFromProject() {
        String program = useSclang();
        return program != null && isFromProject(SettingKey.USE_SCLANG) && !trust.allowsProgram(program);
    }

    /** Like {@link #useSclang}, but the user's own choice in place of one that is not trusted. */
    public @Nullable String trustedSclang() {
        return sclangIsFromProject() ? (String) layers.ofUser(SettingKey.USE_SCLANG) : useSclang();
    }

    /** Names the mirrors that the project's own file gives, so that their answers can be kept apart; null for none. */
    public @Nullable String projectMirrors() {
        Map<?, ?> mirrors = (Map<?, ?>) value(SettingKey.MIRRORS);
        return isFromProject(SettingKey.MIRRORS) && !mirrors.isEmpty()
                ? Digest.of(new TreeMap<>(mirrors).toString()).toString()
                : null;
    }

    private boolean isFromProject(SettingKey key) {
        return project != null && origin(key).equals(projectFile(project).toString());
    }

    public @Nullable Version scVersion() {
        String typed = text(SettingKey.SC_VERSION);
        return typed == null ? null : Version.parse(typed);
    }

    /** URLs and absolute folders, in the order in which they are asked. */
    public List<String> registries() {
        List<String> registries = new ArrayList<>();
        for (Object registry : (List<?>) value(SettingKey.REGISTRIES)) {
            registries.add(registry.toString());
        }
        return registries;
    }

    /** A URL or an absolute path. */
    public String quarksDirectory() {
        return (String) value(SettingKey.QUARKS_DIRECTORY);
    }

    public Access access() {
        Map<String, String> mirrors = new HashMap<>();
        for (Map.Entry<?, ?> mirror : ((Map<?, ?>) value(SettingKey.MIRRORS)).entrySet()) {
            mirrors.put(mirror.getKey().toString(), mirror.getValue().toString());
        }
        String timeout = text(SettingKey.TIMEOUT);
        return new Access(
                host,
                (Boolean) value(SettingKey.OFFLINE),
                mirrors,
                CredentialsSetting.credentials((Map<?, ?>) value(SettingKey.CREDENTIALS)),
                timeout == null ? Duration.ofSeconds(DEFAULT_SECONDS) : SettingNumbers.seconds(timeout),
                trust);
    }

    public boolean installComponents() {
        return (Boolean) value(SettingKey.INSTALL_COMPONENTS);
    }

    public long maxUnpackedBytes() {
        String size = text(SettingKey.MAX_UNPACKED_SIZE);
        return size == null ? DEFAULT_GIBIBYTES << 30 : SettingNumbers.bytes(size);
    }

    public long maxUnpackedFiles() {
        String count = text(SettingKey.MAX_UNPACKED_FILES);
        return count == null ? DEFAULT_FILES : SettingNumbers.count(count);
    }

    /** Every setting, fit to be shown. */
    public List<Setting> all() {
        List<Setting> all = new ArrayList<>();
        for (SettingKey key : SettingKey.values()) {
            all.add(new Setting(key.key(), shown(key), origin(key)));
        }
        return all;
    }

    private String shown(SettingKey key) {
        Object value = value(key);
        StringJoiner shown = new StringJoiner(", ");
        if (value instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                Object safe = key == SettingKey.CREDENTIALS ? "(hidden)" : entry.getValue();
                shown.add(Access.redacted(entry.getKey().toString()) + "=" + Access.redacted(safe.toString()));
            }
        } else {
            for (Object item : value instanceof List<?> list ? list : List.of(value)) {
                shown.add(Access.redacted(item.toString()));
            }
        }
        return shown.toString();
    }

    private Object value(SettingKey key) {
        Given given = layers.get(key);
        if (given != null) {
            return given.value();
        }
        return switch (key) {
            case REPOSITORY_PATH -> host.baryonHome().resolve("repository");
            case USE_LOCAL_REPO, OFFLINE, INSTALL_COMPONENTS -> false;
            case USE_SCLANG, SC_VERSION -> "";
            case REGISTRIES, SHARED_REPOSITORIES -> List.of();
            case QUARKS_DIRECTORY -> PUBLIC_DIRECTORY;
            case MIRRORS, CREDENTIALS -> Map.of();
            case TIMEOUT -> DEFAULT_SECONDS;
            case MAX_UNPACKED_SIZE -> DEFAULT_GIBIBYTES + "GiB";
            case MAX_UNPACKED_FILES -> DEFAULT_FILES;
        };
    }

    /** What some layer gave; null for a default. */
    private @Nullable String text(SettingKey key) {
        Given given = layers.get(key);
        return given == null ? null : (String) given.value();
    }

    /** Whether any layer sets it, even to its default value. */
    public boolean isGiven(SettingKey key) {
        return layers.get(key) != null;
    }

    private String origin(SettingKey key) {
        Given given = layers.get(key);
        return given == null ? "default" : given.origin();
    }

    private boolean isFlag(SettingKey key) {
        return origin(key).equals(key.flag());
    }
}
