package org.dual.lang.steps;

import java.util.List;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.print.Sketch;
import org.dual.lang.calculus.print.XtorForms;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.run.Outcome;
import org.dual.lang.source.Origin;

/** The status of a command that takes no step: finished if it needs a free name, and otherwise stuck. */
final class Endings {
    private Endings() {}

    /** The end at a cut whose names are free. */
    static Transition of(Command.Cut cut) {
        if (cut.consumer() instanceof Name output) {
            StringBuilder line = new StringBuilder(output.text()).append(" = ");
            write(cut.producer(), line);
            return new Transition.End(new Outcome.Finished(line.toString()));
        }
        if (cut.producer() instanceof Name input) {
            return needs(input);
        }
        return failure(
                "stuck: no rule applies to " + describe(cut.producer()) + " against " + describe(cut.consumer()),
                cut.origin());
    }

    /** The end at an operation that was given something else than the literal that it wants. */
    static Transition without(Head wanted, Term found, String operation, Origin origin) {
        return found instanceof Name input
                ? needs(input)
                : failure("stuck: " + operation + " wants " + wanted.text() + " but got " + describe(found), origin);
    }

    static Transition failure(String message, Origin origin) {
        return new Transition.End(new Outcome.Failed(message, origin));
    }

    private static Transition needs(Name input) {
        return new Transition.End(new Outcome.Finished("needs " + input.text()));
    }

    private static String describe(Term term) {
        if (term instanceof Term.Match match) {
            return match.side().pick("a cocase", "a case");
        }
        return new Sketch(Sketch.Detail.BRIEF, Printer.Annotations.DISCIPLINES)
                .term(term)
                .text();
    }

    /** Writes a result: its inputs of discipline {@code +} in full, and every other part as a blank. */
    private static void write(Term value, StringBuilder line) {
        if (value instanceof Name name) {
            line.append(name.text());
        } else if (value instanceof Term.Literal literal) {
            line.append(literal.value() instanceof Store.Address ? "_" : Printer.literal(literal.value()));
        } else if (value instanceof Term.Structure structure) {
            boolean tuple = XtorForms.isTuple(structure.xtor());
            line.append(tuple ? "" : structure.xtor().text());
            if (tuple || !structure.arguments().isEmpty()) {
                writeParts(structure.arguments(), line);
            }
        } else {
            line.append('_');
        }
    }

    private static void writeParts(List<Term> parts, StringBuilder line) {
        line.append('(');
        for (int i = 0; i < parts.size(); i++) {
            Term part = parts.get(i);
            line.append(i == 0 ? "" : ", ");
            if (part.side() == Side.PRODUCER && part.discipline() == Discipline.VALUE) {
                write(part, line);
            } else {
                line.append('_');
            }
        }
        line.append(')');
    }
}
