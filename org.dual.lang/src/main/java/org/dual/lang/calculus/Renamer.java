package org.dual.lang.calculus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeSubstitution;
import org.dual.lang.calculus.types.TypeVar;

/**
 * A rewriter that gives every binder a new name, at its rewritten type. As it stands it makes a copy in which no name
 * is bound twice; passes that change types extend it.
 */
public class Renamer extends Rewriter {
    final Map<Name, Term> terms = new HashMap<>();
    final Map<TypeVar, Type> types = new HashMap<>();

    /** Replaces a free name from now on. */
    public void replace(Name name, Term term) {
        terms.put(name, term);
    }

    public void replace(TypeVar variable, Type type) {
        types.put(variable, type);
    }

    @Override
    public Type type(Type type) {
        return types.isEmpty() || type.freeVariables().isEmpty()
                ? type
                : TypeSubstitution.of(types).apply(type);
    }

    /** The name that takes a binder's place. */
    protected Name binder(Name binder) {
        return binder.retyped(type(binder.type()));
    }

    @Override
    protected Term name(Name name) {
        return terms.getOrDefault(name, name);
    }

    @Override
    protected Term mu(Term.Mu mu) {
        Name binder = binder(mu.binder());
        Term outer = enter(mu.binder(), binder);
        Command body = command(mu.body());
        leave(mu.binder(), binder, outer);
        return new Term.Mu(binder, body);
    }

    @Override
    protected Branch branch(Branch branch) {
        List<TypeVar> hidden = Lists.map(branch.hidden(), TypeVar::fresh);
        List<Type> outerTypes = new ArrayList<>();
        for (int i = 0; i < hidden.size(); i++) {
            outerTypes.add(types.put(branch.hidden().get(i), hidden.get(i).applied()));
        }
        List<Name> binders = Lists.map(branch.binders(), this::binder);
        List<Term> outerTerms = new ArrayList<>();
        for (int i = 0; i < binders.size(); i++) {
            outerTerms.add(enter(branch.binders().get(i), binders.get(i)));
        }
        Command body = command(branch.body());
        for (int i = 0; i < binders.size(); i++) {
            leave(branch.binders().get(i), binders.get(i), outerTerms.get(i));
        }
        for (int i = 0; i < hidden.size(); i++) {
            restore(types, branch.hidden().get(i), outerTypes.get(i));
        }
        return new Branch(branch.xtor(), hidden, binders, body);
    }

    private Term enter(Name old, Name renamed) {
        return old == renamed ? terms.remove(old) : terms.put(old, renamed);
    }

    private void leave(Name old, Name renamed, Term outer) {
        if (old != renamed || outer != null) {
            restore(terms, old, outer);
        }
    }

    private static <K, V> void restore(Map<K, V> map, K key, V outer) {
        if (outer == null) {
            map.remove(key);
        } else {
            map.put(key, outer);
        }
    }
}
