package baryon.core.repository;

import java.util.List;

/** The record of the files that Baryon put in a folder. */
record Receipt(List<StoredFile> files, Kind kind) {
    enum Kind {
        /** All are hard links into the store: a browsable folder, or a package that an earlier Baryon placed. */
        LINKS(""),
        /** Only the large ones are. */
        COPIES(" copies"),
        /** The folder is a git checkout, which began with these files and is the user's. */
        CHECKOUT(" checkout");

        /** The end of the file's last line. */
        final String mark;

        Kind(String mark) {
            this.mark = mark;
        }
    }

    static final Receipt EMPTY = new Receipt(List.of(), Kind.COPIES);
}
