package baryon.core.install.internal.finish;

import baryon.core.failure.DiskFaults;
import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.install.internal.plan.InstallPlan;
import baryon.core.install.internal.plan.PackagePlacement;
import baryon.core.plugin.BinaryName;
import baryon.core.report.Reporter;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.StoredFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * macOS marks what comes from a download or another machine's drive, and will not load a marked binary. The mark is
 * cleared only from files that Baryon placed and has verified.
 */
public final class MacQuarantine {
    private static final int SECONDS = 20;

    private MacQuarantine() {}

    /** The packages are installed by now, so nothing here fails the command. */
    public static void clear(InstallPlan plan, Host host, Reporter reporter) {
        try {
            List<String> binaries = host.os() == Os.OSX ? binaries(plan) : List.of();
            if (!binaries.isEmpty()) {
                unmark(binaries, host);
            }
        } catch (IOException e) {
            reporter.note("Cannot clear the quarantine mark of the plugins: " + DiskFaults.describe(e));
        }
    }

    private static List<String> binaries(InstallPlan plan) throws IOException {
        Path generated = plan.folder().path().resolve(ProjectFolder.GENERATED);
        List<String> binaries = new ArrayList<>();
        for (StoredFile file : plan.folder().member(ProjectFolder.GENERATED).placed()) {
            if (BinaryName.hasPluginEnding(file.path()) || file.path().endsWith(".dylib")) {
                binaries.add(generated.resolve(file.path()).toString());
            }
        }
        for (PackagePlacement placement : plan.placements()) {
            for (String program : placement.survey() == null
                    ? List.<String>of()
                    : placement.parcel().programs().values()) {
                binaries.add(placement.folder().resolve(program).toString());
            }
        }
        return binaries;
    }

    /** xattr changes only a writable file, and fails for one without the mark; neither is worth a word. */
    private static void unmark(List<String> binaries, Host host) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(host.root().resolve("usr/bin/xattr").toString(), "-d", "com.apple.quarantine"));
        command.addAll(binaries);
        List<String> readOnly = new ArrayList<>(binaries);
        readOnly.removeIf(file -> new File(file).canWrite());
        setWritable(readOnly, true);
        try {
            Process xattr = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (!xattr.waitFor(SECONDS, TimeUnit.SECONDS)) {
                xattr.destroyForcibly();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            setWritable(readOnly, false);
        }
    }

    private static void setWritable(List<String> files, boolean writable) {
        for (String file : files) {
            new File(file).setWritable(writable);
        }
    }
}
