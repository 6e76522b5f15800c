package baryon.core.settings;

/**
 * A setting as it may be shown, without any secret.
 *
 * @param value empty when there is none; lists and maps are separated by commas
 * @param origin {@code default}, a settings file's path, an environment variable or a flag
 */
public record Setting(String key, String value, String origin) {}
