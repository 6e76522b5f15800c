package baryon.core.host;

import java.util.Locale;

/** An operating system that SuperCollider runs on. */
public enum Os {
    LINUX,
    OSX,
    WINDOWS;

    /** The word for it in plugin names and in sclang's platform folders. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
