package baryon.core.source.git;

import baryon.core.testing.LoopbackProgram;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;

class DaemonTransportTest extends TransportContract {
    private LoopbackProgram daemon;

    @BeforeEach
    void startDaemon() throws IOException {
        daemon = closedLater(LoopbackProgram.gitDaemon(root.resolve("host"), root.resolve("daemon")));
    }

    @Override
    String url(String name) {
        return "git://" + daemon.authority() + "/" + name;
    }
}
