package baryon.core.site;

import baryon.core.source.registry.IndexEntry;
import java.util.Comparator;
import java.util.List;

/** A registry's front page: every package, and a field that searches them. */
public final class IndexPage {
    public static final String PATH = "index.html";

    private static final String TITLE = "SuperCollider packages";

    private IndexPage() {}

    public static byte[] of(List<IndexEntry> entries) {
        StringBuilder body = new StringBuilder(
                """
                <h1>%s</h1>
                <input id="search" type="search" placeholder="A name, a class or a word" \
                aria-label="Search" autocapitalize="none" spellcheck="false" hidden>
                <p id="count" class="soft" role="status">%s</p>
                <ul id="packages" class="rows">
                """.formatted(TITLE, entries.size() + (entries.size() == 1 ? " package" : " packages")));
        for (IndexEntry entry :
                entries.stream().sorted(Comparator.comparing(IndexEntry::name)).toList()) {
            body.append("""
                    <li data-classes="%s">%s <small>%s</small><p class="description">%s</p><code class="soft"></code></li>
                    """.formatted(
                            Html.escape(String.join(" ", entry.classes())),
                            Html.link(PackagePage.path(entry.name()), entry.name()),
                            Html.escape(entry.version()),
                            Html.escape(entry.description().strip())));
        }
        return Html.page(TITLE, body.append("</ul>\n"), Html.resource("index.js"));
    }
}
