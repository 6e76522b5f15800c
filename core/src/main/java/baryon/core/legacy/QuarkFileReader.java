package baryon.core.legacy;

import baryon.core.failure.Location;
import baryon.core.legacy.evaluator.Budget;
import baryon.core.legacy.evaluator.Remark;
import baryon.core.legacy.evaluator.Script;
import baryon.core.legacy.evaluator.Value;
import baryon.core.legacy.evaluator.Value.Constant;
import baryon.core.legacy.evaluator.Value.Items;
import baryon.core.legacy.evaluator.Value.Unknown;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the values of a .quark file's fields into a {@link QuarkFile}, and says what it had to leave out. */
final class QuarkFileReader {
    private static final String DEPENDENCIES = "dependencies";
    private static final List<String> HOOKS =
            List.of("preInstall", "postInstall", "preUpdate", "postUpdate", "preUninstall", "postUninstall");
    private static final List<String> DESCRIPTIVE =
            List.of("name", "version", "summary", "author", "authors", "license", "licence", "url");
    private static final int MAX_ITEMS = 500;
    private static final int MAX_ITEM_LENGTH = 2000;

    private final String label;
    private final CoreLibrary core;
    private final Script script;
    private final Map<String, Value> fields;
    private final Set<String> warnings = new LinkedHashSet<>();

    QuarkFileReader(String source, String label, CoreLibrary core) {
        this.label = label;
        this.core = core;
        Set<String> keys = new HashSet<>(DESCRIPTIVE);
        keys.add(DEPENDENCIES);
        Set<String> evaluated = new HashSet<>(keys);
        evaluated.addAll(HOOKS);
        keys.add(CompatibilityRange.KEY);
        this.script = new Script(source, keys);
        Script.Result result = script.evaluate(evaluated, "", RecordingSurroundings.anywhere(core), new Budget());
        this.fields = result.fields();
        for (Remark remark : script.remarks()) {
            warn(remark);
        }
        warn(result.failure());
    }

    QuarkFile read() {
        String name = text("name");
        String version = version();
        String summary = text("summary");
        List<String> authors = authors(fields.containsKey("author") ? "author" : "authors");
        String license = text(fields.containsKey("licence") ? "licence" : "license");
        String url = text("url");
        List<String> dependencies = dependencies();
        CompatibilityRange compatibility = new CompatibilityRange(script, core);
        warn(compatibility.doubt());
        List<String> hooks = new ArrayList<>();
        for (String hook : HOOKS) {
            if (field(hook) != Constant.NIL) {
                hooks.add(hook);
            }
        }
        return new QuarkFile(
                name.isEmpty() ? null : name,
                version.isEmpty() ? null : version,
                summary,
                authors,
                license,
                url,
                dependencies,
                compatibility.holds(),
                compatibility.range(),
                List.copyOf(hooks),
                List.copyOf(warnings));
    }

    private Value field(String key) {
        return fields.getOrDefault(key, Constant.NIL);
    }

    private String text(String key) {
        Value value = field(key);
        return text(key, value instanceof Items items ? items.first() : value).strip();
    }

    private String text(String key, Value value) {
        if (value instanceof Unknown unknown) {
            warn(script.explain(unknown, key, false));
        }
        return value.text();
    }

    private String version() {
        Value value = field("version");
        if (value instanceof Unknown unknown && looksLikeVersion(script.typed(unknown.span()))) {
            String typed = script.typed(unknown.span());
            warn(script.remark(unknown.span(), "the version " + typed + " lacks its quotes"));
            return typed;
        }
        return text("version", value);
    }

    private static boolean looksLikeVersion(String typed) {
        return typed.length() <= 40 && typed.matches("[vV]?\\.?\\d[\\w.+-]*");
    }

    private List<String> authors(String key) {
        List<String> authors = new ArrayList<>();
        for (Value author : items(key)) {
            String name = text(key, author);
            if (name.length() <= MAX_ITEM_LENGTH && !name.isBlank()) {
                authors.add(name.strip());
            }
        }
        return List.copyOf(authors);
    }

    /** A list's items, or a single value as a list of one. */
    private List<Value> items(String key) {
        List<Value> items = field(key) instanceof Items many ? many.list() : List.of(field(key));
        if (items.size() > MAX_ITEMS) {
            warn(script.remark(key, "the " + key + " field is cut off at the limit of " + MAX_ITEMS + " entries"));
            return items.subList(0, MAX_ITEMS);
        }
        return items;
    }

    private List<String> dependencies() {
        List<String> dependencies = new ArrayList<>();
        if (!fields.containsKey(DEPENDENCIES)) {
            warn(script.misplaced(DEPENDENCIES));
        }
        int number = 0;
        for (Value item : items(DEPENDENCIES)) {
            Value name = withoutVersion(item);
            boolean word = name instanceof Value.Chars || name instanceof Value.Symbol;
            number++;
            if (name instanceof Unknown unknown) {
                warn(script.explain(unknown, DEPENDENCIES, true));
            } else if (word && name.text().length() <= MAX_ITEM_LENGTH) {
                if (!name.text().isBlank()) {
                    dependencies.add(name.text());
                }
            } else if (name != Constant.NIL) {
                warn(script.explain(DEPENDENCIES, name, "dependency " + number + " is left out, as it is not a name"));
            }
        }
        return List.copyOf(dependencies);
    }

    /** Quarks ignores the version in {@code "Name" -> 0.2} and in {@code ["Name", 0.2, url]}. */
    private static Value withoutVersion(Value dependency) {
        if (dependency instanceof Items items) {
            return items.first();
        }
        return dependency instanceof Value.Association pair ? pair.key() : dependency;
    }

    private void warn(@Nullable Remark remark) {
        if (remark != null) {
            warnings.add(new Location(label, remark.line(), remark.column()) + ": " + remark.message());
        }
    }
}
