package baryon.core.report;

/** One long step under way. */
public interface Progress extends AutoCloseable {
    Progress NONE = new Progress() {
        @Override
        public void bytes(long done) {}

        @Override
        public void phase(String name, long done, long total) {}

        @Override
        public void close() {}
    };

    /** How many bytes are done in all. */
    void bytes(long done);

    /** Progress in other units, such as git's objects, shown beside any bytes. A total below 1 is unknown. */
    void phase(String name, long done, long total);

    @Override
    void close();
}
