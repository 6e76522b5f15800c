package baryon.core.supercollider.internal;

import baryon.core.supercollider.Code;
import java.io.IOException;

/** The class file that says which piece is active, and runs its start-up file in place of the user's. */
public final class PieceClass {
    /** sclang reports no overwritten method in a folder of this name. */
    public static final String FILE = "SystemOverwrites/BaryonActivePiece.sc";

    private PieceClass() {}

    /** The code for each place. That of the start-up file may be {@code nil}. */
    public record Places(String folder, String configuration, String startupFile) {}

    /** The text of the file. With {@code replacesStartup}, sclang passes over the startup.scd of the user. */
    public static String source(String name, Places places, boolean replacesStartup) throws IOException {
        return "// Written by Baryon, which replaces it at each install.\n"
                + "BaryonActivePiece {\n"
                + "\tclassvar <startupFailed = false, <startupBoots = false;\n\n"
                + "\t*title { ^" + Code.string(name) + " }\n"
                + "\t*folder { ^" + places.folder() + " }\n"
                + "\t*configuration { ^" + places.configuration() + " }\n"
                + "\t*startupFile { ^" + places.startupFile() + " }\n\n"
                + Code.resource(PieceClass.class, "piece.txt")
                + "}\n"
                + (replacesStartup ? "\n+ Platform {\n\tloadStartupFiles { BaryonActivePiece.startUp }\n}\n" : "");
    }
}
