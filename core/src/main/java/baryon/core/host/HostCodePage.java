package baryon.core.host;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;

/** The encoding in which older editors on this machine save text. */
public final class HostCodePage {
    private HostCodePage() {}

    /** Windows' own ANSI code page; elsewhere, or when that is UTF-8, the one that Windows has for the language. */
    public static Charset of(Host host) {
        String system = System.getProperty("baryon.codepage", System.getProperty("native.encoding", "UTF-8"));
        boolean known = host.os() == Os.WINDOWS && !system.equals("UTF-8") && Charset.isSupported(system);
        String name = known ? system : forLocale(locale(host));
        return Charset.forName(Charset.isSupported(name) ? name : "windows-1252");
    }

    private static String locale(Host host) {
        // The launcher keeps the user's LC_ALL in BARYON_LC_ALL, as a hyphen when there was none.
        for (String name : List.of("BARYON_LC_ALL", "LC_ALL", "LC_CTYPE", "LANG")) {
            String value = Objects.requireNonNullElse(host.variable(name), "");
            if (value.indexOf('_') > 0) {
                return value;
            }
        }
        return System.getProperty("user.language") + "_" + System.getProperty("user.country");
    }

    private static String forLocale(String locale) {
        return switch (locale.substring(0, locale.indexOf('_'))) {
            case "cs", "hr", "hu", "pl", "ro", "sk", "sl" -> "windows-1250";
            case "be", "bg", "mk", "ru", "sr", "uk" -> "windows-1251";
            case "el" -> "windows-1253";
            case "tr" -> "windows-1254";
            case "he" -> "windows-1255";
            case "ar", "fa" -> "windows-1256";
            case "et", "lt", "lv" -> "windows-1257";
            case "ja" -> "windows-31j";
            case "ko" -> "x-windows-949";
            case "zh" -> locale.startsWith("zh_TW") || locale.startsWith("zh_HK") ? "x-windows-950" : "GBK";
            default -> "windows-1252";
        };
    }
}
