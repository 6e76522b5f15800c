package baryon.core.project;

import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Lines;
import baryon.core.files.Transaction;
import baryon.core.host.Host;
import java.io.IOException;
import java.util.List;

/**
 * Lets several machines use one project folder, as in Dropbox. A configuration holds one machine's paths, so the first
 * whose IDE reads sclang_conf.yaml keeps that file. Each other machine is a guest, with files of its own in
 * {@code .baryon}.
 */
final class SharedFolder {
    private SharedFolder() {}

    /** What the keeper's file holds. */
    private static List<String> facts(Project project, Host host) throws IOException {
        return List.of(host.home().toString(), project.folder().toString(), Disk.identity(host.home()));
    }

    /** The project as this machine has it. */
    static Project on(Host host, Project project) throws IOException {
        List<String> keeper = Lines.read(project.keeperFile());
        List<String> here = keeper.size() == 3 ? facts(project, host) : keeper;
        // The project may have moved. And a machine with the very same paths would write the same file.
        if (keeper.size() != 3
                || (keeper.get(0).equals(here.get(0))
                        && (keeper.get(1).equals(here.get(1)) || keeper.get(2).equals(here.get(2))))) {
            return project;
        }
        String name = "sclang_conf-" + Digest.of(here.get(0)).brief() + ".yaml";
        return new Project(
                project.folder(), project.manifest(), project.hidden().resolve(name), false);
    }

    static void keepFor(Host host, Project project) throws IOException {
        byte[] facts = Lines.bytes(facts(project, host));
        if (!project.global() && !project.isGuest() && !Transaction.holds(project.keeperFile(), facts)) {
            Disk.replace(project.keeperFile(), facts);
        }
    }

    /** What follows the name of each of a guest's files; empty for any other project. */
    static String suffix(Project project) {
        return project.isGuest() ? Disk.name(project.configuration()).replaceAll("^sclang_conf|\\.yaml$", "") : "";
    }
}
