package baryon.core.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.host.Host;
import baryon.core.supercollider.Code;
import baryon.core.supercollider.Scratch;
import baryon.core.supercollider.Session;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sclang on the PATH, started as a user would start it, with none of what `baryon run` adds. */
public final class RealSclang {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private RealSclang() {}

    /**
     * The value of an expression as text, or "threw " and the error. Fails when sclang gives no answer.
     *
     * @param configuration null for the user's own
     */
    public static String evaluate(Host host, @Nullable Path configuration, String expression) {
        if (configuration != null && !Files.isRegularFile(configuration)) {
            throw new AssertionError("there is no " + configuration);
        }
        try (Scratch scratch = Scratch.create(host)) {
            Path answer = scratch.folder().resolve("answer");
            Path script = scratch.write("ask.scd", """
                    var question = %s.compile ?? { { "a syntax error" } };
                    var answer = try { question.value.asString } { |error| "threw " ++ error.errorString };
                    File.use(%s, "wb", _.write(answer));
                    0.exit
                    """.formatted(Code.string(expression), Code.string(answer)));
            ProcessBuilder command = new ProcessBuilder("sclang");
            if (configuration != null) {
                command.command().addAll(List.of("-l", configuration.toString()));
            }
            command.command().add(script.toString());
            command.environment().clear();
            command.environment().putAll(host.environment());
            String printed = watch(command.directory(scratch.folder().toFile()).redirectErrorStream(true));
            if (!Files.exists(answer)) {
                throw new AssertionError("sclang gave no answer:\n" + printed);
            }
            return new String(Files.readAllBytes(answer), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String watch(ProcessBuilder command) throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        long start = System.nanoTime();
        try (Session session = Session.start(command)) {
            while (session.transfer(printed)) {
                if (printed.toString(UTF_8).contains("has not been compiled")
                        || System.nanoTime() - start > PATIENCE.toNanos()) {
                    break;
                }
            }
        }
        return printed.toString(UTF_8);
    }
}
