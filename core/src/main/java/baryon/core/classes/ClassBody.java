package baryon.core.classes;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a definition or an extension declares, and what it needs of the rest of the library.
 *
 * @param variables each as the mark of its {@link Sort}, its name and a space; one string, as most are never asked for
 * @param needs the first mention of each variable that its methods do not declare
 * @param misuse what stops sclang if it compiles these methods; it passes over an extension of a class that it lacks
 * @param keywordArgumentsLine where it first collects keyword arguments, as only 3.14 and later can; else 0
 */
public record ClassBody(
        String className,
        boolean extension,
        String variables,
        List<Need> needs,
        ClassFile.@Nullable Flaw misuse,
        int keywordArgumentsLine) {
    public record Need(String name, boolean inClassMethod, boolean assigned, int line) {}

    enum Sort {
        INSTANCE(":"),
        CLASS("*"),
        CONSTANT("=");

        private final String mark;

        Sort(String mark) {
            this.mark = mark;
        }

        String entry(String name) {
            return mark + name + " ";
        }
    }
}
