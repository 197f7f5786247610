package org.dual.lang.calculus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;

/**
 * Simultaneous, capture-avoiding substitution of terms and types. Terms that were substituted earlier are passed by
 * when they are not affected, and stay shared when they are, so a step costs no more than the code that it touches.
 */
public class Substitution extends Renamer {
    private record Rewritten(List<Object> replacements, Term result) {}

    /** Below this depth it pays to learn the free names, and pass the rest by in later steps. */
    private static final int DEEP = 64;

    private int depth;
    private final List<FreeNames> incoming = new ArrayList<>();
    private final Map<FreeNames.Cache, Rewritten> rewritten = new HashMap<>();

    public static Command of(Name name, Term term, Command body) {
        return of(List.of(), List.of(), List.of(name), List.of(term), body);
    }

    public static Command of(
            List<TypeVar> variables, List<Type> types, List<Name> names, List<? extends Term> terms, Command body) {
        Substitution substitution = new Substitution();
        for (int i = 0; i < variables.size(); i++) {
            substitution.replace(variables.get(i), types.get(i));
        }
        for (int i = 0; i < names.size(); i++) {
            substitution.replace(names.get(i), terms.get(i));
        }
        return substitution.command(body);
    }

    /** The body of a branch, entered with a structure. */
    public static Command enter(Branch branch, Term.Structure structure) {
        return of(branch.hidden(), structure.hidden(), branch.binders(), structure.arguments(), branch.body());
    }

    /** The body of a definition, entered by a call. */
    public static Command enter(Command body, Command.Call call) {
        Signature callee = call.callee();
        return of(callee.typeParameters(), call.typeArguments(), callee.parameters(), call.arguments(), body);
    }

    @Override
    public void replace(Name name, Term term) {
        if (term != name && !name.text().equals(Name.WILDCARD)) {
            super.replace(name, term);
            incoming.add(FreeNames.of(term));
        }
    }

    @Override
    public Command command(Command command) {
        return terms.isEmpty() && types.isEmpty() ? command : super.command(command);
    }

    @Override
    public Term term(Term term) {
        if (depth == DEEP) {
            FreeNames.of(term);
        }
        depth++;
        Term result = FreeNames.ifKnown(term).isPresent() ? knownTerm(term) : super.term(term);
        depth--;
        return result;
    }

    private Term knownTerm(Term term) {
        FreeNames free = FreeNames.of(term);
        List<Object> replacements = new ArrayList<>();
        collect(terms, free.names(), replacements);
        collect(types, free.typeVariables(), replacements);
        if (replacements.isEmpty()) {
            return term;
        }
        FreeNames.Cache identity = ((Term.Compound) term).cache();
        Rewritten earlier = rewritten.get(identity);
        if (earlier != null && Lists.pairwise(earlier.replacements(), replacements, (a, b) -> a == b)) {
            return earlier.result();
        }
        Term result = super.term(term);
        FreeNames.of(result);
        rewritten.put(identity, new Rewritten(replacements, result));
        return result;
    }

    private static <K> void collect(Map<K, ?> replacements, Set<K> free, List<Object> into) {
        for (K key : free.size() < replacements.size() ? free : replacements.keySet()) {
            if (free.contains(key) && replacements.containsKey(key)) {
                into.add(key);
                into.add(replacements.get(key));
            }
        }
    }

    @Override
    protected Name binder(Name binder) {
        Type type = type(binder.type());
        boolean keep = type == binder.type();
        for (FreeNames free : incoming) {
            keep &= !free.contains(binder);
        }
        return keep ? binder : binder.retyped(type);
    }
}
