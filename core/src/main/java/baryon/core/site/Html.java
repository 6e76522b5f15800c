package baryon.core.site;

import baryon.core.supercollider.Code;
import baryon.core.transfer.Urls;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** What the pages share. Each holds its own style and script, so it needs nothing of a server but to be served. */
public final class Html {
    private static final String MARK = "<meta name=\"generator\" content=\"Baryon\">";
    private static final String STYLE = resource("site.css");

    private Html() {}

    /** Whether Baryon wrote this page, and may write it again. */
    public static boolean isGenerated(byte[] page) {
        return new String(page, StandardCharsets.ISO_8859_1).contains(MARK);
    }

    static byte[] page(String title, CharSequence body, String script) {
        return """
                <!doctype html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                %s
                <title>%s</title>
                <link rel="icon" href="data:,">
                <style>
                %s</style>
                </head>
                <body>
                <main>
                %s</main>
                <footer>A registry for Baryon, the package manager for SuperCollider.</footer>
                <script>
                %s</script>
                </body>
                </html>
                """.formatted(MARK, escape(title), STYLE, body, script).getBytes(StandardCharsets.UTF_8);
    }

    /** Text for an element or a quoted attribute. */
    static String escape(Object text) {
        return text.toString()
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    static String link(String url, Object text) {
        return "<a href=\"" + escape(url) + "\">" + escape(text) + "</a>";
    }

    /** An address that a package gives is a link only when it leads to a web page. */
    static String address(String url) {
        return Urls.isHttp(url) ? link(url, url) : escape(url);
    }

    static String resource(String name) {
        try {
            return Code.resource(Html.class, name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
