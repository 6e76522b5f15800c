package baryon.core.install.internal.plan;

import baryon.core.project.ProjectRecord;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan that the class guard has passed, with all that its commit needs.
 *
 * @param locked how many of its packages are the lock's; the rest are those for every project
 * @param isolated the configuration without that rest
 * @param serversOwnPlugins the server's folder of plugins, when the project's have to be named before it
 * @param watched what the plan rests on outside the project; null when a package could not be had, and the next install
 *     should try again
 * @param notes what to tell the user once it is committed
 */
public record CheckedPlan(
        InstallPlan plan,
        int locked,
        ConfigurationUpdate configuration,
        ConfigurationUpdate isolated,
        ProjectRecord record,
        @Nullable Path serversOwnPlugins,
        @Nullable List<Path> watched,
        List<String> notes) {}
