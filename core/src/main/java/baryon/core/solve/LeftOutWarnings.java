package baryon.core.solve;

import baryon.core.failure.Shell;
import baryon.core.failure.Suggestions;
import baryon.core.failure.internal.Excerpt;
import baryon.core.lockfile.LeftOut;
import baryon.core.project.Project;
import baryon.core.settings.Access;
import baryon.core.source.release.DownloadLink;
import baryon.resolver.PackageName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Names what a lock goes without. Every install says so again, since the package may not work without it. */
final class LeftOutWarnings {
    private LeftOutWarnings() {}

    static String ofLfs(PackageName owner, List<String> paths, Project project) {
        return owner + " is installed without "
                + Excerpt.first(paths.stream().sorted().toList())
                + ", which could not be had from Git LFS when it was locked. " + again(owner, project);
    }

    private static String again(PackageName owner, Project project) {
        return "`" + project.command("update " + Shell.quote(owner)) + "` tries again";
    }

    /** @param known names that a misspelt one may have meant */
    static String of(PackageName owner, LeftOut part, Collection<String> known, Project project) {
        String url = Access.redacted(part.url());
        String again = again(owner, project);
        if (part.kind() == LeftOut.Kind.SUBMODULE) {
            return owner + " is installed without its submodule " + part.name()
                    + ", which could not be had when it was locked. " + again;
        }
        if (!url.isEmpty()) {
            return owner + " wants " + part.name() + " from " + url
                    + ", where there is no repository; going on without it. " + again;
        }
        DownloadLink page = DownloadLink.wellKnown(PackageName.of(part.name()));
        if (page != null) {
            return owner + " wants " + part.name() + ", which is not installed; add it with `"
                    + project.command("add " + page.name()) + "`";
        }
        List<String> others = new ArrayList<>(known);
        others.remove(owner.toString());
        List<String> near = Suggestions.near(part.name(), others);
        return owner + " wants " + part.name() + ", which is in no registry and not in the quarks directory"
                + (near.isEmpty() ? "" : " (it may mean " + String.join(" or ", near) + ")") + "; going on without it";
    }
}
