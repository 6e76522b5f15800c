package baryon.core.legacy;

import baryon.core.host.Os;
import baryon.resolver.Version;
import org.jspecify.annotations.Nullable;

/** What a .quark file may ask about the user's SuperCollider. Each question is put only when a file needs it. */
public interface CoreLibrary {
    /** No SuperCollider at all. */
    CoreLibrary UNKNOWN = new CoreLibrary() {
        @Override
        public @Nullable Version version() {
            return null;
        }

        @Override
        public boolean hasClass(String name) {
            return false;
        }
    };

    @Nullable
    Version version();

    boolean hasClass(String name);

    default @Nullable Os os() {
        return null;
    }
}
