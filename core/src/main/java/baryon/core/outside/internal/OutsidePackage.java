package baryon.core.outside.internal;

import baryon.core.files.Disk;
import baryon.core.source.release.WellKnownPages;
import baryon.resolver.PackageName;
import java.nio.file.Path;
import java.util.Locale;

/** A folder of classes or plugins that sclang or the servers load, and that Baryon did not install. */
public record OutsidePackage(String name, Installer by, Path folder) {
    /** What puts it before sclang. */
    public enum Installer {
        /** An include path, which is all that Quarks means by "installed". */
        QUARKS,
        EXTENSIONS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The name that {@code add} knows a downloaded folder by: SC3plugins is sc3-plugins, and Vowel-master is Vowel. */
    static String nameOfDownload(Path folder) {
        String name = Disk.name(folder);
        PackageName known = WellKnownPages.inFolder(name);
        return known != null ? known.toString() : name.replaceFirst("(?<=.)-(master|main|develop)$", "");
    }
}
