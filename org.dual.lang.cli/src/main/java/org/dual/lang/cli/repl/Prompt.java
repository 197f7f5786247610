package org.dual.lang.cli.repl;

import java.util.Optional;

/** Where a REPL's input comes from. */
interface Prompt extends AutoCloseable {
    String FIRST_LINE = "dual> ";
    String LATER_LINE = "    | ";

    /** The next input, with as many lines as it needs. Empty at the end of input. */
    Optional<String> readInput();

    /** One line, as an answer to the stepper. Empty if the user gives up. */
    Optional<String> readAnswer(String prompt);

    /** Whether a person is typing. */
    boolean isInteractive();

    @Override
    void close();
}
