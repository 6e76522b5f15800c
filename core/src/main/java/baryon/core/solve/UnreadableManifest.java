package baryon.core.solve;

import baryon.core.failure.BaryonException;

/** A fault in the manifest of a fetched package. It is its author's to mend, so another version may stand in. */
final class UnreadableManifest extends BaryonException {
    private static final long serialVersionUID = 1L;

    UnreadableManifest(BaryonException fault) {
        super(fault.code(), fault.getMessage(), fault);
        because(fault.reasons());
        hints(fault.hints());
    }

    String passingOver(String what) {
        return "passing over " + what + ", whose manifest cannot be used\n" + getMessage();
    }
}
