package baryon.core.legacy.evaluator;

import baryon.core.legacy.evaluator.Value.Association;
import baryon.core.legacy.evaluator.Value.Chars;
import baryon.core.legacy.evaluator.Value.ClassName;
import baryon.core.legacy.evaluator.Value.Constant;
import baryon.core.legacy.evaluator.Value.Fields;
import baryon.core.legacy.evaluator.Value.Items;
import baryon.core.legacy.evaluator.Value.Numeral;
import baryon.core.legacy.evaluator.Value.Symbol;
import baryon.core.legacy.evaluator.Value.Unknown;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods on plain values that .quark files use. None has an effect outside the script; null means "no such". */
final class ValueMethods {
    /** The process and its platform pass for classes, as nothing but their names is ever needed. */
    static final String PROCESS = "thisProcess";

    private static final String PLATFORM = "thisProcess.platform";
    private static final int CHARACTERS_PER_UNIT = 16;

    private final Surroundings surroundings;
    private final Budget budget;

    ValueMethods(Surroundings surroundings, Budget budget) {
        this.surroundings = surroundings;
        this.budget = budget;
    }

    @Nullable
    Value send(Value receiver, String selector, List<Value> arguments) {
        Value argument = arguments.isEmpty() ? Constant.NIL : arguments.get(0);
        if (!budget.spend(((long) receiver.text().length() + argument.text().length()) / CHARACTERS_PER_UNIT)) {
            return null;
        }
        if (selector.equals("->")) {
            return new Association(receiver, argument);
        }
        if (receiver instanceof Unknown) {
            // It was probably a list, and what is joined to it is certain.
            boolean joins = selector.equals("add") || (selector.equals("++") && argument instanceof Items);
            return joins ? onList(new Items(new ArrayList<>(List.of(receiver))), selector, argument) : null;
        }
        return switch (selector) {
            case "isNil", "notNil" -> Constant.of((receiver == Constant.NIL) == selector.equals("isNil"));
            case "==", "===" -> same(receiver, argument, true);
            case "!=", "!==" -> same(receiver, argument, false);
            default -> byKind(receiver, selector, argument, arguments);
        };
    }

    private @Nullable Value byKind(Value receiver, String selector, Value argument, List<Value> arguments) {
        if (receiver instanceof Items items) {
            return onList(items, selector, argument);
        }
        if (receiver instanceof Fields fields) {
            return onFields(fields, selector, argument, arguments);
        }
        if (receiver instanceof Numeral number) {
            return onNumber(number, selector, argument);
        }
        if (receiver instanceof ClassName name) {
            return onClass(name.text(), selector, arguments);
        }
        if (receiver instanceof Constant constant) {
            return onConstant(constant, selector, argument);
        }
        return receiver instanceof Chars || receiver instanceof Symbol ? onText(receiver, selector, argument) : null;
    }

    private static @Nullable Value same(Value left, Value right, boolean wanted) {
        if (left instanceof Numeral a && right instanceof Numeral b) {
            return Constant.of((a.value() == b.value()) == wanted);
        }
        if (left instanceof Constant || right instanceof Constant) {
            return right instanceof Unknown ? null : Constant.of((left == right) == wanted);
        }
        if (!isWord(left) || !isWord(right)) {
            return null;
        }
        return Constant.of((left.getClass() == right.getClass() && left.text().equals(right.text())) == wanted);
    }

    private static boolean isWord(Value value) {
        return value instanceof Chars || value instanceof Symbol || value instanceof Numeral;
    }

    private static @Nullable Value onConstant(Constant constant, String selector, Value argument) {
        if (constant == Constant.NIL) {
            return switch (selector) {
                case "++" -> argument;
                case "add" -> new Items(new ArrayList<>(List.of(argument)));
                case "asArray" -> new Items(new ArrayList<>());
                default -> null;
            };
        }
        return switch (selector) {
            case "not" -> Constant.of(constant == Constant.FALSE);
            case "xor" -> same(constant, argument, false);
            default -> null;
        };
    }

    private @Nullable Value onText(Value text, String selector, Value argument) {
        return switch (selector) {
            case "++" -> isWord(argument) ? new Chars(text.text() + argument.text()) : null;
            case "+" -> isWord(argument) ? new Chars(text.text() + " " + argument.text()) : null;
            case "asString" -> new Chars(text.text());
            case "asSymbol" -> new Symbol(text.text());
            case "asClass" -> surroundings.hasClass(text.text()) ? new ClassName(text.text()) : Constant.NIL;
            default -> null;
        };
    }

