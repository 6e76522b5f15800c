package baryon.core.source.git;

import java.nio.file.Files;

class DumbHttpTransportTest extends TransportContract {
    @Override
    String url(String name) {
        if (Files.exists(root.resolve("host").resolve(name))) {
            repository(name).git("update-server-info");
        }
        return server.filesUrl(name + "/.git");
    }
}
