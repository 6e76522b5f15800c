package baryon.core.plugin;

import baryon.core.files.Disk;
import baryon.core.host.Os;
import baryon.core.plugin.internal.PluginApi;
import baryon.resolver.Version;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a binary is to a server, by its header and its exported symbols. */
public final class PluginFile {
    private static final int SUPERNOVA = 1;

    private final Target target;
    private final PluginApi loaded;
    private @Nullable BinaryHeader header;
    private Exports exports = new Exports();
    private boolean truncated;
    private int api = ReturnedNumber.UNKNOWN;
    private int server = ReturnedNumber.UNKNOWN;

    private PluginFile(Target target, PluginApi loaded) {
        this.target = target;
        this.loaded = loaded;
    }

    public static PluginFile read(Path file, Target target) throws IOException {
        return read(file, target, PluginApi.of(target.os(), target.supercollider()));
    }

    /** The API that a server's own plugins have; a guess by its version when they do not show one. */
    public static PluginApi apiOf(@Nullable Path corePlugins, Target target) throws IOException {
        List<Path> files = new ArrayList<>(
                corePlugins == null ? List.of() : PluginFolders.pluginsIn(List.of(corePlugins), target.os()));
        // Other plugins get installed among them, so one that every SuperCollider has is believed first.
        files.sort(Comparator.comparing(file -> !Disk.name(file).startsWith("IOUGens")));
        for (Path file : files) {
            int number = Files.isReadable(file) ? read(file, target).api : ReturnedNumber.UNKNOWN;
            if (number != ReturnedNumber.UNKNOWN) {
                return new PluginApi(number, number, Disk.name(file).endsWith(".so") ? ".so" : ".scx");
            }
        }
        return PluginApi.of(target.os(), target.supercollider());
    }

    /** For a server whose plugin API is known. */
    public static PluginFile read(Path file, Target target, PluginApi api) throws IOException {
        PluginFile plugin = new PluginFile(target, api);
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            plugin.read(new BinaryBytes(channel));
        } catch (EOFException e) {
            plugin.truncated = true;
        } catch (IndexOutOfBoundsException e) {
            // Tables in an unusual order say nothing against a binary; the server will judge it.
            plugin.exports = new Exports();
        }
        return plugin;
    }

    private void read(BinaryBytes file) throws IOException {
        header = BinaryHeader.of(file.atMost(0, BinaryHeader.BYTES_READ).array());
        if (header == null) {
            return;
        }
        Architecture processor = header.architectures().contains(target.architecture())
                ? target.architecture()
                : Collections.min(header.architectures());
        exports = switch (header.os()) {
            case LINUX -> ElfReader.read(file);
            case OSX -> MachOReader.read(file, processor);
            case WINDOWS -> PeReader.read(file);
        };
        api = ReturnedNumber.at(file, exports.offsetOf(Exports.API_VERSION), processor);
        server = ReturnedNumber.at(file, exports.offsetOf(Exports.SERVER_TYPE), processor);
    }

    /** Whether its symbols show that it is some other library than a plugin. */
    public boolean isLibrary() {
        return !exports.names.isEmpty() && !exports.has(Exports.LOAD);
    }

    /** The name decides only when the code does not show it. */
    public boolean isForSupernova(String fileName) {
        boolean silent = !exports.names.isEmpty() && !exports.has(Exports.SERVER_TYPE);
        return server == ReturnedNumber.UNKNOWN
                ? !silent && fileName.toLowerCase(Locale.ROOT).contains("supernova")
                : server == SUPERNOVA;
    }

    /** Whether it is a binary for another system or processor. */
    public boolean isForAnotherMachine() {
        return header != null
                && (header.os() != target.os() || !header.architectures().contains(target.architecture()));
    }

    /** Why the server cannot load it, as a clause such as "it is built for osx, and this is linux"; null when it can. */
    public @Nullable String misfit() {
        if (header == null) {
            return "it is not a binary: it may be cut short, or a Git LFS pointer";
        }
        if (isForAnotherMachine()) {
            return header.os() != target.os()
                    ? "it is built for " + header.os() + ", and this is " + target.os()
                    : "it is built for " + header + ", and the server is " + target.architecture();
        }
        if (truncated) {
            return "it is truncated: its header promises more than the file holds";
        }
        if (exports.has(Exports.LOAD) && !exports.has(Exports.API_VERSION)) {
            return "it names no plugin API, so it is no plugin or a very old one";
        }
        if (api != ReturnedNumber.UNKNOWN && !loaded.mayBe(api)) {
            return "it is built for another plugin API than this SuperCollider's";
        }
        Version system = target.osVersion();
        String glibc =
                system == null || target.os() != Os.LINUX ? null : Glibc.newerThan(system.toString(), exports.names);
        return glibc == null ? null : "it needs glibc " + glibc + " or newer, and this is " + system;
    }

    /** The libraries that it needs and the system does not have. */
    List<String> absentLibraries(SystemLibraries system) {
        return exports.libraries.stream()
                .filter(library -> system.lacks(library, exports.libraryFolders))
                .toList();
    }

    /** The ending of the files that a server loads. */
    public static String ending(Target target) {
        return PluginApi.of(target.os(), target.supercollider()).ending();
    }
}