    private static @Nullable Value onNumber(Numeral number, String selector, Value argument) {
        if (!(argument instanceof Numeral other)) {
            return selector.equals("asString") ? new Chars(number.text()) : null;
        }
        double left = number.value();
        double right = other.value();
        return switch (selector) {
            case "<" -> Constant.of(left < right);
            case "<=" -> Constant.of(left <= right);
            case ">" -> Constant.of(left > right);
            case ">=" -> Constant.of(left >= right);
            case "+" -> Numeral.of(left + right);
            case "-" -> Numeral.of(left - right);
            case "*" -> Numeral.of(left * right);
            default -> null;
        };
    }

    private @Nullable Value onList(Items items, String selector, Value argument) {
        return switch (selector) {
            case "add" -> {
                items.list.add(argument);
                yield items;
            }
            case "addAll" -> addAll(items, argument);
            case "++" ->
                budget.spend(items.list.size()) ? addAll(new Items(new ArrayList<>(items.list)), argument) : null;
            case "copy" -> addAll(new Items(new ArrayList<>()), items);
            case "asArray", "asList" -> items;
            case "size" -> isWhole(items) ? Numeral.of(items.list.size()) : null;
            case "isEmpty", "notEmpty" ->
                isWhole(items) ? Constant.of(items.list.isEmpty() == selector.equals("isEmpty")) : null;
            default -> null;
        };
    }

    private boolean isWhole(Items items) {
        return budget.spend(items.list.size()) && items.list.stream().noneMatch(Unknown.class::isInstance);
    }

    private @Nullable Value addAll(Items items, Value more) {
        if (more instanceof Items others) {
            if (!budget.spend(others.list.size())) {
                return null;
            }
            items.list.addAll(others.list());
        } else if (more != Constant.NIL) {
            items.list.add(more);
        }
        return items;
    }

    private static @Nullable Value onFields(Fields fields, String selector, Value argument, List<Value> arguments) {
        if (selector.equals("at") && argument instanceof Symbol key) {
            return fields.map.getOrDefault(key.text(), Constant.NIL);
        }
        if (selector.equals("put") && argument instanceof Symbol key && arguments.size() == 2) {
            fields.map.put(key.text(), arguments.get(1));
        } else if (selector.equals("add") && argument instanceof Association pair && pair.key() instanceof Symbol key) {
            fields.map.put(key.text(), pair.value());
        } else if (selector.endsWith("_") && arguments.size() == 1) {
            fields.map.put(selector.substring(0, selector.length() - 1), argument);
        } else {
            return arguments.isEmpty() ? fields.map.get(selector) : null;
        }
        return fields;
    }

    private @Nullable Value onClass(String name, String selector, List<Value> arguments) {
        // The parser reads List[a, b] as "at".
        List<Value> content = selector.equals("at") ? arguments : selector.equals("new") ? List.of() : null;
        return switch (name) {
            case "Main" -> onMain(selector, arguments);
            case PROCESS -> selector.equals("platform") ? new ClassName(PLATFORM) : null;
            case PLATFORM -> {
                String platform = selector.equals("name") ? surroundings.platform() : null;
                yield platform == null ? null : new Symbol(platform);
            }
            case "Array", "List" -> content == null ? null : new Items(new ArrayList<>(content));
            case "Event", "Dictionary", "IdentityDictionary" -> content == null ? null : dictionary(content);
            default -> null;
        };
    }

    private static @Nullable Value dictionary(List<Value> pairs) {
        Fields fields = new Fields(new HashMap<>());
        for (Value pair : pairs) {
            if (onFields(fields, "add", pair, List.of(pair)) == null) {
                return null;
            }
        }
        return fields;
    }

    private @Nullable Value onMain(String selector, List<Value> arguments) {
        return switch (selector) {
            case "scVersionMajor" -> Numeral.of(surroundings.versionPart(0));
            case "scVersionMinor" -> Numeral.of(surroundings.versionPart(1));
            case "scVersionPatch" -> Numeral.of(surroundings.versionPart(2));
            case "version" ->
                new Chars(surroundings.versionPart(0) + "." + surroundings.versionPart(1) + "."
                        + surroundings.versionPart(2));
            case "versionAtLeast" -> versionIsWithin(arguments, 1);
            case "versionAtMost" -> versionIsWithin(arguments, -1);
            default -> null;
        };
    }

    /** Compares only as many numbers as were given, so 3.4.5 is "at most 3.4". */
    private @Nullable Value versionIsWithin(List<Value> limit, int direction) {
        for (int i = 0; i < Math.min(3, limit.size()) && limit.get(i) != Constant.NIL; i++) {
            if (!(limit.get(i) instanceof Numeral part)) {
                return null;
            }
            int order = Double.compare(surroundings.versionPart(i), part.value());
            if (order != 0) {
                return Constant.of(order * direction > 0);
            }
        }
        return limit.isEmpty() ? null : Constant.TRUE;
    }
}
