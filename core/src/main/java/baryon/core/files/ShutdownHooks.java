package baryon.core.files;

/** The step that {@link Runtime} lacks: withdrawing a hook without knowing whether the JVM is going down. */
public final class ShutdownHooks {
    private ShutdownHooks() {}

    public static void remove(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ignored) {
            // Baryon is being interrupted, and the hook is doing the same work as its owner.
        }
    }
}
