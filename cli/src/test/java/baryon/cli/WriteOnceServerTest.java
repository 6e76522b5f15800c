package baryon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import baryon.core.failure.ExitCode;
import baryon.core.testing.Sandbox;
import baryon.core.testing.ScriptedServer;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

class WriteOnceServerTest extends World {
    private final Map<String, byte[]> files = new ConcurrentHashMap<>();

    @Test
    void takesOneReleaseAndThenSaysWhyItTakesNoMore() throws IOException {
        try (ScriptedServer server = new ScriptedServer(exchange -> {
            String path = exchange.getRequestURI().getPath();
            if (exchange.getRequestMethod().equals("PUT")) {
                boolean isNew =
                        files.putIfAbsent(path, exchange.getRequestBody().readAllBytes()) == null;
                // Long enough for the lock to be renewed.
                Thread.sleep(path.endsWith(".zip") ? 2000 : 0);
                ScriptedServer.status(isNew ? 201 : 409).answer(exchange);
            } else {
                (files.containsKey(path) ? ScriptedServer.body(files.get(path)) : ScriptedServer.status(404))
                        .answer(exchange);
            }
        })) {
            Sandbox.write(project, "baryon.yaml", "{name: Reed, version: 1.0.0}");
            assertThat(baryon("publish", server.url("")).err())
                    .contains("can take no further release", "Published Reed 1.0.0");
            assertThat(baryon("publish", server.url("")).err()).contains("already, with the same content");
            Sandbox.write(project, "baryon.yaml", "{name: Reed, version: 1.1.0}");
            assertThat(refused(ExitCode.UNREACHABLE, "publish", server.url("")))
                    .contains("no file be written twice", "maven+");
            assertThat(files).containsKey("/index.json").doesNotContainKey("/files/Reed-1.1.0.zip");
        }
    }
}
