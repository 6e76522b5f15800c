package baryon.core.legacy;

import baryon.core.host.Os;
import baryon.core.legacy.evaluator.Surroundings;
import baryon.resolver.Version;
import org.jspecify.annotations.Nullable;

/** The SuperCollider that a script is shown, real or supposed. It notes what the script asked. */
final class RecordingSurroundings implements Surroundings {
    /** With no SuperCollider to ask, dependencies are worked out for a recent one. */
    private static final int[] RECENT = {3, 14, 0};

    private final CoreLibrary core;
    private int @Nullable [] version;
    private final @Nullable Os os;
    private int partsRead;
    private boolean readPlatform;
    private boolean missedClass;

    private RecordingSurroundings(CoreLibrary core, int @Nullable [] version, @Nullable Os os) {
        this.core = core;
        this.os = os;
        this.version = version;
    }

    /** For what goes into a lock, which is the same on every platform. */
    static RecordingSurroundings anywhere(CoreLibrary core) {
        return new RecordingSurroundings(core, null, null);
    }

    static RecordingSurroundings here(CoreLibrary core) {
        return new RecordingSurroundings(core, null, core.os());
    }

    static RecordingSurroundings supposing(CoreLibrary core, int[] version) {
        return new RecordingSurroundings(core, version, core.os());
    }

    @Override
    public int versionPart(int index) {
        if (version == null) {
            Version real = core.version();
            version = real == null ? RECENT : new int[] {real.major(), real.minor(), real.patch()};
        }
        partsRead = Math.max(partsRead, index + 1);
        return version[index];
    }

    @Override
    public boolean hasClass(String name) {
        boolean found = core.hasClass(name);
        missedClass |= !found;
        return found;
    }

    @Override
    public @Nullable String platform() {
        readPlatform = true;
        return os == null ? null : os.toString();
    }

    boolean readPlatform() {
        return readPlatform;
    }

    /** How far into the version the script looked: 0 for not at all, 3 for the patch number. */
    int partsRead() {
        return partsRead;
    }

    /** Whether a class was denied only because there is no SuperCollider to ask. */
    boolean guessed() {
        return missedClass && core.version() == null;
    }
}
