package baryon.core.classes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An outline as text for the cache: fields that each end in a tab, with every list after its length. */
final class ScanResultFormat {
    private final String text;
    private int at;

    private ScanResultFormat(String text) {
        this.text = text;
    }

    static String encode(ScanResult outline) {
        StringBuilder text = new StringBuilder();
        put(text, outline.classes().size());
        for (ClassDefinition definition : outline.classes()) {
            String superclass = definition.superclass();
            put(text, definition.name(), superclass == null ? "" : superclass, definition.line());
        }
        put(text, outline.bodies().size());
        for (ClassBody body : outline.bodies()) {
            put(text, body.needs().size());
            for (ClassBody.Need need : body.needs()) {
                put(text, need.name(), need.inClassMethod() ? 1 : 0, need.assigned() ? 1 : 0, need.line());
            }
            put(text, body.className(), body.extension() ? 1 : 0, body.variables());
            putFlaw(text, body.misuse());
            put(text, body.keywordArgumentsLine());
        }
        putFlaw(text, outline.flaw());
        return text.toString();
    }

    private static void putFlaw(StringBuilder text, ClassFile.@Nullable Flaw flaw) {
        if (flaw == null) {
            put(text, 0);
        } else {
            put(text, flaw.line(), flaw.className(), flaw.cause());
        }
    }

    private static void put(StringBuilder text, Object... fields) {
        for (Object field : fields) {
            text.append(field).append('\t');
        }
    }

    static ScanResult decode(String text) {
        ScanResultFormat fields = new ScanResultFormat(text);
        List<ClassDefinition> classes = new ArrayList<>();
        for (int left = fields.number(); left > 0; left--) {
            String name = fields.word();
            String superclass = fields.word();
            classes.add(new ClassDefinition(name, superclass.isEmpty() ? null : superclass, fields.number()));
        }
        List<ClassBody> bodies = new ArrayList<>();
        for (int left = fields.number(); left > 0; left--) {
            bodies.add(fields.body());
        }
        return new ScanResult(
                Collections.unmodifiableList(classes), Collections.unmodifiableList(bodies), fields.flaw());
    }

    private ClassBody body() {
        List<ClassBody.Need> needs = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            needs.add(new ClassBody.Need(word(), number() == 1, number() == 1, number()));
        }
        return new ClassBody(word(), number() == 1, word(), Collections.unmodifiableList(needs), flaw(), number());
    }

    private ClassFile.@Nullable Flaw flaw() {
        int line = number();
        return line == 0 ? null : new ClassFile.Flaw(word(), line, word());
    }

    private String word() {
        int start = at;
        at = text.indexOf('\t', start) + 1;
        return text.substring(start, at - 1);
    }

    private int number() {
        int value = 0;
        for (char c; (c = text.charAt(at++)) != '\t'; ) {
            value = value * 10 + c - '0';
        }
        return value;
    }
}
