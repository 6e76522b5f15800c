package baryon.quarks;

import baryon.core.failure.BaryonException;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.manifest.Manifest;
import baryon.core.publish.Publisher;
import baryon.core.report.Warnings;
import baryon.core.settings.Access;
import baryon.core.transfer.Destination;
import baryon.core.transfer.Transfer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Makes {@code target/registry} from every release so far, kept in {@code released}, and each package as it is now. */
public final class BundledRegistry {
    private BundledRegistry() {}

    /** Takes the folder that holds the packages. */
    public static void main(String[] arguments) throws IOException {
        try {
            build(Path.of(arguments[0]).toAbsolutePath());
        } catch (BaryonException e) {
            // Maven shows a message and nothing else.
            List<String> lines = new ArrayList<>(List.of(e.getMessage()));
            lines.addAll(e.reasons());
            lines.addAll(e.hints());
            throw new IOException(String.join("\n  ", lines), e);
        }
    }

    private static void build(Path quarks) throws IOException {
        Path registry = quarks.resolve("target/registry");
        Path draft = quarks.resolve("target/registry-draft");
        Disk.delete(draft);
        Disk.copy(quarks.resolve("released"), draft);
        Warnings reporter = new Warnings();
        Access offline = new Access(Host.current(), true, Map.of(), Map.of(), Duration.ZERO);
        try (Transfer transfer = new Transfer(offline, reporter)) {
            Publisher publisher = new Publisher(transfer, reporter);
            for (Path folder : Disk.list(quarks)) {
                if (Files.isRegularFile(folder.resolve(Manifest.FILE))) {
                    publisher.publish(folder, draft.toString());
                }
            }
        }
        reporter.all().forEach(warning -> System.err.println("warning: " + warning));
        Files.deleteIfExists(draft.resolve(Destination.LOCK_FILE));
        Disk.delete(registry);
        Disk.rename(draft, registry);
    }
}
