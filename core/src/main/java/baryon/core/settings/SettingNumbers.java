package baryon.core.settings;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;

/** Numbers in settings. Each reader throws an IllegalArgumentException in the user's words. */
final class SettingNumbers {
    private static final long DAY_IN_MILLIS = 86_400_000;

    private SettingNumbers() {}

    static Duration seconds(String typed) {
        String number = typed.endsWith("s") ? typed.substring(0, typed.length() - 1) : typed;
        return Duration.ofMillis(scaled(typed, number, 1000, DAY_IN_MILLIS, "a number of seconds, up to a day"));
    }

    static long count(String typed) {
        String expected = "a whole number above 0";
        if (typed.indexOf('.') >= 0) {
            throw refusal(typed, expected);
        }
        return scaled(typed, typed, 1, Long.MAX_VALUE, expected);
    }

    /** KB, MB, GB and TB count in thousands; KiB and the like, and a lone K, M, G or T, in 1024s. */
    static long bytes(String typed) {
        String expected = "a size such as 500MB or 16GiB";
        int end = typed.length();
        while (end > 0 && Character.isLetter(typed.charAt(end - 1))) {
            end--;
        }
        String unit = typed.substring(end).toLowerCase(Locale.ROOT);
        long scale = 1;
        if (!unit.isEmpty() && !unit.equals("b")) {
            int power = "kmgt".indexOf(unit.charAt(0)) + 1;
            String rest = unit.substring(1);
            if (power == 0 || !(rest.isEmpty() || rest.equals("b") || rest.equals("ib"))) {
                throw refusal(typed, expected);
            }
            scale = (long) Math.pow(rest.equals("b") ? 1000 : 1024, power);
        }
        return scaled(typed, typed.substring(0, end), scale, Long.MAX_VALUE, expected);
    }

    private static long scaled(String typed, String number, long scale, long most, String expected) {
        String digits = number.strip().replace("_", "");
        // BigDecimal would also take an exponent, and spend minutes on a huge one.
        boolean plain = digits.length() <= 24 && digits.indexOf('e') < 0 && digits.indexOf('E') < 0;
        try {
            long value = plain
                    ? new BigDecimal(digits)
                            .multiply(BigDecimal.valueOf(scale))
                            .toBigInteger()
                            .longValueExact()
                    : 0;
            if (value > 0 && value <= most) {
                return value;
            }
        } catch (NumberFormatException | ArithmeticException e) {
            throw refusal(typed, expected);
        }
        throw refusal(typed, expected);
    }

    private static IllegalArgumentException refusal(String typed, String expected) {
        return new IllegalArgumentException("'" + typed + "' is not " + expected);
    }
}
