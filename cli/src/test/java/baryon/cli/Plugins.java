package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.host.Host;
import baryon.core.plugin.Architecture;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Server plugins, compiled by g++ against the installed SuperCollider's headers. */
final class Plugins {
    /** The class of the UGen in {@link #steady}. */
    static final String STEADY_CLASS = "Steady : UGen { *ar { ^this.multiNew('audio') } }\n";

    private static final String STEADY = """
            #include "SC_PlugIn.h"
            static InterfaceTable* ft;
            struct Steady : Unit {};
            static void Steady_next(Steady* unit, int count) { for (int i = 0; i < count; i++) OUT(0)[i] = 0.25f; }
            static void Steady_Ctor(Steady* unit) { SETCALC(Steady_next); Steady_next(unit, 1); }
            PluginLoad(Steady) { ft = inTable; DefineSimpleUnit(Steady); }
            """;

    private Plugins() {}

    /** The name of a binary that fits this machine. */
    static String fitting(String name, String runtime) {
        return name + "-1.0-" + runtime + "-3.9-linux-2.17-"
                + Architecture.parse(Host.current().javaArchitecture());
    }

    /** Builds a UGen whose output is always 0.25. */
    static Path steady(Path output, String runtime) throws IOException {
        return steady(output, runtime, "0.25");
    }

    static Path steady(Path output, String runtime, String level) throws IOException {
        String headers = "-I/usr/include/SuperCollider/";
        return compile(
                output,
                STEADY.replace("0.25", level),
                headers + "plugin_interface",
                headers + "common",
                "-D" + runtime.toUpperCase(Locale.ROOT));
    }

    /** Builds a plugin that defines no UGen, and runs these statements when it is loaded. */
    static Path bare(Path output, int api, String statements, String... flags) throws IOException {
        return compile(
                output,
                "extern \"C\" { int help(); int api_version() { return " + api + "; } void load(void*) { " + statements
                        + " } }",
                flags);
    }

    static Path compile(Path output, String source, String... flags) throws IOException {
        Files.createDirectories(output.getParent());
        List<String> command =
                new ArrayList<>(List.of("g++", "-shared", "-fPIC", "-o", output.toString(), "-xc++", "-"));
        command.addAll(List.of(flags));
        Process compiler = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (OutputStream input = compiler.getOutputStream()) {
            input.write(source.getBytes(StandardCharsets.UTF_8));
        }
        String printed = new String(compiler.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(compiler.onExit().join().exitValue()).as(printed).isZero();
        return output;
    }

    /** A macOS bundle for both processors that has a header and nothing else. */
    static byte[] universal() {
        ByteBuffer header = ByteBuffer.allocate(64).putInt(0xCAFEBABE).putInt(2);
        header.putInt(0x01000007).putInt(0).putInt(48).putInt(8).putInt(0);
        return header.putInt(0x0100000C)
                .putInt(0)
                .putInt(56)
                .putInt(8)
                .putInt(0)
                .array();
    }

    /** Writes a shell script that can be run. */
    static Path script(Path file, String body) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body + "\n");
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
