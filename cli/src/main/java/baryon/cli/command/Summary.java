package baryon.cli.command;

import baryon.cli.terminal.Json;
import baryon.cli.terminal.Table;
import baryon.cli.terminal.Terminal;
import baryon.cli.terminal.Words;
import baryon.core.failure.BaryonException;
import baryon.core.failure.Shell;
import baryon.core.files.Disk;
import baryon.core.host.Host;
import baryon.core.ide.IdePreferences;
import baryon.core.install.Result;
import baryon.core.lockfile.Change;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.project.Project;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Tells the user what a command did to a project. */
public final class Summary {
    private Summary() {}

    public static String upToDate(int packages) {
        return "Up to date: " + Words.count(packages, "package");
    }

    static void say(Result result, Invocation call) throws IOException {
        Terminal terminal = call.terminal();
        Project project = call.project();
        tellSclang(result, call);
        sayChanges(result, terminal);
        boolean changed = result.wroteManifest() || result.wroteLock() || result.wroteConfiguration();
        if (changed && !project.global()) {
            sayWhichProject(result, project, call.host(), terminal);
        }
        if (result.wroteConfiguration() && project.isGuest()) {
            terminal.note("Another computer's IDE starts with " + Project.CONFIGURATION + ", so this one has "
                    + project.configuration()
                    + ".\n`baryon run` and `baryon use` take it. If the folder is no longer shared, delete "
                    + project.keeperFile());
        } else if (result.wroteConfiguration() && project.global()) {
            terminal.note("Wrote " + project.configuration() + ". Restart SuperCollider to see the change.");
        } else if (result.wroteConfiguration()) {
            String there = call.has("-C") ? "-C " + Shell.quote(project.folder()) + " " : "";
            terminal.note("Wrote " + Project.CONFIGURATION + ". Start SuperCollider with: baryon " + there + "run");
        } else if (!result.installed() && result.wroteLock()) {
            terminal.note("Wrote " + Lock.FILE + ". Install it with: " + project.command("install"));
        }
        if (changed && project.global()) {
            sayIfIdeIsElsewhere(project, call.host(), terminal);
        }
    }

    /** What the sclang package needs: where this Baryon is, and what it should compile now. */
    static void tellSclang(Result result, Invocation call) throws IOException {
        tellSclang(result, false, call);
    }

    static void tellSclang(Result result, boolean otherStartup, Invocation call) throws IOException {
        call.rememberLauncher(result);
        if (result.installed()) {
            call.terminal()
                    .installed(
                            call.project().configuration(),
                            otherStartup
                                    || !result.changes().isEmpty()
                                    || !result.linked().isEmpty());
        }
    }

    private static void sayWhichProject(Result result, Project project, Host host, Terminal terminal)
            throws IOException {
        if (!project.folder().equals(Disk.real(host.workingDirectory()))) {
            terminal.note("Changed the project in " + project.folder() + ", the nearest above this folder.");
        }
        if (result.wroteManifest() && project.folder().equals(Disk.real(host.home()))) {
            terminal.note(
                    "This is your home folder, so SuperCollider has these packages only when you start it from here"
                            + " with Baryon. To have them always, use --global, as in: baryon add --global NAME");
        }
    }

    private static void sayIfIdeIsElsewhere(Project global, Host host, Terminal terminal) {
        try {
            IdePreferences ide = IdePreferences.read(host);
            if (!ide.startsWith(global)) {
                terminal.note("The IDE starts with " + ide.configuration()
                        + ", so it will not see this change. Switch it back with: " + global.command("use"));
            }
        } catch (BaryonException | IOException e) {
            terminal.note("The IDE's preferences cannot be read. See why with: " + global.command("doctor"));
        }
    }

    static void sayChanges(Result result, Terminal terminal) {
        int packages = result.lock().packages().size();
        Map<PackageName, Change> shown = new TreeMap<>();
        for (LockedPackage linked : result.linked()) {
            shown.put(linked.name(), new Change(linked.name(), null, linked));
        }
        for (Change change : result.changes()) {
            shown.put(change.name(), change);
        }
        boolean resolved = result.wroteLock() || result.wroteManifest();
        if (resolved) {
            terminal.say("Resolved " + Words.count(packages, "package"));
        } else if (!shown.isEmpty()) {
            terminal.say("Installed " + Words.count(shown.size(), "package"));
        } else if (!result.wroteConfiguration()) {
            terminal.say(upToDate(packages));
        }
        for (String line : lines(shown.values())) {
            char sign = line.charAt(1);
            Terminal.Colour colour =
                    sign == '+' ? Terminal.Colour.GREEN : sign == '-' ? Terminal.Colour.RED : Terminal.Colour.YELLOW;
            terminal.say(" " + terminal.paint(colour, String.valueOf(sign)) + line.substring(2));
        }
    }

    /** A line for each change, signed {@code +}, {@code -} or {@code ~}. */
    static List<String> lines(Collection<Change> changes) {
        Table table = new Table();
        for (Change change : changes) {
            LockedPackage before = change.before();
            LockedPackage after = change.after();
            LockedPackage subject = Objects.requireNonNull(after != null ? after : before);
            String version = before != null && after != null
                    ? shown(before, after) + " -> " + shown(after, before)
                    : subject.version().toString();
            String kind = subject.origin() instanceof Origin.Registry
                    ? ""
                    : " (" + subject.origin().kind() + ")";
            table.row(before == null ? " +" : after == null ? " -" : " ~", subject.name(), version, kind);
        }
        return table.lines(" ");
    }

    /** A version, with its commit when the other's version reads the same. */
    private static String shown(LockedPackage locked, LockedPackage other) {
        String commit = locked.commit();
        boolean alike = locked.version().toString().equals(other.version().toString());
        return locked.version() + (alike && commit != null ? " (" + commit.substring(0, 7) + ")" : "");
    }

    /** The same for a program, on standard output. */
    static void print(Result result, Invocation call) throws IOException {
        Json.print(new Json().put("changes", json(result.changes())), call.terminal());
    }

    static List<Json> json(List<Change> changes) {
        List<Json> objects = new ArrayList<>();
        for (Change change : changes) {
            objects.add(json(change));
        }
        return objects;
    }

    static Json json(Change change) {
        return new Json()
                .put("name", change.name())
                .put("from", state(change.before()))
                .put("to", state(change.after()));
    }

    private static @Nullable Json state(@Nullable LockedPackage locked) {
        return locked == null
                ? null
                : new Json()
                        .put("version", locked.version())
                        .put("source", locked.origin().kind())
                        .put("commit", locked.commit());
    }

    /** Declares the flag that {@link #report} reads. */
    static Usage offerJson(Usage usage) {
        return usage.flag("--json", "Print the changes to the lock as JSON.");
    }

    static int report(Result result, Invocation call) throws IOException {
        say(result, call);
        if (call.has("--json")) {
            print(result, call);
        }
        return 0;
    }
}
