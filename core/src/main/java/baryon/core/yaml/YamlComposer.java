package baryon.core.yaml;

import baryon.core.failure.BaryonException;
import baryon.core.failure.Location;
import baryon.core.yaml.YamlValue.Form;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;

/** Builds values from SnakeYAML's events. No type is guessed, no object constructed, and limits hold as it goes. */
final class YamlComposer {
    private static final int MAX_DEPTH = 50;
    private static final int MAX_VALUES = 500_000;
    private static final int MAX_CHARACTERS = 16 << 20;

    /** A value that aliases may name, and what each of them costs. */
    private record Anchored(YamlValue value, int values, int characters, int height) {}

    private final String content;
    private final String label;
    private final YamlCharacterReader input;
    private final ParserImpl parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;
    private int characters;
    private int deepest;
    private @Nullable YamlValue lastScalar;

    YamlComposer(String content, String label) {
        this.content = content;
        this.label = label;
        this.input = new YamlCharacterReader(content, label);
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.parser = new ParserImpl(input, options);
    }

    YamlValue document() {
        try {
            YamlValue root = null;
            parser.getEvent();
            while (!parser.checkEvent(Event.ID.StreamEnd)) {
                Event start = parser.getEvent();
                YamlValue value = value(0);
                parser.getEvent();
                if (value.isNull()) {
                    continue;
                }
                if (root != null) {
                    throw at(start.getStartMark(), "a second YAML document starts here, and only one is allowed")
                            .hint("remove the --- line");
                }
                root = value;
            }
            YamlSpan nowhere = new YamlSpan(0, 0, 0, 1, 1);
            return root != null
                    ? root
                    : new YamlValue(label, Form.BLOCK_MAPPING, nowhere, "", List.of(), Map.of(), false);
        } catch (MarkedYAMLException e) {
            if (lastScalar != null && SyntaxFaults.ranOn(lastScalar, content)) {
                throw lastScalar.fault("the quote that opens here is not closed on its line");
            }
            throw SyntaxFaults.explain(e, content, label);
        } catch (YAMLException | IllegalArgumentException e) {
            // The scanner lets a few malformed escapes through as plain exceptions.
            throw at(input.getMark(), "this is not valid YAML");
        }
    }

