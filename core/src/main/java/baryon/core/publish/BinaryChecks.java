package baryon.core.publish;

import baryon.core.plugin.BinaryHeader;
import baryon.core.plugin.BinaryName;
import baryon.core.plugin.Glibc;
import baryon.core.report.Reporter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds each binary to what its name says, as installers go by the name alone. */
final class BinaryChecks {
    private BinaryChecks() {}

    /** A sentence for each fault. */
    static List<String> faults(List<PackedFile> files, Reporter reporter) throws IOException {
        List<String> faults = new ArrayList<>();
        Map<String, String> plugins = new HashMap<>();
        for (PackedFile file : files) {
            if (file.linkTarget() != null) {
                continue;
            }
            BinaryName name = file.binary();
            String fault = name != null ? ofNamed(file, name, reporter) : ofUnnamed(file, reporter);
            String twin = file.isPlugin() ? plugins.put(file.name().toLowerCase(Locale.ROOT), file.path()) : null;
            if (fault != null || twin != null) {
                faults.add(file.path() + " " + (fault != null ? fault : "has the same name as " + twin) + ".");
            }
        }
        return faults;
    }

    private static @Nullable String ofNamed(PackedFile file, BinaryName name, Reporter reporter) throws IOException {
        BinaryHeader header = BinaryHeader.read(file.source());
        if (header == null) {
            if (!name.isPlugin() && isScript(file, name)) {
                return null;
            }
            return startsWith(file, "version https://git-lfs")
                    ? "is a Git LFS pointer and not the binary: run `git lfs pull`"
                    : "is named for " + name.platform() + ", and has no ELF, Mach-O or PE header";
        }
        if (!header.bearsOut(name)) {
            return "is named for " + name.platform() + ", and is built for " + header;
        }
        String glibc = Glibc.understated(name, file.source());
        if (glibc != null) {
            reporter.warn(file.path() + " asks for glibc " + glibc + ", and its name promises " + name.osVersion());
        }
        if (name.isPlugin() && !name.fileName().endsWith(name.pluginEnding())) {
            return "must end in " + name.pluginEnding() + " for " + name.runtime() + " " + name.runtimeVersion()
                    + " on " + name.os() + " to load it";
        }
        return name.isPlugin() && !file.isPlugin() ? "is a plugin, and belongs in " + PackedFile.PLUGINS : null;
    }

    private static boolean isScript(PackedFile file, BinaryName name) throws IOException {
        return startsWith(file, "#!")
                || name.extension().equals("cmd")
                || name.extension().equals("bat");
    }

    private static @Nullable String ofUnnamed(PackedFile file, Reporter reporter) throws IOException {
        boolean platform = file.path().startsWith(PackedFile.PLATFORM);
        boolean pluginEnding = BinaryName.hasPluginEnding(file.name());
        if (pluginEnding && file.path().startsWith(PackedFile.PLUGINS)) {
            return "does not say in its name what it is built for";
        }
        if ((platform || pluginEnding) && BinaryHeader.read(file.source()) != null) {
            reporter.warn(
                    platform
                            ? file.path() + " is a binary that is not named " + BinaryName.SCHEME
                            : file.path() + " is outside " + PackedFile.PLUGINS + ", so no server will load it");
        }
        return null;
    }

    private static boolean startsWith(PackedFile file, String text) throws IOException {
        try (InputStream in = Files.newInputStream(file.source())) {
            return Arrays.equals(in.readNBytes(text.length()), text.getBytes(StandardCharsets.US_ASCII));
        }
    }
}
