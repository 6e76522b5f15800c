package baryon.cli;

import baryon.cli.terminal.Streams;
import baryon.core.files.Digest;
import baryon.core.host.Host;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The process. */
public final class Main {
    private Main() {}

    public static void main(String[] line) {
        String[] arguments = EncodedArguments.decode(line);
        Host host = Host.current();
        Streams streams = Streams.of(host);
        int status = UpToDateFastPath.run(arguments, host, streams);
        if (status == UpToDateFastPath.NOT_TAKEN) {
            // Java's first hash loads its security providers. That can pass while the settings are read.
            Digest.warmUp();
            // Picocli would otherwise load converters for every type of java.sql and java.time, by reflection.
            System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
            status = new Baryon(host, streams, bundled()).run(List.of(arguments));
        }
        System.exit(status);
    }

    /** The bundled registry, as the launcher names it. */
    static @Nullable Path bundled() {
        String folder = System.getProperty("baryon.bundled");
        return folder == null ? null : Path.of(folder);
    }
}
