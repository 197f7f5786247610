package org.dual.lang.functional.translate;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.hm.Monotype;
import org.eclipse.emf.ecore.EObject;

/** A functional expression with its types, and with no sugar left. Each node keeps the syntax that it came from. */
public sealed interface Typed {
    EObject node();

    Monotype type();

    /** Stands where an error is, and is never translated. */
    record Broken(EObject node, Monotype type) implements Typed {}

    record Constant(EObject node, Monotype type, Object value) implements Typed {}

    record Use(EObject node, Monotype type, Holder variable) implements Typed {}

    /** A call of a definition. It has no type arguments where it is made at the definition's own type. */
    record Call(EObject node, Monotype type, Callee callee, List<Monotype> typeArguments, List<Typed> arguments)
            implements Typed {}

    /** An overloaded built-in, which the type of its first operand decides. */
    record Operate(EObject node, Monotype type, Builtin builtin, List<Typed> operands) implements Typed {}

    record Apply(EObject node, Monotype type, Typed function, List<Typed> arguments) implements Typed {}

    /** A constructor, a pair or the unit. */
    record Build(EObject node, Monotype type, Xtor xtor, List<Typed> arguments) implements Typed {}

    record Select(EObject node, Monotype type, Typed subject, Xtor xtor, List<Typed> arguments) implements Typed {}

    record Lambda(EObject node, Monotype type, List<TypedPattern> parameters, Typed body) implements Typed {}

    /** The pattern of each clause is a destructor with its inputs. */
    record Cocase(EObject node, Monotype type, List<Clause> clauses) implements Typed {}

    record Case(EObject node, Monotype type, Typed subject, List<Clause> clauses) implements Typed {}

    record If(EObject node, Monotype type, Typed condition, Typed whenTrue, Typed whenFalse) implements Typed {}

    record Let(EObject node, Monotype type, Holder variable, Typed value, Typed body) implements Typed {}

    record LetDef(EObject node, Monotype type, Callee definition, Typed value, Typed body) implements Typed {}

    /** Gives its continuation a label, for the {@link Jump}s in its body. */
    record Capture(EObject node, Monotype type, Holder label, Typed body) implements Typed {}

    record Jump(EObject node, Monotype type, Holder label, Holder value) implements Typed {}

    /** The node is that of the pattern. */
    record Clause(EObject node, TypedPattern pattern, Optional<Typed> guard, Typed body) {}
}
