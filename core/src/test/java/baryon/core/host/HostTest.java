package baryon.core.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HostTest {
    private static Host host(Os os, Map<String, String> environment) {
        return new Host(os, "1", "amd64", environment, Path.of("/here"), Path.of("/"));
    }

    @Test
    void anEmptyVariableIsUnset() {
        assertThat(host(Os.LINUX, Map.of("HOME", "/me", "BARYON_HOME", "")).baryonHome())
                .isEqualTo(Path.of("/me/.baryon"));
    }

    @Test
    void onlyWindowsIgnoresTheCaseOfVariables() {
        Map<String, String> environment = Map.of("Path", "x", "HOME", "/me", "UserProfile", "/profile");
        assertThat(host(Os.OSX, environment).variable("PATH")).isNull();
        assertThat(host(Os.WINDOWS, environment).variable("PATH")).isEqualTo("x");
        assertThat(host(Os.WINDOWS, environment).home()).isEqualTo(Path.of("/profile"));
    }

    @Test
    void pathsAreReadAsAUserMeansThem() {
        Host host = host(Os.LINUX, Map.of("HOME", "/me", "BARYON_HOME", "cache"));
        Path base = Path.of("/a/b");
        assertThat(host.resolve(base, "~")).isEqualTo(Path.of("/me"));
        assertThat(host.resolve(base, "~/x")).isEqualTo(Path.of("/me/x"));
        assertThat(host.resolve(base, "~x")).isEqualTo(Path.of("/a/b/~x"));
        assertThat(host.resolve(base, "../x")).isEqualTo(Path.of("/a/x"));
        assertThat(host.resolve(base, "/x")).isEqualTo(Path.of("/x"));
        assertThat(host.baryonHome()).isEqualTo(Path.of("/here/cache"));
    }
}