    private YamlValue value(int depth) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        if (event instanceof AliasEvent) {
            return alias(event, depth);
        }
        int valuesBefore = values;
        int charactersBefore = characters;
        int deepestBefore = deepest;
        deepest = depth;
        YamlValue value =
                event instanceof ScalarEvent scalar ? scalar(scalar) : collection((CollectionStartEvent) event, depth);
        if (event.getAnchor() != null) {
            anchors.put(
                    event.getAnchor(),
                    new Anchored(value, values - valuesBefore, characters - charactersBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return value;
    }

    private YamlValue alias(NodeEvent event, int depth) {
        Anchored anchored = anchors.get(event.getAnchor());
        if (anchored == null) {
            throw at(event.getStartMark(), "* starts an alias in YAML, and no value above has this name")
                    .hint(SyntaxFaults.QUOTE_IT);
        }
        count(event, anchored.values(), anchored.characters(), depth + anchored.height());
        return anchored.value().aliasAt(span(event, event.getEndMark().getIndex()));
    }

    private YamlValue scalar(ScalarEvent event) {
        checkTag(event, event.getTag());
        count(event, 1, event.getValue().length(), 0);
        Form form =
                switch (event.getScalarStyle()) {
                    case PLAIN ->
                        event.getTag() != null && event.getTag().endsWith(":str") ? Form.SINGLE_QUOTED : Form.PLAIN;
                    case SINGLE_QUOTED -> Form.SINGLE_QUOTED;
                    case LITERAL, FOLDED -> Form.BLOCK_TEXT;
                    default -> Form.DOUBLE_QUOTED;
                };
        int end = event.getEndMark().getIndex();
        while (form == Form.BLOCK_TEXT && content.charAt(end - 1) <= ' ') {
            end--;
        }
        YamlValue value = new YamlValue(label, form, span(event, end), event.getValue(), List.of(), Map.of(), false);
        lastScalar = value;
        return value;
    }

    private YamlValue collection(CollectionStartEvent event, int depth) {
        checkTag(event, event.getTag());
        count(event, 1, 0, depth + 1);
        boolean list = event.is(Event.ID.SequenceStart);
        List<YamlValue> children = new ArrayList<>(4);
        while (!parser.checkEvent(list ? Event.ID.SequenceEnd : Event.ID.MappingEnd)) {
            children.add(value(depth + 1));
        }
        int closed = parser.getEvent().getEndMark().getIndex();
        // A lone pair in a flow list, [a: b], is a mapping without brackets.
        boolean bracketed = event.isFlow()
                && (list || content.startsWith("{", event.getEndMark().getIndex() - 1));
        int end = bracketed || children.isEmpty()
                ? closed
                : children.get(children.size() - 1).span.end();
        Form form = list
                ? (event.isFlow() ? Form.FLOW_LIST : Form.BLOCK_LIST)
                : (event.isFlow() ? Form.FLOW_MAPPING : Form.BLOCK_MAPPING);
        Map<String, YamlValue> entries = list ? Map.of() : entries(children);
        return new YamlValue(label, form, span(event, end), "", Collections.unmodifiableList(children), entries, false);
    }

    private static Map<String, YamlValue> entries(List<YamlValue> children) {
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        List<YamlValue> merged = new ArrayList<>(0);
        for (int i = 0; i < children.size(); i += 2) {
            YamlValue key = children.get(i);
            if (key.isList() || key.isMapping()) {
                throw key.fault("a key must be a single value");
            }
            if (key.form == Form.PLAIN && Lookalikes.spoilKey(key.text())) {
                throw key.fault(Lookalikes.describe(key.text()));
            }
            if (key.form == Form.PLAIN && key.text().equals("<<")) {
                merged.addAll(children.get(i + 1).oneOrMany());
                continue;
            }
            YamlValue earlier = entries.put(key.text(), children.get(i + 1));
            if (earlier != null) {
                int line = children.get(children.indexOf(earlier) - 1).span.line();
                throw key.fault("the key '" + Lookalikes.brief(key.text()) + "' is already on line " + line)
                        .hint("keep one of them, or put '- ' before a key that starts a new list item");
            }
        }
        for (YamlValue mapping : merged) {
            for (Map.Entry<String, YamlValue> entry : mapping.entries().entrySet()) {
                entries.putIfAbsent(entry.getKey(), entry.getValue());
            }
        }
        return Collections.unmodifiableMap(entries);
    }

    private void checkTag(Event event, @Nullable String tag) {
        // SuperCollider's IDE writes these three into its preferences.
        if (tag == null
                || List.of("!textFormat", "!QVariantList", "!QVariantMap").contains(tag)) {
            return;
        }
        String standard = "tag:yaml.org,2002:";
        List<String> harmless = List.of("str", "int", "float", "bool", "null", "seq", "map");
        if (!tag.startsWith(standard) || !harmless.contains(tag.substring(standard.length()))) {
            throw at(event.getStartMark(), "! starts a tag in YAML, and Baryon reads no tags")
                    .hint(SyntaxFaults.QUOTE_IT);
        }
    }

    private void count(Event event, int moreValues, int moreCharacters, int depth) {
        values += moreValues;
        characters += moreCharacters;
        deepest = Math.max(deepest, depth);
        if (depth > MAX_DEPTH) {
            throw at(event.getStartMark(), "this is nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
        if (values > MAX_VALUES) {
            throw at(
                    event.getStartMark(),
                    "this file passes the limit of 500,000 values"
                            + (anchors.isEmpty() ? "" : " with its aliases written out"));
        }
        if (characters > MAX_CHARACTERS) {
            throw at(event.getStartMark(), "this file passes the limit of 16 MB with its aliases written out");
        }
    }

    private static YamlSpan span(Event event, int end) {
        Mark start = event.getStartMark();
        return new YamlSpan(
                start.getIndex(), event.getEndMark().getIndex(), end, start.getLine() + 1, start.getColumn() + 1);
    }

    private BaryonException at(Mark mark, String message) {
        return BaryonException.at(new Location(label, mark.getLine() + 1, mark.getColumn() + 1), message);
    }
}
