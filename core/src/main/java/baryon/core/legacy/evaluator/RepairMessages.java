package baryon.core.legacy.evaluator;

import baryon.core.legacy.evaluator.Token.Kind;
import java.util.List;
import java.util.Set;

/** Words what the parser had to mend or leave out. */
final class RepairMessages {
    private final String source;
    private final PairedTokens tokens;
    private final List<Remark> remarks;
    private boolean wasTooDeep;

    RepairMessages(String source, PairedTokens tokens, List<Remark> remarks) {
        this.source = source;
        this.tokens = tokens;
        this.remarks = remarks;
    }

    void missingComma(int before) {
        add(before, "a comma is missing before this field");
    }

    void tooDeep(int index, String cause) {
        if (!wasTooDeep) {
            wasTooDeep = true;
            add(index, "this is not read, as " + cause);
        }
    }

    /** Names text without a key that was probably meant for one of these fields, and dependencies that others hide. */
    void review(List<SyntaxNode.Field> fields, Set<String> keys) {
        String previous = "";
        SyntaxNode dependencies = null;
        for (SyntaxNode.Field field : fields) {
            if (field.key().isEmpty() && field.value() instanceof SyntaxNode.Unreadable text) {
                if (keys.contains(previous)
                        || keys.contains(tokens.get(text.span().from()).text())) {
                    leftOut(text.span(), text.cause());
                }
                continue;
            }
            previous = field.key();
            if (previous.equals("dependencies")) {
                if (dependencies != null && holdsString(dependencies.span())) {
                    leftOut(dependencies.span(), "a later field of that name replaces it");
                }
                dependencies = field.value();
            }
        }
    }

    private boolean holdsString(Span span) {
        for (int i = span.from(); i < span.to(); i++) {
            if (tokens.get(i).kind() == Kind.STRING) {
                return true;
            }
        }
        return false;
    }

    private void leftOut(Span span, String cause) {
        add(span.from(), Remark.quote(source, tokens.start(span), tokens.end(span)) + " is left out, as " + cause);
    }

    private void add(int index, String message) {
        if (remarks.size() < Script.MAX_REMARKS) {
            remarks.add(new Remark(tokens.get(index).line(), tokens.get(index).column(), message));
        }
    }
}
