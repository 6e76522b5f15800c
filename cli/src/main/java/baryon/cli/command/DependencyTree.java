package baryon.cli.command;

import baryon.core.host.Host;
import baryon.core.host.Os;
import baryon.core.lockfile.LockedPackage;
import baryon.core.query.Inventory;
import baryon.core.query.Status;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A project's packages, each under what needs it. One that has been shown is marked and not opened again. */
final class DependencyTree {
    private record Branch(Inventory.Item item, String lead, String indent) {}

    /** Windows reads piped output in the console's code page, which garbles anything but ASCII. */
    private static final boolean ASCII = Host.current().os() == Os.WINDOWS;

    private static final String BRANCH = ASCII ? "+-- " : "├── ";
    private static final String LAST_BRANCH = ASCII ? "\\-- " : "└── ";
    private static final String TRUNK = ASCII ? "|   " : "│   ";

    private final Inventory inventory;

    DependencyTree(Inventory inventory) {
        this.inventory = inventory;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        Set<String> shown = new HashSet<>();
        Deque<Branch> waiting = new ArrayDeque<>();
        for (Inventory.Item item : inventory.items()) {
            if (item.direct()) {
                waiting.add(new Branch(item, "", ""));
            }
        }
        while (!waiting.isEmpty()) {
            Branch branch = waiting.pop();
            Inventory.Item item = branch.item();
            List<Inventory.Item> needs = needs(item);
            boolean again = !shown.add(item.name()) && !needs.isEmpty();
            String status = item.status() == Status.INSTALLED ? "" : " (" + item.status() + ")";
            lines.add(branch.lead() + item.name() + " " + ListCommand.version(item) + status
                    + (again ? " (see above)" : ""));
            for (int i = needs.size() - 1; i >= 0 && !again; i--) {
                boolean last = i == needs.size() - 1;
                waiting.push(new Branch(
                        needs.get(i),
                        branch.indent() + (last ? LAST_BRANCH : BRANCH),
                        branch.indent() + (last ? "    " : TRUNK)));
            }
        }
        return lines;
    }

    private List<Inventory.Item> needs(Inventory.Item item) {
        List<Inventory.Item> needs = new ArrayList<>();
        for (LockedPackage locked : item.locked() == null
                ? List.<LockedPackage>of()
                : inventory.lock().requiredBy(item.locked())) {
            Inventory.Item needed = inventory.find(locked.name());
            if (needed != null) {
                needs.add(needed);
            }
        }
        return needs;
    }
}
