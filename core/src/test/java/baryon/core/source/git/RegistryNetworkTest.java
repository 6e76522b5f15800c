package baryon.core.source.git;

import baryon.core.transfer.Transfer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

class RegistryNetworkTest extends NetworkContract {
    @Override
    String read(String origin) throws IOException {
        try (Transfer transfer = new Transfer(access(false), messages)) {
            return new String(transfer.get(origin + "/files/Oak/sample", 1 << 20), StandardCharsets.UTF_8);
        }
    }
}
