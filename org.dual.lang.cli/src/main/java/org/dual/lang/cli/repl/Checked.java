package org.dual.lang.cli.repl;

import java.util.List;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rewriter;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.scoping.SourceFacts;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.Declaration;

/** A session's declarations, and perhaps a question, after checking. */
record Checked(Analysis analysis, Composition composition) {
    /** Thrown for input with errors. The session stays as it was. */
    static final class Rejected extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient List<Diagnostic> errors;

        Rejected(List<Diagnostic> diagnostics) {
            super(null, null, false, false);
            this.errors = diagnostics.stream().filter(Diagnostic::isError).toList();
        }

        /** With a line of help under the last error. */
        Rejected withHelp(String line) {
            return new Rejected(
                    Lists.append(Lists.withoutLast(errors), Lists.last(errors).withHelp(line)));
        }
    }

    /** Placed where the user wrote the text. */
    List<Diagnostic> diagnostics() {
        return Lists.map(
                analysis.diagnostics(),
                found -> found.span().source() == analysis.source() ? composition.original(found) : found);
    }

    Checked orReject() {
        if (analysis.hasErrors()) {
            throw new Rejected(diagnostics());
        }
        return this;
    }

    /** The declaration that was added for a question. */
    Declaration question() {
        return Lists.last(analysis.syntax().getDeclarations());
    }

    SourceFacts sourceFacts() {
        return analysis.frontEnd().sourceFacts(analysis);
    }

    /** The same program, with each command placed where the user wrote it. */
    Program relocated(Program program) {
        Rewriter mover = new Rewriter() {
            @Override
            public Command command(Command command) {
                return super.command(command).at(() -> command.origin().span().map(Checked.this::original));
            }
        };
        return program.mapBodies(mover::command);
    }

    private Span original(Span span) {
        return span.source() == analysis.source() ? composition.original(span) : span;
    }
}
