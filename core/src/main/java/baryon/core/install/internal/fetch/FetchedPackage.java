package baryon.core.install.internal.fetch;

import baryon.core.repository.ContentId;
import baryon.core.repository.StoredFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A package, or the project itself, with everything fetched that it needs.
 *
 * @param place the folder of one that is used in place; null for one that is linked from the repository
 * @param files what the repository supplies: all of a linked package, and only the assets of one used in place
 * @param plugins what this machine's servers get, by its path in their folder: plugins, and what those need
 * @param programs the executables that fit, by name, as paths inside the package
 * @param legacy whether it lacks a baryon.yaml
 * @param uses the content that it rests on
 * @param watched for one that is used in place, the files and folders that decide which binaries it has
 */
public record FetchedPackage(
        @Nullable Path place,
        List<StoredFile> files,
        List<StoredFile> plugins,
        Map<String, String> programs,
        boolean legacy,
        List<ContentId> uses,
        List<Path> watched) {}
