package org.dual.lang.cli.repl;

import java.util.List;
import java.util.OptionalLong;
import org.dual.lang.calculus.Program;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.functional.translate.EntryPoint;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
import org.dual.lang.transform.Focus;

/** A functional expression as the body of a definition, so that its type is generalized. */
final class FunctionalQuery implements Query {
    private final String name;
    private final Checked checked;

    FunctionalQuery(Session session, Input input) {
        session.read(input).orReject();
        this.name = session.unusedName("it", input);
        this.checked = session.ask("def " + name + " = (", input, ")").orReject();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Program program() {
        return checked.analysis().program();
    }

    @Override
    public Invocation invocation() {
        Analysis analysis = checked.analysis();
        Program entered = analysis.frontEnd().withEntry(analysis, program(), name, EntryPoint.Style.RUN);
        return Entries.invoke(checked.relocated(Focus.of(entered)), name, List.of(), OptionalLong.empty());
    }

    @Override
    public String answer(String line) {
        return line.isEmpty() ? line : name + line.substring(line.indexOf(" = ")) + " : " + type();
    }

    String type() {
        return checked.sourceFacts().typeOf(checked.question()).orElseThrow();
    }
}
