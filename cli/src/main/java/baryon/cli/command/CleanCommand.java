package baryon.cli.command;

import baryon.cli.terminal.Terminal;
import baryon.cli.terminal.Words;
import baryon.core.clean.Cleaned;
import baryon.core.clean.Cleaning;
import java.io.IOException;

final class CleanCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.flag("--dry-run", "Say what would go, and change nothing.")
                .flag("--forget-absent", "Also drop what belongs to projects whose drive seems to be unplugged.")
                .flag("--forget-undo", "Also drop what only an undo of the last ten changes would need.")
                .flag("--force", "Drop that, and commits that could not be fetched again.")
                .example("baryon clean --dry-run")
                .example("baryon clean");
    }

    @Override
    public int run(Invocation call) throws IOException {
        boolean dryRun = call.has("--dry-run");
        Cleaning cleaning = new Cleaning(call.workspace());
        if (call.has("--forget-undo")) {
            cleaning.withoutUndo();
        }
        Cleaned cleaned =
                (call.has("--force") ? cleaning.withLastCopies() : cleaning).run(dryRun, call.has("--forget-absent"));
        Terminal terminal = call.terminal();
        if (cleaned.isEmpty()) {
            terminal.note("Nothing to clean");
            return 0;
        }
        cleaned.projects().forEach(place -> terminal.note(" - the folder of " + place + ", which is gone"));
        cleaned.packages().forEach(shelf -> terminal.note(" - " + shelf));
        cleaned.setAside()
                .forEach((file, place) -> terminal.announce((dryRun ? "Would set aside " : "Set aside ")
                        + file.getFileName() + ", which is yours: " + place));
        terminal.note((dryRun ? "Would free " : "Freed ") + Words.size(cleaned.bytes()) + ": "
                + Words.count(cleaned.packages().size(), "package") + ", "
                + Words.count(cleaned.files(), "stored file") + ", "
                + Words.count(cleaned.caches(), "cached download"));
        return 0;
    }
}
