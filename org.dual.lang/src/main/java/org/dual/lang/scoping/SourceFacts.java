package org.dual.lang.scoping;

import java.util.List;
import java.util.Optional;
import org.dual.lang.source.Fix;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Hole;
import org.eclipse.emf.ecore.EObject;

/**
 * What a front end with types of its own knows of a file's syntax, in the words of its language. Editors show this
 * where it has an answer, and else what checking System CD found. It is kept after errors, and never throws.
 */
public interface SourceFacts {
    /** For a language with no types but those of the calculus. */
    SourceFacts NONE = new SourceFacts() {};

    /**
     * What follows a declared name, as it would be written in full: {@code [A](n: Int, xs: List A): List A} for a
     * definition, {@code (A, List A)} for a constructor or a destructor. Also for what other files declare.
     */
    default Optional<String> detail(EObject declaration) {
        return Optional.empty();
    }

    /** Of an expression, a pattern or a variable; of a hole, what is wanted; of a use of a definition, its instance. */
    default Optional<String> typeOf(EObject node) {
        return Optional.empty();
    }

    /** The declaration at the head of that type, if it is data or codata. */
    default Optional<DataDeclaration> declarationOfType(EObject node) {
        return Optional.empty();
    }

    /** How many arguments it takes, if that type is a function's. */
    default Optional<Integer> arityOf(EObject node) {
        return Optional.empty();
    }

    /**
     * How a variable, a field, or the place that an expression fills is evaluated, such as {@code by need} or
     * {@code by the strategy of the file's user}.
     */
    default Optional<String> strategyOf(EObject place) {
        return Optional.empty();
    }

    /** Whether a variable, or a definition or a constructor with or without its arguments, could fill a hole. */
    default boolean fits(Hole hole, EObject declaration) {
        return true;
    }

    /**
     * The insertions that write out what a definition's signature leaves to inference, in order. With them the program
     * means the same. None if the signature is complete, is not known, or cannot be written there.
     */
    default List<Fix.Edit> unwrittenSignature(DefDeclaration definition) {
        return List.of();
    }
}
