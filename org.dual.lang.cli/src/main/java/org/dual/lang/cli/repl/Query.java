package org.dual.lang.cli.repl;

import org.dual.lang.calculus.Program;
import org.dual.lang.run.Invocation;

/** Input that can be run, checked as one more definition of the session. */
interface Query {
    /** Throws {@link Checked.Rejected} if the input has errors. */
    static Query of(Session session, Input input) {
        return session.isFunctional() ? new FunctionalQuery(session, input) : new CalculusQuery(session, input);
    }

    /** The name of that definition. */
    String name();

    /** The session's program with that definition. Not for pragma lambdamu. */
    Program program();

    Invocation invocation();

    /** What to print for the result line of its run. */
    default String answer(String line) {
        return line;
    }
}
