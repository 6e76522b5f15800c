package baryon.core.supercollider;

import baryon.core.failure.BaryonException;
import baryon.core.host.Host;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Asks an sclang where it keeps the user's files, since a wrapper or a sandbox may move them. */
final class SclangFolders {
    private static final long PATIENCE_NANOS = 20_000_000_000L;

    /** In the place of all that sclang does after its compile, so that none of the user's code runs and no file is saved. */
    private static final String QUESTION = """
            + Main {
            	startup {
            		[Platform.new.userConfigDir, Platform.new.userAppSupportDir].do { |folder| (%s ++ folder ++ "\\n").post };
            		0.exit
            	}
            	shutdown {}
            }
            """;

    private SclangFolders() {}

    /** The host with that sclang's folders. Without an answer, they are where its kind usually has them. */
    static Host learn(Host host, Path sclang, Path cacheFolder) throws IOException {
        String circumstances =
                host.home() + "\n" + host.variable("XDG_CONFIG_HOME") + "\n" + host.variable("XDG_DATA_HOME") + "\n";
        RememberedAnswer cache = new RememberedAnswer(cacheFolder, "folders", sclang, circumstances);
        String known = cache.recall();
        List<String> folders = known != null ? List.of(known.split("\n", -1)) : ask(host, sclang, cache);
        if (isAnswer(folders)) {
            return Places.movedTo(host, folders.get(0), folders.get(1));
        }
        return Flatpak.isStartedBy(sclang) ? Flatpak.withItsFolders(host) : host;
    }

    private static boolean isAnswer(List<String> folders) {
        return folders.size() == 2 && folders.stream().allMatch(path -> path.startsWith("/") && path.indexOf(0) < 0);
    }

    private static List<String> ask(Host host, Path sclang, RememberedAnswer cache) throws IOException {
        List<String> folders = new ArrayList<>();
        Transcript transcript = new Transcript(OutputStream.nullOutputStream(), folders::add);
        try (Scratch scratch = Scratch.create(host)) {
            scratch.write("classes/SystemOverwrites/folders.sc", QUESTION.formatted(Code.string(transcript.mark())));
            List<String> classes = List.of(scratch.folder().resolve("classes").toString());
            Path configuration = scratch.write("folders.yaml", LanguageConfig.plain(classes, List.of(), false));
            ProcessBuilder command = new Launch(host, sclang).headless(List.of("-l", configuration.toString()));
            long start = System.nanoTime();
            try (Session session = Session.start(command.redirectError(ProcessBuilder.Redirect.DISCARD))) {
                session.input().close();
                while (folders.size() < 2 && !transcript.compileFailed() && session.transfer(transcript)) {
                    if (System.nanoTime() - start > PATIENCE_NANOS) {
                        cache.keepSilence();
                        break;
                    }
                }
            }
        } catch (BaryonException e) {
            // Whatever starts this sclang in earnest will say why it cannot.
            return List.of();
        }
        if (isAnswer(folders)) {
            cache.keep(String.join("\n", folders));
        }
        return folders;
    }
}
