package org.dual.lang.scoping;

import java.util.List;
import java.util.Optional;
import org.dual.lang.source.Fix;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.DefDeclaration;
import org.eclipse.emf.ecore.EObject;

/**
 * What a front end with types of its own knows of a file's syntax, in the words of its language. Editors show this
 * where it has an answer, and else what checking System CD found. It is kept after errors, and never throws.
 */
public interface SourceFacts {
    /** For a language with no types but those of the calculus. */
    SourceFacts NONE = new SourceFacts() {};

    /** A name with so many arguments, and whether it then has the type that is wanted. */
    record Usage(Match match, int arguments) {
        /** Best first. */
        public enum Match {
            FITS,
            /** Its result is a type variable, so it fits here as it would anywhere. */
            FITS_ANYWHERE,
            DOES_NOT_FIT
        }
    }

    /**
     * What follows a declared name, as it would be written in full: {@code [A](n: Int, xs: List A): List A} for a
     * definition, {@code (A, List A)} for a constructor or a destructor, {@code (Int, A): A} for a variable that holds a
     * function. Also for what other files declare; the name, with its qualifier, tells which copy of a generic file.
     */
    default Optional<String> detail(EObject declaration, String name) {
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

    /** How many parts it has, if that type is a tuple's. */
    default Optional<Integer> tupleSizeOf(EObject node) {
        return Optional.empty();
    }

    /** Whether a {@code Bool} could stand there. */
    default boolean mayBeBool(EObject node) {
        return true;
    }

    /** Whether this language can use a declaration, which may be another's. */
    default boolean canUse(EObject declaration) {
        return true;
    }

    /**
     * How a variable, a definition or a constructor is best written in the place of an expression or a pattern. A
     * destructor fits where the place has its codata type.
     */
    default Usage usageAt(EObject place, EObject declaration, String name) {
        return new Usage(Usage.Match.FITS, 0);
    }

    /** The insertions that show what a definition's signature leaves to inference, in order. None if it is not known. */
    default List<Fix.Edit> unwrittenSignature(DefDeclaration definition) {
        return List.of();
    }

    /** Whether those insertions name only what is in scope, and leave the program meaning the same. */
    default boolean canWriteSignature(DefDeclaration definition) {
        return false;
    }
}
