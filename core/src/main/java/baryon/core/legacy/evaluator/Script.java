package baryon.core.legacy.evaluator;

import baryon.core.legacy.evaluator.Token.Kind;
import baryon.core.legacy.evaluator.Value.Constant;
import baryon.core.legacy.evaluator.Value.Fields;
import baryon.core.legacy.evaluator.Value.Items;
import baryon.core.legacy.evaluator.Value.Unknown;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The text of a .quark file, parsed once, to be worked out in any number of surroundings. */
public final class Script {
    static final int MAX_REMARKS = 50;

    private static final int MAX_NAMED = 100;

    private final List<Remark> remarks = new ArrayList<>();
    private final String source;
    private final Set<String> keys;
    private final PairedTokens tokens;
    private final List<SyntaxNode> statements;
    private @Nullable List<SyntaxNode.Field> strayFields;

    /**
     * The outcome of one evaluation.
     *
     * @param fields those asked for that the file has
     * @param failure why the file as a whole gave no dictionary, if it did not
     */
    public record Result(
            Map<String, Value> fields, @Nullable Remark failure) {}

    /** Never fails. Only faults that touch the fields named by {@code keys} are remarked on. */
    public Script(String text, Set<String> keys) {
        this.keys = keys;
        this.source = MergeMarkers.settle(text, remarks);
        this.tokens = new PairedTokens(TokenReader.read(source, remarks));
        this.statements =
                unwrapped(new ScriptParser(tokens, 0, keys, new RepairMessages(source, tokens, remarks)).file());
        if (tokens.firstUnpaired() >= 0) {
            remarks.add(remark(tokens.firstUnpaired(), "this bracket has no partner"));
        }
    }

    /** People put brackets round a whole script so that an editor runs it in one go. */
    private static List<SyntaxNode> unwrapped(SyntaxNode.Sequence sequence) {
        List<SyntaxNode> nodes = sequence.statements();
        return nodes.size() == 1 && nodes.get(0) instanceof SyntaxNode.Sequence inner ? unwrapped(inner) : nodes;
    }

    /** The repairs that reading took. */
    public List<Remark> remarks() {
        return List.copyOf(remarks);
    }

    /** Works out the wanted fields. The value of the key {@code called} is that of its function, if it is one. */
    public Result evaluate(Set<String> wanted, String called, Surroundings surroundings, Budget budget) {
        ScriptInterpreter interpreter = new ScriptInterpreter(tokens, surroundings, budget);
        CallScope scope = new CallScope(null);
        // Even the fields that are passed over take time.
        budget.spend(tokens.end() / 8);
        Map<String, Value> fields = new HashMap<>();
        Value last = Constant.NIL;
        for (SyntaxNode statement : statements) {
            last = statement instanceof SyntaxNode.Event event
                    ? interpreter.fields(event, wanted, scope)
                    : interpreter.evaluate(statement, scope);
            fields = last instanceof Fields dictionary ? dictionary.map : fields;
        }
        if (!(last instanceof Fields) || tokens.firstUnpaired() >= 0 || startsUnreadable()) {
            for (SyntaxNode.Field field : strayFields()) {
                if (wanted.contains(field.key()) && !fields.containsKey(field.key())) {
                    fields.put(field.key(), interpreter.evaluate(field.value(), scope));
                }
            }
        }
        Value function = fields.get(called);
        if (function != null) {
            fields.put(called, interpreter.valueOf(function, List.of()));
        }
        return new Result(fields, last instanceof Fields || statements.isEmpty() ? null : failure(last, fields));
    }

    private boolean startsUnreadable() {
        return statements.size() > 1 && statements.get(0) instanceof SyntaxNode.Unreadable;
    }

    private Remark failure(Value last, Map<String, Value> recovered) {
        if (!(last instanceof Unknown unknown)) {
            return remark(statements.get(statements.size() - 1).span().from(), "this is not a list of fields");
        }
        return recovered.isEmpty()
                ? explain(unknown, "this file", true)
                : remark(unknown.span().from(), "cannot read this, so the fields are picked out one by one");
    }

    /** The first field under each key, wherever outside a function it stands: the last resort for a ruined file. */
    private List<SyntaxNode.Field> strayFields() {
        if (strayFields == null) {
            strayFields = new ArrayList<>();
            Set<String> missing = new HashSet<>(keys);
            RepairMessages unheard = new RepairMessages(source, tokens, new ArrayList<>());
            for (int i = 0; i < tokens.end(); i = tokens.get(i).is("{") ? tokens.after(i) : i + 1) {
                if (tokens.keyLength(i) > 0 && missing.remove(tokens.get(i).text())) {
                    strayFields.add(new ScriptParser(tokens, i, keys, unheard).field());
                }
            }
        }
        return strayFields;
    }

    /** Names a list under this key that the file holds in some place where it does not count. */
    public @Nullable Remark misplaced(String key) {
        for (SyntaxNode.Field field : strayFields()) {
            if (field.key().equals(key)
                    && field.value() instanceof SyntaxNode.Array list
                    && !list.items().isEmpty()) {
                return remark(
                        list.span(), quote(list.span()) + " is left out, as it is not among the file's own fields");
            }
        }
        return null;
    }

