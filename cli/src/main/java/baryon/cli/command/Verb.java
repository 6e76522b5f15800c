package baryon.cli.command;

import baryon.core.manifest.internal.PieceScripts;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The commands by name, in the order of the help. A command's class is loaded only when it is named. */
public enum Verb {
    INIT("Start a project, or a package."),
    ADD("Add a dependency, lock it and install it."),
    REMOVE("Drop dependencies, and whatever only they needed."),
    LOCK("Choose versions and write baryon.lock."),
    INSTALL("Make the disk match the lock, locking first if needed."),
    UPDATE("Move packages to the newest versions that fit, and install."),
    CHANGES("Say what an update would bring, and change nothing."),
    HISTORY("List the changes to this project."),
    UNDO("Go back to before a change."),
    RUN("Start sclang with this project's packages."),
    STARTUP("Show or choose the file that runs when this piece starts."),
    MAIN("Show or choose the file that run and a bundle play."),
    USE("Make this project the one that SuperCollider's IDE starts with."),
    OPEN("Start SuperCollider's IDE with this project."),
    BUNDLE("Write this piece as a zip file that plays with SuperCollider alone."),
    EDIT("Put a git checkout in a package's place, to work on it."),
    LIST("List the project's packages."),
    INFO("Describe packages or folders."),
    SEARCH("Find packages by name, description or class."),
    INDEX("Learn the summary and classes of every quark, for search and add --for."),
    TEST("Run the tests in Tests/."),
    PACKAGE("Make a reproducible archive of this package."),
    RELEASE("Check this package, set its version, write its .quark file, commit and tag."),
    PUBLISH("Add this package to a registry, or to a release page."),
    SITE("Write web pages for a registry."),
    UPGRADE_LEGACY("Turn quarks' histories into releases."),
    IMPORT("Take over the quarks that are installed, or those of a Quarks.save file."),
    VERIFY("Check every installed file against its hash."),
    CLEAN("Drop from the repository what no project uses."),
    DOCTOR("Say why SuperCollider will not start, or a plugin will not load."),
    CONFIG("Show or change settings."),
    TRUST("Let this project's settings choose the programs that Baryon runs."),
    COMPLETION("Print a shell's completion script.");

    private final String summary;

    Verb(String summary) {
        this.summary = summary;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String summary() {
        return summary;
    }

    public static @Nullable Verb named(String word) {
        for (Verb verb : values()) {
            if (verb.word().equals(word.replace('-', '_'))) {
                return verb;
            }
        }
        return null;
    }

    public Command command() {
        return switch (this) {
            case INIT -> new InitCommand();
            case ADD -> new AddCommand();
            case REMOVE -> new RemoveCommand();
            case LOCK -> new LockCommand();
            case INSTALL -> new InstallCommand();
            case UPDATE -> new UpdateCommand();
            case CHANGES -> new ChangesCommand();
            case HISTORY -> new HistoryCommand();
            case UNDO -> new UndoCommand();
            case RUN -> new RunCommand();
            case STARTUP -> new ScriptCommand(PieceScripts.Role.STARTUP);
            case MAIN -> new ScriptCommand(PieceScripts.Role.MAIN);
            case USE -> new UseCommand();
            case OPEN -> new OpenCommand();
            case BUNDLE -> new BundleCommand();
            case EDIT -> new EditCommand();
            case LIST -> new ListCommand();
            case INFO -> new InfoCommand();
            case SEARCH -> new SearchCommand();
            case INDEX -> new IndexCommand();
            case TEST -> new TestCommand();
            case PACKAGE -> new PackageCommand();
            case RELEASE -> new ReleaseCommand();
            case PUBLISH -> new PublishCommand();
            case SITE -> new SiteCommand();
            case UPGRADE_LEGACY -> new UpgradeLegacyCommand();
            case IMPORT -> new ImportCommand();
            case VERIFY -> new VerifyCommand();
            case CLEAN -> new CleanCommand();
            case DOCTOR -> new DoctorCommand();
            case CONFIG -> new ConfigCommand();
            case TRUST -> new TrustCommand();
            case COMPLETION -> new CompletionCommand();
        };
    }
}
