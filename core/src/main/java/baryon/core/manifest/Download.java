package baryon.core.manifest;

import baryon.core.settings.Access;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Where a package that is released as plain archives comes from. */
public sealed interface Download {
    /** Its key in a manifest. */
    String key();

    /** Its value in a manifest, without logins: text, or a map of text. */
    Object value();

    /** A URL or path that stands for it in a message. */
    String label();

    /**
     * Archives that the manifest names itself.
     *
     * @param byPlatform URLs or paths, by a platform such as {@code linux-x86_64}, or under {@link #ANY} alone
     */
    record Archives(Map<String, String> byPlatform) implements Download {
        public static final String ANY = "any";

        public Archives {
            byPlatform = Collections.unmodifiableMap(new TreeMap<>(byPlatform));
        }

        public static Archives of(String location) {
            return new Archives(Map.of(ANY, location));
        }

        @Override
        public String key() {
            return "archive";
        }

        @Override
        public Object value() {
            if (byPlatform.keySet().equals(Set.of(ANY))) {
                return label();
            }
            Map<String, String> shown = new TreeMap<>();
            byPlatform.forEach((platform, location) -> shown.put(platform, Access.redacted(location)));
            return shown;
        }

        @Override
        public String label() {
            return Access.redacted(byPlatform.values().iterator().next());
        }
    }

    /** A project on a forge, whose releases have the archives as assets. */
    record ReleasePage(String url) implements Download {
        @Override
        public String key() {
            return "release";
        }

        @Override
        public Object value() {
            return label();
        }

        @Override
        public String label() {
            return Access.redacted(url);
        }
    }
}
