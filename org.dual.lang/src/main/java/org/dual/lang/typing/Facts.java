package org.dual.lang.typing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.scoping.Names;
import org.dual.lang.sugar.Cmd;
import org.dual.lang.sugar.Declared;
import org.dual.lang.sugar.Expr;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.syntax.XtorDeclaration;
import org.eclipse.emf.ecore.EObject;

/** What checking learned about the syntax. As much as could be found is kept after errors. */
public final class Facts implements Declared {
    /** Only editors ask for typings, so they are indexed at the first question. */
    private final Deque<Map.Entry<EObject, Supplier<Typing>>> notes = new ArrayDeque<>();

    private final Map<EObject, Supplier<Typing>> typings = new HashMap<>();
    final Map<EObject, Head> heads = new HashMap<>();
    final Map<XtorDeclaration, Xtor> xtors = new HashMap<>();
    final Map<EObject, List<Signature>> signatures = new HashMap<>();

    final IdentityHashMap<Expr, Term> terms = new IdentityHashMap<>();
    final Map<Declaration, List<Cmd>> bodies = new HashMap<>();
    final Guests guests;

    Facts(Guests guests) {
        this.guests = guests;
    }

    /**
     * Of an expression, a variable, a pattern (the side of the structure that it matches) or a cut (as a producer).
     * Of a hole, what is wanted there.
     */
    public synchronized Optional<Typing> typing(EObject node) {
        while (!notes.isEmpty()) {
            typings.put(notes.peek().getKey(), notes.poll().getValue());
        }
        return Optional.ofNullable(typings.get(Parentheses.inside(node))).map(Supplier::get);
    }

    void note(EObject node, Supplier<Typing> typing) {
        notes.add(Map.entry(node, typing));
    }

    /** The connective, abbreviation, primitive or variable that a declaration makes. */
    public Optional<Head> head(TypeTarget declaration) {
        return guests.declare(declaration)
                ? guests.head(declaration, null)
                : Optional.ofNullable(heads.get(declaration));
    }

    public Optional<Xtor> xtor(XtorDeclaration declaration) {
        return xtor(declaration, null);
    }

    /** The xtor that a structure or a pattern means by the declaration that it is linked to. */
    @Override
    public Optional<Xtor> xtor(XtorDeclaration declaration, EObject use) {
        return guests.declare(declaration)
                ? guests.xtor(declaration, use)
                : Optional.ofNullable(xtors.get(declaration));
    }

    /** The xtor that a file calls by a name. One that imports a generic file at two strategies has a name for each. */
    public Optional<Xtor> xtorNamed(XtorDeclaration declaration, SourceFile viewer, String name) {
        return guests.declare(declaration) ? guests.xtorNamed(declaration, viewer, name) : xtor(declaration);
    }

    /** Likewise for a definition, or a witness of an iso. */
    public Optional<Signature> signatureNamed(EObject declaration, SourceFile viewer, String name) {
        if (declaration instanceof DefDeclaration def && guests.declare(def)) {
            return guests.signatureNamed(def, viewer, name);
        }
        List<Signature> known = signatures(declaration);
        return known.stream()
                .filter(signature -> known.size() == 1 || signature.text().equals(Names.unqualified(name)))
                .findFirst();
    }

    /** What a reference calls, if it refers to a definition, a built-in or a witness. */
    @Override
    public Optional<Signature> callee(Reference reference) {
        if (reference.getTarget() instanceof DefDeclaration def && guests.declare(def)) {
            return guests.signature(def, reference);
        }
        List<Signature> candidates = signatures(reference.getTarget());
        boolean second = candidates.size() > 1 && Names.usedBy(reference).endsWith(Names.FROM);
        return candidates.isEmpty() ? Optional.empty() : Optional.of(candidates.get(second ? 1 : 0));
    }

    /** Under {@code pragma core} only: the commands of a definition or a law, with their sugar expanded. */
    public List<Cmd> bodies(Declaration declaration) {
        return bodies.getOrDefault(declaration, List.of());
    }

    /** What a part of those was built into, if they are well typed. */
    public Optional<Term> term(Expr part) {
        return Optional.ofNullable(terms.get(part));
    }

    /** The signature of a definition or a law, or those of an iso's two witnesses. */
    public List<Signature> signatures(EObject declaration) {
        return declaration instanceof DefDeclaration def && guests.declare(def)
                ? guests.signature(def, null).stream().toList()
                : signatures.getOrDefault(declaration, List.of());
    }
}
