package baryon.core.supercollider;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The class that tells Quarks and the servers about a project, however sclang was started. */
public final class StartupClass {
    private StartupClass() {}

    /**
     * The text of the class file.
     *
     * @param scsynth the project's own server, when it brings one
     * @param corePlugins the project's own core UGens, which then replace the server's
     */
    public static String source(
            String className,
            Path packagesFolder,
            @Nullable Path pluginFolder,
            @Nullable Path scsynth,
            @Nullable Path corePlugins) {
        return "// Written by Baryon, which replaces it at each install.\n"
                + "// sclang sets up AppClock's subclasses first, so any other *initClass can find its quark.\n"
                + className + " : AppClock {\n"
                + constant("packagesFolder", packagesFolder)
                + constant("pluginFolder", pluginFolder)
                + constant("scsynth", scsynth)
                + constant("corePlugins", corePlugins)
                + "\n" + methods() + "}\n";
    }

    private static String constant(String name, @Nullable Path value) {
        return "\t*" + name + " { ^" + Code.string(value) + " }\n";
    }

    private static String methods() {
        try {
            return Code.resource(StartupClass.class, "startup.txt");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
