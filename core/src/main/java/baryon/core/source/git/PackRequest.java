package baryon.core.source.git;

import java.util.Collection;
import java.util.List;

/**
 * A request for objects.
 *
 * @param held commits whose content the server may leave out
 * @param shallow those commits here whose parents are not
 */
record PackRequest(Scope scope, Collection<String> wanted, Collection<String> held, Collection<String> shallow) {
    /** What is to come with the wanted objects. */
    enum Scope {
        /** All that they lead to. */
        EVERYTHING(false, ""),
        SNAPSHOT(true, ""),
        FOLDERS(true, "blob:none"),
        COMMITS(false, "tree:0");

        final boolean withoutHistory;
        final String filter;

        Scope(boolean withoutHistory, String filter) {
            this.withoutHistory = withoutHistory;
            this.filter = filter;
        }
    }

    PackRequest(Scope scope, Collection<String> wanted) {
        this(scope, wanted, List.of(), List.of());
    }
}
