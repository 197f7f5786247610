package org.dual.lang.run;

import java.util.List;
import java.util.OptionalLong;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;

/**
 * What to run.
 *
 * @param program focused, with flat patterns
 * @param arguments one for each parameter of the entry: a literal, or the parameter itself where it stays free
 * @param fuel the most steps to take, if there is a limit
 * @param words the arguments as they were given, for a program that asks for them
 */
public record Invocation(
        Program program, Signature entry, List<Term> arguments, OptionalLong fuel, List<String> words) {
    /** Runs an entry with all its parameters free. */
    public static Invocation open(Program program, Signature entry, OptionalLong fuel) {
        return new Invocation(program, entry, List.copyOf(entry.parameters()), fuel, List.of());
    }
}
