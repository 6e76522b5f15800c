package baryon.core.settings;

import baryon.core.host.Host;
import baryon.core.settings.internal.MavenAddress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A project's settings may be a stranger's. They choose no program for Baryon to run, and no plain HTTP server for it
 * to log in to, until the user allows that.
 */
public final class Trust {
    private final SettingLayers layers;
    private final @Nullable Path project;
    private final Host host;
    private final Set<String> typedOrigins = ConcurrentHashMap.newKeySet();
    private @Nullable TrustRecord record;

    Trust(Host host, @Nullable Path project, SettingLayers layers) {
        this.host = host;
        this.project = project;
        this.layers = layers;
    }

    /** Notes a word of the command line. A server that the user has typed may get a login, for this command. */
    public void typed(String word) {
        typedOrigins.addAll(plainOrigins(List.of(word)));
    }

    /** Allows all that the project's settings name now, and the servers of these URLs. Gives what that is, in words. */
    public List<String> grant(Collection<String> urls) throws IOException {
        List<String> granted = new ArrayList<>();
        for (SettingKey key : SettingKey.values()) {
            granted.addAll(grant(key));
        }
        granted.addAll(grantOrigins(urls));
        return granted.stream().distinct().toList();
    }

    /** Allows what the project's file says for one key, as when the user has just set it. */
    public List<String> grant(SettingKey key) throws IOException {
        Object value = layers.ofProject(key);
        if (value instanceof String program && key == SettingKey.USE_SCLANG) {
            record().add(List.of(TrustRecord.program(program)));
            return List.of("run " + program);
        }
        return grantOrigins(locations(key, value));
    }

    /** Lets this project's later commands log in to the servers of these URLs. */
    public List<String> grantOrigins(Collection<String> urls) throws IOException {
        List<String> granted = new ArrayList<>();
        for (String origin : plainOrigins(urls)) {
            record().add(List.of(TrustRecord.origin(origin)));
            granted.add("send your login to " + origin + ", unencrypted");
        }
        return granted;
    }

    public void revoke() throws IOException {
        record().clear();
    }

    boolean allowsProgram(String program) {
        return record().has(TrustRecord.program(program));
    }

    boolean allowsLogin(URI server) {
        Set<String> origins = plainOrigins(List.of(server.toString()));
        List<String> own = new ArrayList<>(layers.loginKeys());
        for (SettingKey key : SettingKey.values()) {
            own.addAll(locations(key, layers.ofUser(key)));
        }
        Set<String> named = plainOrigins(own);
        for (String origin : origins) {
            if (named.contains(origin)
                    || typedOrigins.contains(origin)
                    || (project != null && record().has(TrustRecord.origin(origin)))) {
                return true;
            }
        }
        return "https".equalsIgnoreCase(server.getScheme());
    }

    synchronized TrustRecord record() {
        if (record == null) {
            try {
                record = new TrustRecord(host, Objects.requireNonNull(project));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return record;
    }

    private static List<String> locations(SettingKey key, @Nullable Object value) {
        if (value == null
                || (key != SettingKey.REGISTRIES && key != SettingKey.MIRRORS && key != SettingKey.QUARKS_DIRECTORY)) {
            return List.of();
        }
        Collection<?> all =
                value instanceof Map<?, ?> map ? map.values() : value instanceof List<?> list ? list : List.of(value);
        return all.stream().map(Object::toString).toList();
    }

    /** Scheme, host and port of each URL that starts with http://. */
    private static Set<String> plainOrigins(Collection<String> urls) {
        String scheme = "http://";
        Set<String> origins = new TreeSet<>();
        for (String location : urls) {
            String url = MavenAddress.withoutMarks(location);
            if (url.regionMatches(true, 0, scheme, 0, scheme.length())) {
                String server = Access.redacted(url)
                        .substring(scheme.length())
                        .split("[/?#]", -1)[0]
                        .toLowerCase(Locale.ROOT);
                origins.add(scheme + (server.endsWith(":80") ? server.substring(0, server.length() - 3) : server));
            }
        }
        return origins;
    }
}
