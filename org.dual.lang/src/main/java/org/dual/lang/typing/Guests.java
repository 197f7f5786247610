package org.dual.lang.typing;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.syntax.XtorDeclaration;
import org.eclipse.emf.ecore.EObject;

/**
 * The files of another language that a program has beside those of System CD, which see their translations. A use tells
 * which copy of a generic file is meant, and without one it is the first. An answer is empty after an error.
 */
public interface Guests {
    Guests NONE = new Guests() {};

    /** What the guests may ask of System CD. */
    interface Host {
        Facts facts();

        Optional<Head> head(TypeTarget declaration);

        boolean hasBrokenTypes();
    }

    /** Whether a top-level declaration, or an xtor, is theirs. */
    default boolean declare(EObject declaration) {
        return false;
    }

    /** Called before System CD reads any type. */
    default void meet(Host host) {}

    /** Called when System CD has its signatures, and before it checks any body. */
    default void check() {}

    default boolean hasBrokenTypes() {
        return false;
    }

    default Optional<Head> head(TypeTarget declaration, EObject use) {
        return Optional.empty();
    }

    default Optional<Xtor> xtor(XtorDeclaration declaration, EObject use) {
        return Optional.empty();
    }

    default Optional<Signature> signature(DefDeclaration declaration, EObject use) {
        return Optional.empty();
    }

    /** The xtor that a file calls by a name, which tells the copy as a use does. */
    default Optional<Xtor> xtorNamed(XtorDeclaration declaration, SourceFile viewer, String name) {
        return Optional.empty();
    }

    default Optional<Signature> signatureNamed(DefDeclaration declaration, SourceFile viewer, String name) {
        return Optional.empty();
    }

    /** The translation of a file, if it is theirs. */
    default Optional<Program> translation(SourceFile file) {
        return Optional.empty();
    }

    /** The definitions that belong to no file. */
    default List<Definition> shared() {
        return List.of();
    }
}
