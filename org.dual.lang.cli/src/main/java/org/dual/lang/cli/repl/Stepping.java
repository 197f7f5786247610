package org.dual.lang.cli.repl;

import java.io.InputStream;
import java.util.function.Consumer;
import org.dual.lang.export.TextTrace;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
import org.dual.lang.runtime.LineConsole;
import org.dual.lang.runtime.World;
import org.dual.lang.source.UsageException;
import org.dual.lang.steps.Stepper;

/** The dialogue of {@code :step}. */
final class Stepping {
    private static final String HELP = "Enter steps, b steps back, a number goes to that step, c runs to the end,"
            + " c NAME runs into a definition, q leaves.";

    private final Invocation invocation;
    private final Consumer<String> printLine;
    private final Stepper stepper;

    Stepping(Invocation invocation, InputStream input, Consumer<String> printLine) {
        this.invocation = invocation;
        this.printLine = printLine;
        this.stepper = new Stepper(invocation, new World(new LineConsole(printLine), input));
        printLine.accept(HELP);
    }

    void show() {
        new TextTrace(printLine).show(stepper.view());
    }

    /** Follows an answer, and tells whether to go on. Stepping past the end leaves too. */
    boolean follow(String answer) {
        boolean steps = answer.isEmpty() || answer.equals("s");
        if (answer.equals("q") || (steps && stepper.current().outcome().isPresent())) {
            return false;
        }
        if (steps) {
            stepper.step();
        } else if (answer.equals("b")) {
            stepper.back();
        } else if (answer.matches("[0-9]{1,18}")) {
            stepper.goTo(Math.max(0, Long.parseLong(answer) - 1));
        } else if (answer.equals("c")) {
            stepper.runTo(definition -> false);
        } else if (answer.startsWith("c ")) {
            stepper.runTo(Entries.find(invocation.program(), answer.substring(2).strip())
                    .signature()::equals);
        } else {
            throw new UsageException(HELP);
        }
        return true;
    }
}
