package baryon.core.plugin;

import baryon.core.host.Os;
import baryon.core.plugin.internal.PluginApi;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the name of a plugin or an executable says. The versions are as typed.
 *
 * @param runtime scsynth or supernova, or sclang for an executable
 * @param extension in lower case and without its dot; an executable may have none
 */
public record BinaryName(
        String fileName,
        String name,
        String version,
        String runtime,
        String runtimeVersion,
        Os os,
        String osVersion,
        Architecture architecture,
        String extension) {
    public static final String SCHEME =
            "{name}-{version}-{runtime}-{runtime_version}-{platform}-{platform_version}-{architecture}.{ext}";

    private static final int LONGEST = 255;

    /** Null for a name that does not follow the scheme. It is read from the right, where the words are fixed. */
    public static @Nullable BinaryName parse(String fileName) {
        if (fileName.length() > LONGEST || fileName.indexOf('/') >= 0 || fileName.indexOf('\\') >= 0) {
            return null;
        }
        int dot = fileName.indexOf('.', fileName.lastIndexOf('-') + 1);
        String extension = dot < 0 ? "" : lower(fileName.substring(dot + 1));
        List<String> words = List.of((dot < 0 ? fileName : fileName.substring(0, dot)).split("-", -1));
        if (words.size() < 7 || words.contains("")) {
            return null;
        }
        int processor = words.size() - (words.get(words.size() - 1).equals("64") ? 2 : 1);
        Architecture architecture = Architecture.parse(join(words, processor, words.size()));
        int platform = processor - 2;
        while (platform >= 4 && osOf(words.get(platform)) == null) {
            platform--;
        }
        int runtime = platform - 2;
        while (runtime >= 2 && !isRuntime(words.get(runtime), extension)) {
            runtime--;
        }
        Os os = osOf(words.get(platform));
        int version = versionStart(words, runtime);
        if (architecture == null
                || os == null
                || version < 1
                || !MinimumVersion.isNumbered(words.get(runtime + 1))
                || !MinimumVersion.isNumbered(words.get(platform + 1))) {
            return null;
        }
        return new BinaryName(
                fileName,
                join(words, 0, version),
                join(words, version, runtime),
                lower(words.get(runtime)),
                join(words, runtime + 1, platform),
                os,
                join(words, platform + 1, processor),
                architecture,
                extension);
    }

    /** The first dotted number, so that the 303 of tb-303-1.0 stays in the name; else the last number. */
    private static int versionStart(List<String> words, int end) {
        int start = -1;
        for (int i = 1; i < end; i++) {
            if (MinimumVersion.isNumbered(words.get(i))) {
                start = i;
                if (words.get(i).indexOf('.') > 0) {
                    break;
                }
            }
        }
        return start;
    }

    private static boolean isRuntime(String word, String extension) {
        return switch (lower(word)) {
            case "scsynth", "supernova" -> true;
            case "sclang" -> !isPluginExtension(extension);
            default -> false;
        };
    }

    static @Nullable Os osOf(String word) {
        return switch (lower(word)) {
            case "linux" -> Os.LINUX;
            case "osx", "macos", "macosx", "mac", "darwin" -> Os.OSX;
            case "windows", "win", "win32", "win64" -> Os.WINDOWS;
            default -> null;
        };
    }

    /** Whether a server would try to load a file of this name, whatever the rest of it says. */
    public static boolean hasPluginEnding(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot >= 0 && isPluginExtension(lower(fileName.substring(dot + 1)));
    }

    private static boolean isPluginExtension(String extension) {
        return extension.equals("so") || extension.equals("scx");
    }

    private static String join(List<String> words, int from, int to) {
        return String.join("-", words.subList(from, to));
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** Whether a server loads it; otherwise it is an executable. */
    public boolean isPlugin() {
        return isPluginExtension(extension);
    }

    /** The ending, with its dot, that the servers it is named for look for. */
    public String pluginEnding() {
        return pluginApi().ending();
    }

    PluginApi pluginApi() {
        return MinimumVersion.of(runtimeVersion).pluginApi(os);
    }

    /** Such as {@code osx-arm64}, as {@code --platform} takes it. */
    public String platform() {
        return os + "-" + architecture;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BinaryName binary && fileName.equals(binary.fileName);
    }

    @Override
    public int hashCode() {
        return fileName.hashCode();
    }

    @Override
    public String toString() {
        return fileName;
    }
}
