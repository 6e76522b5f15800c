package baryon.core.supercollider.testrun;

import static java.nio.charset.StandardCharsets.UTF_8;

import baryon.core.files.internal.OutputFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A report in the XML form that CI services read. */
public final class JUnitXml {
    private static final String START = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites";

    private JUnitXml() {}

    /** Where a report is to go. */
    public static OutputFile output(Path file) {
        return new OutputFile(file, "a report", OutputFile.startingWith(START + " name="));
    }

    public static byte[] of(String name, TestReport report) {
        Map<String, List<TestResult>> suites = new LinkedHashMap<>();
        for (TestResult result : report.results()) {
            suites.computeIfAbsent(result.suite(), suite -> new ArrayList<>()).add(result);
        }
        StringBuilder xml = new StringBuilder(START);
        xml.append(totals(name, report)).append(">\n");
        suites.forEach((suite, results) -> {
            xml.append("  <testsuite")
                    .append(totals(suite, new TestReport(results)))
                    .append(">\n");
            results.forEach(result -> xml.append(testCase(result)));
            xml.append("  </testsuite>\n");
        });
        return xml.append("</testsuites>\n").toString().getBytes(UTF_8);
    }

    private static String totals(String name, TestReport report) {
        int failures = report.count(Outcome.FAILED);
        Duration time = report.results().stream().map(TestResult::time).reduce(Duration.ZERO, Duration::plus);
        return attribute("name", name)
                + attribute("tests", report.results().size())
                + attribute("failures", failures)
                + attribute("errors", report.failed() - failures)
                + seconds(time);
    }

    private static String testCase(TestResult result) {
        String start = "    <testcase" + attribute("classname", result.suite()) + attribute("name", result.name())
                + seconds(result.time());
        if (result.outcome() == Outcome.PASSED) {
            return start + "/>\n";
        }
        String element = result.outcome() == Outcome.FAILED ? "failure" : "error";
        return start + ">\n      <" + element
                + attribute("type", result.outcome().name().toLowerCase(Locale.ROOT))
                + attribute("message", result.message().lines().findFirst().orElse(""))
                + ">" + escape(result.message()) + "</" + element + ">\n    </testcase>\n";
    }

    private static String seconds(Duration time) {
        return attribute("time", BigDecimal.valueOf(time.toMillis(), 3).toPlainString());
    }

    private static String attribute(String name, Object value) {
        return " " + name + "=\""
                + escape(value.toString()).replace("\n", "&#10;").replace("\t", "&#9;") + "\"";
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(point -> {
            switch (point) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\r' -> escaped.append("&#13;");
                default -> escaped.appendCodePoint(isLegal(point) ? point : 0xFFFD);
            }
        });
        return escaped.toString();
    }

    /** XML has no way to write the other characters, not even by number. */
    private static boolean isLegal(int point) {
        return point == '\n'
                || point == '\t'
                || (point >= ' ' && point < 0xD800)
                || (point >= 0xE000 && point < 0xFFFE)
                || point > 0xFFFF;
    }
}
