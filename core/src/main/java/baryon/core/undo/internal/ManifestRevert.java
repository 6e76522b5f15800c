package baryon.core.undo.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Location;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.history.internal.HistoryEntry;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.ManifestEditor;
import baryon.core.manifest.ManifestReader;
import baryon.core.manifest.internal.PieceScripts;
import baryon.core.report.Warnings;
import baryon.core.settings.Access;
import baryon.core.yaml.YamlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes one change out of a manifest that may have been edited since. It goes by entries and keys, not by lines, so an
 * edit next to the change is no collision.
 */
final class ManifestRevert {
    private final Path file;
    private final Text saved;
    private Text text;

    /** @param saved the manifest as it is on the disk, to whose lines an error refers */
    ManifestRevert(Path file, Text saved) {
        this.file = file;
        this.saved = saved;
        this.text = saved;
    }

    Text text() {
        return text;
    }

    void takeBack(HistoryEntry change) {
        Text before = text.with(change.before().manifest());
        Text after = text.with(change.after().manifest());
        if (text.content().equals(after.content())) {
            text = before;
            return;
        }
        Text edited = text;
        for (ManifestEditor.Section section : ManifestEditor.Section.values()) {
            takeBack(section, entries(before, section), entries(after, section), change);
        }
        for (PieceScripts.Role role : PieceScripts.Role.values()) {
            takeBack(role, before, after, change);
        }
        requireComments(edited, after, change);
    }

    private void takeBack(
            ManifestEditor.Section section, List<Dependency> before, List<Dependency> after, HistoryEntry change) {
        List<Dependency> touched = new ArrayList<>(before);
        touched.addAll(after);
        for (Dependency subject : touched) {
            Dependency wanted = find(subject, before);
            Dependency written = find(subject, after);
            List<Dependency> entries = entries(text, section);
            Dependency present = find(subject, entries);
            if (same(wanted, written) || same(wanted, present)) {
                continue;
            }
            if (!same(written, present)) {
                Dependency shown = find(subject, entries(saved, section));
                throw collision(
                        change,
                        shown == null ? null : shown.location(),
                        "The entry for " + subject.label() + " has been " + (present == null ? "removed" : "edited")
                                + " since.");
            }
            if (wanted == null) {
                text = ManifestEditor.remove(text, section, entries.indexOf(present));
            } else if (present == null) {
                text = ManifestEditor.append(text, section, wanted);
            } else {
                text = ManifestEditor.replace(text, section, entries.indexOf(present), wanted);
            }
        }
    }

    private void takeBack(PieceScripts.Role role, Text before, Text after, HistoryEntry change) {
        String wanted = new PieceScripts(file, before).written(role);
        String written = new PieceScripts(file, after).written(role);
        String present = new PieceScripts(file, text).written(role);
        if (Objects.equals(wanted, written) || Objects.equals(wanted, present)) {
            return;
        }
        if (!Objects.equals(written, present)) {
            Location place = YamlFile.parse(saved, file.toString()).root().locationOf(role.key());
            throw collision(change, place, "The " + role.key() + " file has been changed since.");
        }
        text = PieceScripts.edit(file, text, role, wanted);
    }

    /** An entry goes with the comments on its lines, which may be the user's. */
    private void requireComments(Text edited, Text after, HistoryEntry change) {
        for (String line : edited.content().lines().toList()) {
            int mark = (" " + line).indexOf(" #");
            String comment = mark < 0 ? "" : line.substring(mark).strip();
            if (!after.content().contains(comment) && !text.content().contains(comment)) {
                int number = saved.content().lines().toList().indexOf(line) + 1;
                throw collision(
                        change,
                        number == 0 ? null : new Location(file.toString(), number, mark + 1),
                        "Your comment would go with its entry.");
            }
        }
    }

    /** The refusal to undo a change over an edit at a place in the saved manifest. */
    BaryonException collision(HistoryEntry change, @Nullable Location place, String reason) {
        BaryonException failure = new BaryonException(
                        ExitCode.FAILURE,
                        (place == null ? file : place) + ": undoing change " + change.number() + " (" + change.command()
                                + ") collides with an edit by hand")
                .because(reason);
        List<String> lines = saved.content().lines().toList();
        if (place != null && place.line() >= 1 && place.line() <= lines.size()) {
            failure.because("Line " + place.line() + " reads: "
                    + Access.redacted(lines.get(place.line() - 1).strip()));
        }
        return failure.because("Nothing was changed.").hint("take that edit back in " + Disk.name(file) + " yourself");
    }

    List<Dependency> entries(Text manifest, ManifestEditor.Section section) {
        return section.of(ManifestReader.parse(manifest, file.toString(), new Warnings()));
    }

    /** The entry for the same package: by name where both have one, and else by source. */
    static @Nullable Dependency find(Dependency subject, List<Dependency> entries) {
        for (Dependency entry : entries) {
            if ((subject.name() != null && entry.name() != null)
                    ? subject.name().equals(entry.name())
                    : subject.withName(null).label().equals(entry.withName(null).label())) {
                return entry;
            }
        }
        return null;
    }

    static boolean same(@Nullable Dependency one, @Nullable Dependency other) {
        return (one == null || other == null)
                ? (one == null && other == null)
                : one.fields().equals(other.fields());
    }
}
