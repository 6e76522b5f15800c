package baryon.core.settings;

import baryon.core.yaml.YamlValue;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The forms of the {@code credentials} setting. After a slip any part may be the secret, so no fault quotes one. */
final class CredentialsSetting {
    static final String FORMS = "give each host a token, or a username and a password";

    private CredentialsSetting() {}

    /** Each host with its token, or with its keys and their values. */
    static Map<String, Object> read(YamlValue credentials) {
        Map<String, Object> logins = new LinkedHashMap<>();
        for (Map.Entry<String, YamlValue> entry : credentials.entries().entrySet()) {
            YamlValue login = entry.getValue();
            if (!login.isMapping()) {
                logins.put(entry.getKey(), login.isNull() ? "" : login.text());
                continue;
            }
            Map<String, String> fields = new LinkedHashMap<>();
            for (Map.Entry<String, YamlValue> field : login.entries().entrySet()) {
                fields.put(field.getKey(), field.getValue().text());
            }
            logins.put(entry.getKey(), fields);
        }
        return logins;
    }

    /** By host in lower case; throws an IllegalArgumentException. */
    static Map<String, Credential> credentials(Map<?, ?> logins) {
        Map<String, Credential> credentials = new LinkedHashMap<>();
        for (Map.Entry<?, ?> login : logins.entrySet()) {
            credentials.put(host(login.getKey().toString()), credential(login.getValue()));
        }
        return credentials;
    }

    /** The host and port of a key, which may be a whole URL. */
    static String host(String typed) {
        int scheme = typed.indexOf("://");
        String rest = scheme < 0 ? typed : typed.substring(scheme + 3);
        int slash = rest.indexOf('/');
        String host = (slash < 0 ? rest : rest.substring(0, slash)).strip().toLowerCase(Locale.ROOT);
        int colon = host.indexOf(':', host.indexOf(']') + 1);
        boolean valid = !host.isEmpty() && colon != 0 && colon != host.length() - 1;
        for (int i = 0; i < host.length(); i++) {
            char c = host.charAt(i);
            boolean inPort = colon >= 0 && i > colon;
            valid &= inPort ? Character.isDigit(c) : Character.isLetterOrDigit(c) || "-._[]:".indexOf(c) >= 0;
        }
        if (!valid) {
            throw new IllegalArgumentException("each login needs a host, or a host:port, as its key");
        }
        return host;
    }

    private static Credential credential(Object login) {
        if (login instanceof Map<?, ?> fields) {
            Set<?> keys = fields.keySet();
            if (keys.equals(Set.of("token"))) {
                return new Credential(null, part(fields.get("token")).strip());
            }
            for (String secret : new String[] {"password", "token"}) {
                if (keys.equals(Set.of("username", secret))) {
                    return new Credential(part(fields.get("username")), part(fields.get(secret)));
                }
            }
            throw new IllegalArgumentException(FORMS);
        }
        String text = login.toString().strip();
        int colon = text.indexOf(':');
        return colon < 0
                ? new Credential(null, part(text))
                : new Credential(part(text.substring(0, colon)), part(text.substring(colon + 1)));
    }

    /** Parts go into HTTP headers, where a line break would start another. */
    private static String part(@Nullable Object value) {
        String text = value == null ? "" : value.toString();
        if (text.isBlank()) {
            throw new IllegalArgumentException(FORMS);
        }
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                throw new IllegalArgumentException("a login holds a line break or a control character");
            }
        }
        return text;
    }
}
