package baryon.core.doctor;

import baryon.resolver.PackageName;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Gives the packages that define each of some classes. With broken settings there is no index to ask. */
interface ClassSources {
    Map<String, List<PackageName>> of(Collection<String> classNames);
}
