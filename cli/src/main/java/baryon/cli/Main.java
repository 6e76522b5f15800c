package baryon.cli;

import baryon.cli.terminal.Streams;
import baryon.core.host.Host;
import java.nio.file.Path;
import java.util.List;

/** The process. */
public final class Main {
    private Main() {}

    public static void main(String[] line) {
        String[] arguments = EncodedArguments.decode(line);
        Host host = Host.current();
        Streams streams = Streams.of(host);
        int status = UpToDateFastPath.run(arguments, host, streams);
        if (status == UpToDateFastPath.NOT_TAKEN) {
            // Picocli would otherwise load converters for every type of java.sql and java.time, by reflection.
            System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
            String bundled = System.getProperty("baryon.bundled");
            status = new Baryon(host, streams, bundled == null ? null : Path.of(bundled)).run(List.of(arguments));
        }
        System.exit(status);
    }
}
