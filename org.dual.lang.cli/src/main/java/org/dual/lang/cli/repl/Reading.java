package org.dual.lang.cli.repl;

import java.util.Comparator;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Span;

/** An input as the parser takes it in one way, without the session's declarations. */
record Reading(As way, Input input, Parsed parsed) {
    enum As {
        DECLARATIONS(""),
        EXPRESSION("def it: Int ="),
        COMMAND("def it =");

        private final String heading;

        As(String heading) {
            this.heading = heading;
        }
    }

    /** @param header the pragma that decides the grammar, if there is one */
    static Reading of(As way, Input input, String header) {
        Span span = input.span();
        Composition composition = new Composition()
                .add((input.choosesLanguage() ? "" : header) + " " + way.heading, span.atStart())
                .add(span);
        return new Reading(way, input, Parsed.of(composition));
    }

    /** The reading that gets furthest. Where both are whole, as for a lone call, that is the expression. */
    static Reading best(Input input, String header) {
        if (input.declares()) {
            return of(As.DECLARATIONS, input, header);
        }
        Reading expression = of(As.EXPRESSION, input, header);
        if (expression.isWhole() || !header.isEmpty()) {
            return expression;
        }
        Reading command = of(As.COMMAND, input, header);
        return Comparator.comparingInt(Reading::reach).compare(command, expression) > 0 ? command : expression;
    }

    boolean isWhole() {
        return parsed.errors().isEmpty();
    }

    Reading orReject() {
        if (!isWhole()) {
            throw new Checked.Rejected(Lists.map(parsed.errors(), this::reworded));
        }
        return this;
    }

    /** The parser takes every input for a file, and so expects a declaration after a term. */
    private Diagnostic reworded(Diagnostic error) {
        String message = error.message().replace("the end of the file", "the end of the input");
        if (way == As.DECLARATIONS) {
            return new Diagnostic(error.code(), error.span(), message, error.help(), List.of());
        }
        return new Diagnostic(
                error.code(),
                error.span(),
                message.replaceFirst("^expected a declaration", "expected the end of the input"),
                error.help().stream()
                        .filter(line -> !line.startsWith("the declaration before"))
                        .toList(),
                List.of());
    }

    /** Whether it ends too early, so that another line may complete it. */
    boolean isIncomplete() {
        if (isWhole() || input.words().isEmpty()) {
            return false;
        }
        Diagnostic error = parsed.errors().get(0);
        Input rest =
                new Input(new Span(input.span().source(), reach(), input.span().end()));
        return error.code() == Code.UNCLOSED
                ? rest.span().text().startsWith("/*")
                : rest.words().isEmpty();
    }

    private int reach() {
        return isWhole() ? Integer.MAX_VALUE : parsed.errors().get(0).span().start();
    }
}
