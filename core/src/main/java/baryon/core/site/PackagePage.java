package baryon.core.site;

import baryon.core.manifest.Dependency;
import baryon.core.plugin.BinaryName;
import baryon.core.settings.Access;
import baryon.core.source.registry.IndexEntry;
import baryon.core.source.registry.RegistryFile;
import baryon.core.source.registry.RegistryPackage;
import baryon.core.source.registry.Release;
import baryon.core.transfer.Urls;
import baryon.resolver.PackageName;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A package's page: how to add it, its classes, and its versions with their platforms. */
public final class PackagePage {
    private static final String SCRIPT = Html.resource("package.js");

    private final StringBuilder body = new StringBuilder();

    private PackagePage() {}

    /** Relative to the registry, with a URL's escapes. */
    public static String path(PackageName name) {
        return "pages/" + Urls.encode(name.key()) + ".html";
    }

    /** {@code listed} is its line in the index, which it lacks when every release is yanked. */
    public static byte[] of(RegistryPackage described, @Nullable IndexEntry listed) {
        PackagePage page = new PackagePage();
        page.introduction(described, listed == null ? "" : listed.version());
        if (listed == null) {
            page.body.append("<p>Every version has been yanked, so it can no longer be added.</p>\n");
        } else {
            page.commands(described.name());
            page.classes(listed.classes());
        }
        page.body.append("<h2>Versions</h2>\n<ul class=\"rows\">\n");
        described.releases().forEach(page::release);
        return Html.page(described.name().toString(), page.body.append("</ul>\n"), listed == null ? "" : SCRIPT);
    }

    private void introduction(RegistryPackage described, String version) {
        body.append("""
                <nav><a href="../%s">All packages</a></nav>
                <h1>%s <small>%s</small></h1>
                <p class="description">%s</p>
                <dl>
                """.formatted(
                        IndexPage.PATH,
                        Html.escape(described.name()),
                        Html.escape(version),
                        Html.escape(described.description().strip())));
        fact("By", Html.escape(String.join(", ", described.authors())));
        fact("License", Html.escape(described.license()));
        fact("Web page", Html.address(Access.redacted(described.url())));
        fact("Source", Html.address(Access.redacted(described.repo())));
        body.append("</dl>\n");
    }

    private void commands(PackageName name) {
        body.append("""
                <h2>Add it</h2>
                <p>Tell Baryon about this registry, once. If you use other registries too, name them after it.</p>
                <p class="command"><code>baryon config registries <span id="registry">ADDRESS</span></code>\
                <button hidden>Copy</button></p>
                <p>Then, in your piece's folder:</p>
                <p class="command"><code>baryon add %s</code><button hidden>Copy</button></p>
                """.formatted(Html.escape(quoted(name.toString()))));
    }

    /** The reader's shell is unknown. Double quotes suit them all, unless the name holds what one expands in those. */
    private static String quoted(String name) {
        if (name.matches("[\\w.+-]+")) {
            return name;
        }
        return name.matches("[^$`%!\u201C\u201D\u201E]+") ? '"' + name + '"' : "'" + name.replace("'", "'\\''") + "'";
    }

    private void classes(List<String> classes) {
        if (!classes.isEmpty()) {
            body.append("<h2>Classes</h2>\n<ul class=\"classes\">\n");
            classes.forEach(name -> body.append("<li><code>" + Html.escape(name) + "</code></li>\n"));
            body.append("</ul>\n");
        }
    }

    private void release(Release release) {
        body.append("<li><b>" + Html.escape(release.version()) + "</b>");
        body.append(release.yanked() ? " <small>yanked</small>" : "").append("\n<dl>\n");
        fact("Platforms", Html.escape(platforms(release)));
        List<String> needs = new ArrayList<>();
        for (Dependency dependency : release.dependencies()) {
            Object wanted = dependency.ref() != null ? dependency.ref().name() : dependency.range();
            needs.add(dependency.label() + (wanted == null || wanted.toString().equals("*") ? "" : " " + wanted));
        }
        fact("Needs", Html.escape(String.join(", ", needs)));
        body.append("</dl></li>\n");
    }

    private static String platforms(Release release) {
        Set<String> platforms = new TreeSet<>();
        for (RegistryFile plugin : release.plugins()) {
            BinaryName binary = BinaryName.parse(plugin.fileName());
            if (binary != null) {
                platforms.add(binary.platform());
            }
        }
        return platforms.isEmpty() ? "any" : "plugins for " + String.join(", ", platforms);
    }

    private void fact(String label, String html) {
        if (!html.isEmpty()) {
            body.append("<dt>" + label + "</dt><dd>" + html + "</dd>\n");
        }
    }
}
