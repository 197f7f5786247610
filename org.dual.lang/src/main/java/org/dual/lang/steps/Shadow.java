package org.dual.lang.steps;

import org.dual.lang.calculus.Command;

/** Notes that follow a run from moment to moment. They are immutable, so a step back finds them as they were. */
public interface Shadow {
    /** The command that the run goes on with. It differs from the one that was given only in origins and bound names. */
    Command command();

    /** The notes after a step. The command is the part of the next state that is new: bindings around the eye. */
    Shadow after(Transition.Step step, Command changed);
}
