package baryon.core.legacy;

import baryon.core.legacy.evaluator.Budget;
import baryon.core.legacy.evaluator.Remark;
import baryon.core.legacy.evaluator.Script;
import baryon.core.legacy.evaluator.Value;
import baryon.resolver.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Turns {@code isCompatible} into a range by trying it on SuperCollider versions in rising order. Its answer can change
 * only at a small number or next to one that the file mentions, and only in the parts of the version that it reads.
 */
final class CompatibilityRange {
    static final String KEY = "isCompatible";

    private static final int FIRST_MAJOR = 3;
    private static final int SMALL = 20;

    private final Script script;
    private final CoreLibrary core;
    private final Budget budget = new Budget();
    private final TreeSet<Integer> numbers = new TreeSet<>();

    /** The versions at which the answer changes; before the first of them it is {@link #holdsAtFirst}. */
    private final List<String> turns = new ArrayList<>();

    private boolean holdsAtFirst;
    private boolean holdsSoFar;
    private boolean readPlatform;
    private final boolean holds;
    private @Nullable Remark doubt;

    CompatibilityRange(Script script, CoreLibrary core) {
        this.script = script;
        this.core = core;
        int[] first = {FIRST_MAJOR, 0, 0};
        RecordingSurroundings probe = RecordingSurroundings.supposing(core, first);
        holdsAtFirst = holdsFor(probe);
        holdsSoFar = holdsAtFirst;
        if (probe.partsRead() > 0) {
            chooseNumbers();
            sweep(first, 0);
        }
        // A range goes into the lock, so none may depend on the platform.
        if (doubt != null || readPlatform) {
            turns.clear();
            holdsAtFirst = true;
        }
        if (readPlatform && doubt == null) {
            holds = holdsFor(RecordingSurroundings.here(core));
        } else {
            holds = turns.isEmpty()
                    ? holdsAtFirst
                    : core.version() == null || holdsFor(RecordingSurroundings.here(core));
        }
    }

    private void chooseNumbers() {
        for (int number = 0; number <= SMALL; number++) {
            numbers.add(number);
        }
        for (int number : script.smallIntegers()) {
            numbers.add(number);
            numbers.add(number + 1);
        }
    }

    /** Tries every number in one part of the version, and goes into the next part wherever the script reads it. */
    private void sweep(int[] version, int part) {
        for (int number : numbers.tailSet(part == 0 ? FIRST_MAJOR : 0)) {
            if (doubt != null || budget.isSpent()) {
                return;
            }
            int[] next = version.clone();
            next[part] = number;
            RecordingSurroundings probe = RecordingSurroundings.supposing(core, next);
            if (holdsFor(probe) != holdsSoFar) {
                holdsSoFar = !holdsSoFar;
                turns.add(next[0] + "." + next[1] + (next[2] == 0 ? "" : "." + next[2]));
            }
            if (probe.partsRead() > part + 1) {
                sweep(next, part + 1);
            }
        }
    }

    /** As in Quarks, anything but {@code false} is a yes. */
    private boolean holdsFor(RecordingSurroundings probe) {
        Value answer = script.evaluate(Set.of(KEY), KEY, probe, budget).fields().get(KEY);
        readPlatform |= probe.readPlatform();
        if (answer instanceof Value.Unknown unknown) {
            doubt = script.explain(unknown, KEY, false);
        } else if (answer != null && budget.isSpent()) {
            doubt = script.remark(KEY, "cannot read " + KEY + ", as it passes the limit on work");
        }
        return answer != Value.Constant.FALSE || probe.guessed();
    }

    boolean holds() {
        return holds;
    }

    /** Why the field was ignored, if it was. */
    @Nullable
    Remark doubt() {
        return doubt;
    }

    @Nullable
    Range range() {
        if (turns.isEmpty()) {
            return holdsAtFirst ? null : Range.parse(QuarkFile.NO_VERSION);
        }
        StringBuilder text = new StringBuilder();
        boolean inside = holdsAtFirst;
        for (String turn : turns) {
            String joint = text.isEmpty() ? "" : inside ? ", " : " || ";
            text.append(joint).append(inside ? "<" : ">=").append(turn);
            inside = !inside;
        }
        return Range.parse(text.toString());
    }
}
