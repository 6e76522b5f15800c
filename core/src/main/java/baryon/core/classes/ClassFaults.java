package baryon.core.classes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Judges a whole class library. */
public final class ClassFaults {
    private final List<Node> nodes = new ArrayList<>();
    private final Map<String, Node> byName = new HashMap<>(8192);
    private final Map<String, List<ClassFile>> duplicates = new LinkedHashMap<>();
    private final List<ClassFault> faults = new ArrayList<>();

    private static final class Node {
        final ClassDefinition definition;
        final ClassFile file;

        @Nullable
        Node parent;

        /** The class whose walk towards the root came by first. */
        @Nullable
        Node reachedFrom;

        Node(ClassDefinition definition, ClassFile file) {
            this.definition = definition;
            this.file = file;
        }
    }

    private ClassFaults() {}

    /** Every fault of a library made of exactly these files. Broken files come first, as they can cause the others. */
    public static List<ClassFault> find(List<ClassFile> files) {
        ClassFaults library = new ClassFaults();
        for (ClassFile file : files) {
            library.add(file);
        }
        for (Map.Entry<String, List<ClassFile>> entry : library.duplicates.entrySet()) {
            library.faults.add(new ClassFault.Duplicate(entry.getKey(), List.copyOf(entry.getValue())));
        }
        for (Node node : library.nodes) {
            library.findSuperclass(node);
        }
        for (Node node : library.nodes) {
            library.findCycle(node);
        }
        library.faults.addAll(new BodyFaults(files, library.duplicates.keySet()).find());
        return library.faults;
    }

    private void add(ClassFile file) {
        ClassFile.Flaw flaw = file.flaw();
        if (flaw != null) {
            faults.add(new ClassFault.Unparsable(flaw.className(), file, flaw.line(), flaw.cause()));
        }
        for (ClassDefinition definition : file.classes()) {
            Node node = new Node(definition, file);
            nodes.add(node);
            Node first = byName.putIfAbsent(definition.name(), node);
            if (first != null) {
                duplicates
                        .computeIfAbsent(definition.name(), name -> new ArrayList<>(List.of(first.file)))
                        .add(file);
            }
        }
    }

    private void findSuperclass(Node node) {
        String superclass = node.definition.superclass();
        if (superclass == null) {
            return;
        }
        node.parent = byName.get(superclass);
        // Some distributions ship the IDE's own classes with the IDE, so they may be absent until they are needed.
        if (node.parent == null && !CompileRules.isOnlyForTheIde(node.file.path())) {
            faults.add(new ClassFault.MissingSuperclass(node.definition.name(), superclass, node.file));
        }
    }

    private void findCycle(Node start) {
        if (start.reachedFrom != null) {
            return;
        }
        Node node = start;
        while (node != null && node.reachedFrom == null) {
            node.reachedFrom = start;
            node = node.parent;
        }
        if (node != null && start.equals(node.reachedFrom)) {
            String name = node.definition.name();
            String through = node.equals(node.parent) ? "" : " through " + node.definition.superclass();
            faults.add(new ClassFault.Unparsable(
                    name, node.file, node.definition.line(), name + " inherits from itself" + through));
        }
    }
}