    /** Says what could not be read and why, and on request lists the strings that were lost with it. */
    public Remark explain(Unknown unknown, String subject, boolean nameStrings) {
        Span span = unknown.span();
        String code = quote(span);
        Set<String> lost = new LinkedHashSet<>();
        String cause = unknown.cause();
        Value input = unknown;
        for (int i = 0; i < MAX_NAMED && input instanceof Unknown earlier; i++) {
            cause = earlier.cause().contains("limit") ? earlier.cause() : cause;
            input = earlier.input();
        }
        if (nameStrings) {
            for (int i = 0; input instanceof Items items && i < Math.min(MAX_NAMED, items.list.size()); i++) {
                name(items.list.get(i).text(), code, lost);
            }
            for (int i = span.from(); i < Math.min(span.to(), span.from() + 10 * MAX_NAMED); i++) {
                name(tokens.get(i).kind() == Kind.STRING ? tokens.get(i).text() : "", code, lost);
            }
        }
        String also = lost.isEmpty() ? "" : "; lost with it: " + String.join(", ", lost);
        return remark(span.from(), "cannot read " + code + " in " + subject + ", as " + cause + also);
    }

    /** A remark at a field about a value that has no place of its own, with as much of that value as has words. */
    public Remark explain(String key, Value value, String message) {
        String text = value.text();
        if (value instanceof Fields fields) {
            text = String.join(
                    ", ", fields.map.keySet().stream().sorted().limit(MAX_NAMED).toList());
        } else if (value instanceof Items items) {
            text = items.first().text();
        } else if (value instanceof Closure closure) {
            Span span = closure.function().span();
            return remark(span, message + ": " + quote(span));
        }
        return remark(key, text.isEmpty() ? message : message + ": " + Remark.quote(text, 0, text.length()));
    }

    private String quote(Span span) {
        return Remark.quote(source, tokens.start(span), tokens.end(span));
    }

    private static void name(String text, String alreadyShown, Set<String> names) {
        String quoted = Remark.quote(text, 0, text.length());
        if (names.size() < MAX_NAMED && !alreadyShown.contains(quoted.substring(1, quoted.length() - 1))) {
            names.add(quoted);
        }
    }

    /** The source of a span, exactly as typed. */
    public String typed(Span span) {
        return source.substring(tokens.start(span), tokens.end(span));
    }

    /** A remark at the start of a span. */
    public Remark remark(Span span, String message) {
        return remark(span.from(), message);
    }

    /** A remark at the last field with this key, or at the start when the key was computed. */
    public Remark remark(String key, String message) {
        int index = tokens.end();
        while (index > 0
                && !(tokens.keyLength(index) > 0 && tokens.get(index).text().equals(key))) {
            index--;
        }
        return remark(index, message);
    }

    private Remark remark(int index, String message) {
        Token token = tokens.get(index);
        return new Remark(token.line(), token.column(), message);
    }

    /** Why these fields cannot be rewritten in place: a fault in the file, or code that works them out. */
    public @Nullable Remark obstacleToEditing(Set<String> edited) {
        FieldEditor editor = editor();
        if (!remarks.isEmpty() || editor == null) {
            return remarks.isEmpty() ? remark(0, "this is code, and not a plain list of fields") : remarks.get(0);
        }
        for (SyntaxNode.Field field : editor.event().fields()) {
            if (edited.contains(field.key()) && !FieldEditor.isPlain(field.value())) {
                return remark(field.value().span(), field.key() + " is computed, and not a plain value");
            }
        }
        return null;
    }

    /** A field's value as typed; null when a plain list of fields does not have it. */
    public @Nullable String typedField(String key) {
        FieldEditor editor = editor();
        SyntaxNode value = editor == null ? null : editor.value(key);
        return value == null ? null : typed(value.span());
    }

    /** The script with other code for these fields. There must be no {@link #obstacleToEditing}. */
    public String edited(Map<String, String> codeByKey, String lineEnd) {
        return Objects.requireNonNull(editor()).with(codeByKey, lineEnd);
    }

    private @Nullable FieldEditor editor() {
        return !statements.isEmpty() && statements.get(statements.size() - 1) instanceof SyntaxNode.Event event
                ? new FieldEditor(source, tokens, event)
                : null;
    }

    /** The whole numbers of up to four digits that are written in the script. */
    public List<Integer> smallIntegers() {
        List<Integer> numbers = new ArrayList<>();
        for (int i = 0; i < tokens.end(); i++) {
            String text = tokens.get(i).text();
            boolean small = tokens.get(i).kind() == Kind.NUMBER && text.length() <= 4;
            for (int j = 0; small && j < text.length(); j++) {
                small = Character.isDigit(text.charAt(j));
            }
            if (small) {
                numbers.add(Integer.valueOf(text));
            }
        }
        return numbers;
    }
}
