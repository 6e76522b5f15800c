package baryon.core.publish;

import baryon.core.host.Os;
import baryon.core.plugin.Architecture;
import baryon.core.plugin.BinaryHeader;
import baryon.core.plugin.BinaryName;
import baryon.core.plugin.Glibc;
import baryon.core.plugin.PluginFile;
import baryon.core.plugin.Target;
import baryon.core.report.Reporter;
import baryon.core.supercollider.Installation;
import baryon.resolver.Version;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds each binary to what its name says, as installers go by the name alone. */
final class BinaryChecks {
    private BinaryChecks() {}

    /** A sentence for each fault. */
    static List<String> faults(CheckedPackage source, @Nullable Installation installation, Reporter reporter)
            throws IOException {
        List<String> faults = new ArrayList<>();
        Map<String, String> plugins = new HashMap<>();
        for (PackedFile file : source.files()) {
            if (file.linkTarget() != null) {
                continue;
            }
            BinaryName name = file.binary();
            String fault = name != null ? ofNamed(file, name, reporter) : ofUnnamed(file, reporter);
            if (fault == null && name != null && name.isPlugin()) {
                fault = ofServer(file, name);
            } else if (fault != null && name == null) {
                fault += proposal(file, source, installation);
            }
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

    private static @Nullable String ofServer(PackedFile file, BinaryName name) throws IOException {
        String server = server(file, name.os(), name.architecture(), name.runtime());
        return server.equals(name.runtime()) ? null : "is named for " + name.runtime() + ", and is built for " + server;
    }

    /** The label decides only when the code does not show it. */
    private static String server(PackedFile file, Os os, Architecture architecture, String label) throws IOException {
        PluginFile plugin = PluginFile.read(file.source(), new Target(os, null, architecture, null));
        if (plugin.isLibrary() && BinaryName.parse(file.name()) != null) {
            return label;
        }
        return plugin.isForSupernova(label) ? "supernova" : "scsynth";
    }

    /** The name that a plugin should have. It is taken to be built against the SuperCollider that is installed. */
    private static String proposal(PackedFile file, CheckedPackage source, @Nullable Installation installation)
            throws IOException {
        BinaryHeader header = BinaryHeader.read(file.source());
        if (header == null || header.architectures().contains(Architecture.OTHER)) {
            return "";
        }
        Architecture architecture = header.architectures().containsAll(List.of(Architecture.X86_64, Architecture.ARM64))
                ? Architecture.UNIVERSAL
                : Collections.min(header.architectures());
        String stem = file.name().replaceFirst("(?i)([-_.]?(scsynth|supernova))?\\.[^.]*$", "");
        Version supercollider = installation == null ? null : installation.version();
        String start = (stem.isEmpty() ? source.name().toString() : stem).replaceAll("[^\\p{L}\\p{N}]+", "_") + "-"
                + source.version() + "-" + server(file, header.os(), architecture, file.name()) + "-"
                + (supercollider == null ? "3.13" : supercollider.major() + "." + supercollider.minor()) + "-"
                + header.os() + "-";
        String oldest =
                switch (header.os()) {
                    case LINUX -> "2.17";
                    case OSX -> architecture == Architecture.ARM64 ? "11" : "10.15";
                    case WINDOWS -> "10";
                };
        BinaryName first = BinaryName.parse(start + oldest + "-" + architecture + ".so");
        if (first == null) {
            return "";
        }
        String system = Objects.requireNonNullElse(Glibc.understated(first, file.source()), oldest);
        return ": call it " + start + system + "-" + architecture + first.pluginEnding();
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
