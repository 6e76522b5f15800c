package baryon.core.legacy.evaluator;

import java.util.List;
import java.util.Map;

/** What an expression comes to. Collections can be changed and can hold themselves, so they compare by identity. */
public sealed interface Value
        permits Value.Constant,
                Value.Chars,
                Value.Symbol,
                Value.Numeral,
                Value.ClassName,
                Value.Association,
                Value.Items,
                Value.Fields,
                Value.Unknown,
                Closure {
    enum Constant implements Value {
        NIL,
        TRUE,
        FALSE;

        static Constant of(boolean truth) {
            return truth ? TRUE : FALSE;
        }
    }

    record Chars(String text) implements Value {}

    record Symbol(String text) implements Value {}

    /** A number that remembers how it was typed, because the version 1.10 is not 1.1. */
    record Numeral(double value, String text) implements Value {
        static Numeral of(double value) {
            return new Numeral(value, value == (int) value ? Integer.toString((int) value) : Double.toString(value));
        }
    }

    record ClassName(String text) implements Value {}

    record Association(Value key, Value value) implements Value {}

    /** An Array or a List. */
    final class Items implements Value {
        final List<Value> list;

        Items(List<Value> list) {
            this.list = list;
        }

        public List<Value> list() {
            return List.copyOf(list);
        }

        /** The first item, or nil. */
        public Value first() {
            return list.isEmpty() ? Constant.NIL : list.get(0);
        }
    }

    /** An Event or a Dictionary with symbols for keys. */
    final class Fields implements Value {
        final Map<String, Value> map;

        Fields(Map<String, Value> map) {
            this.map = map;
        }
    }

    /**
     * The result of code that is outside the small language understood here.
     *
     * @param input the value that the code started from, which is lost with it
     */
    record Unknown(Span span, String cause, Value input) implements Value {}

    /** The characters of a string, a symbol or a number; empty for anything else. */
    default String text() {
        return "";
    }
}
