package baryon.core.classes;

import baryon.core.classes.ClassBody.Need;
import baryon.core.classes.ClassBody.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The faults in methods that show only in a whole library. Where a class's ancestry is in doubt it accuses nothing. */
final class BodyFaults {
    private static final String ROOT = "Object";
    private static final String META = "Meta_";

    /** Longer than any real line of descent, so that a circular one ends. */
    private static final int MOST_ANCESTORS = 100;

    private final List<ClassFile> files;
    private final Map<String, ClassDefinition> definitions = new HashMap<>(8192);
    private final Map<String, ClassBody> bodies = new HashMap<>(8192);

    BodyFaults(List<ClassFile> files, Set<String> duplicates) {
        this.files = files;
        for (ClassFile file : files) {
            for (ClassDefinition definition : file.classes()) {
                definitions.put(definition.name(), definition);
            }
            for (ClassBody body : file.bodies()) {
                if (!body.extension() && !duplicates.contains(body.className())) {
                    bodies.put(body.className(), body);
                }
            }
        }
    }

    /** The first fault of each file that has no flaw of its own. */
    List<ClassFault> find() {
        List<ClassFault> faults = new ArrayList<>();
        for (ClassFile file : files) {
            ClassFile.Flaw flaw = file.flaw() == null ? firstIn(file) : null;
            if (flaw != null) {
                faults.add(new ClassFault.Unparsable(flaw.className(), file, flaw.line(), flaw.cause()));
            }
        }
        return faults;
    }

    private ClassFile.@Nullable Flaw firstIn(ClassFile file) {
        for (ClassBody body : file.bodies()) {
            ClassFile.Flaw flaw = judge(body);
            if (flaw != null) {
                return flaw;
            }
        }
        return null;
    }

    private ClassFile.@Nullable Flaw judge(ClassBody body) {
        String name = body.className();
        if (body.keywordArgumentsLine() > 0 && lacksKeywordArguments()) {
            return new ClassFile.Flaw(
                    name, body.keywordArgumentsLine(), "collecting keyword arguments needs SuperCollider 3.14");
        }
        boolean ofMetaclass = name.startsWith(META);
        String owner = ofMetaclass ? name.substring(META.length()) : name;
        if (body.misuse() != null) {
            return definitions.containsKey(owner) ? body.misuse() : null;
        }
        String own = body.needs().isEmpty() ? null : inheritedVariables(owner);
        if (own == null) {
            return null;
        }
        // In a class method, the receiver is an instance of Class.
        String ofClass = inheritedVariables("Class");
        for (Need need : body.needs()) {
            String receiver = ofMetaclass || need.inClassMethod() ? ofClass : own;
            String cause = receiver == null ? null : objection(need, receiver, own);
            if (cause != null) {
                return new ClassFile.Flaw(name, need.line(), cause);
            }
        }
        return null;
    }

    /** Every SuperCollider that has them uses them in Object. */
    private boolean lacksKeywordArguments() {
        ClassBody root = bodies.get(ROOT);
        return root != null && root.keywordArgumentsLine() == 0;
    }

    private static @Nullable String objection(Need need, String receiver, String own) {
        String name = need.name();
        if (receiver.contains(Sort.INSTANCE.entry(name)) || own.contains(Sort.CLASS.entry(name))) {
            return null;
        }
        if (own.contains(Sort.CONSTANT.entry(name))) {
            return need.assigned() ? "nothing can be assigned to the constant " + name : null;
        }
        return "the variable " + name + " is not declared";
    }

    /** The variables of a class and all its ancestors; null unless each of them is known. */
    private @Nullable String inheritedVariables(String className) {
        StringBuilder variables = new StringBuilder();
        String name = className;
        for (int i = 0; i < MOST_ANCESTORS; i++) {
            ClassBody body = bodies.get(name);
            ClassDefinition definition = definitions.get(name);
            if (body == null || definition == null) {
                return null;
            }
            variables.append(body.variables());
            if (name.equals(ROOT)) {
                return variables.toString();
            }
            name = definition.superclass() == null ? ROOT : definition.superclass();
        }
        return null;
    }
}
