package baryon.core.settings;

import org.jspecify.annotations.Nullable;

/**
 * A login for one host.
 *
 * @param username null when the secret is a bearer token
 */
public record Credential(@Nullable String username, String secret) {
    @Override
    public String toString() {
        return "(hidden)";
    }
}
