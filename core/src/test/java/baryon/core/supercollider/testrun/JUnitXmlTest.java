package baryon.core.supercollider.testrun;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class JUnitXmlTest {
    private static Element parse(TestResult... results) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(JUnitXml.of("Lucid", new TestReport(List.of(results)))))
                .getDocumentElement();
    }

    private static TestResult result(String name, Outcome outcome, String message) {
        return new TestResult("Suite", name, outcome, message, Duration.ofMillis(1005));
    }

    @Test
    void totalsTellFailuresFromErrors() throws Exception {
        Element suites = parse(
                result("a", Outcome.PASSED, ""),
                result("b", Outcome.FAILED, "no"),
                result("c", Outcome.ERROR, "oh"),
                result("d", Outcome.TIMED_OUT, "late"));
        assertThat(List.of("tests", "failures", "errors", "time"))
                .map(suites::getAttribute)
                .containsExactly("4", "1", "2", "4.020");
        assertThat(suites.getElementsByTagName("error").getLength()).isEqualTo(2);
    }

    @Test
    void textComesBackAsItWas() throws Exception {
        String text = "<a b=\"c\"> &amp; ]]> é😀\r\n\tend";
        Element test = (Element) parse(result(text, Outcome.FAILED, text))
                .getElementsByTagName("testcase")
                .item(0);
        assertThat(test.getAttribute("name")).isEqualTo(text);
        assertThat(test.getElementsByTagName("failure").item(0).getTextContent())
                .isEqualTo(text);
    }

    @Test
    void noCharacterSpoilsTheDocument() throws Exception {
        String all = IntStream.rangeClosed(0, 0xFFFF)
                .mapToObj(unit -> String.valueOf((char) unit))
                .collect(Collectors.joining());
        assertThat(parse(result(all, Outcome.ERROR, all)).getAttribute("errors"))
                .isEqualTo("1");
    }
}
