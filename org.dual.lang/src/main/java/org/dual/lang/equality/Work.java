package org.dual.lang.equality;

import java.util.List;
import java.util.Locale;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.FreeNames;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Renamer;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Substitution;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.source.Cancellation;

/** The effort spent on one task. It ends the task when its budget is gone or its thread is interrupted. */
public final class Work {
    /** Types share their parts, so their size as trees can be far above what they cost. */
    private static final int DEAREST_TYPE = 2000;

    private final Budget budget;
    private long spent;

    public Work(long units) {
        this.budget = new Budget(units, String.format(Locale.ROOT, "its budget of %,d steps is spent", units));
    }

    long spent() {
        return spent;
    }

    public void spend(long units) {
        spent += units;
        budget.spend(units);
        Cancellation.check();
    }

    /** A substitution that is empty so far. */
    Renamer substitution() {
        return new Metered();
    }

    Command replace(Name name, Term term, Command body) {
        return substitution(List.of(), List.of(), List.of(name), List.of(term)).command(body);
    }

    Term replace(Name name, Term term, Term within) {
        return substitution(List.of(), List.of(), List.of(name), List.of(term)).term(within);
    }

    Command enter(Branch branch, Term.Structure structure) {
        return substitution(branch.hidden(), structure.hidden(), branch.binders(), structure.arguments())
                .command(branch.body());
    }

    Command enter(Command body, Command.Call call) {
        Signature callee = call.callee();
        return substitution(callee.typeParameters(), call.typeArguments(), callee.parameters(), call.arguments())
                .command(body);
    }

    private Renamer substitution(List<TypeVar> variables, List<Type> types, List<Name> names, List<Term> terms) {
        spend(1L + names.size());
        Substitution substitution = new Metered();
        for (int i = 0; i < variables.size(); i++) {
            if (!(types.get(i) instanceof Type.Apply same
                    && same.head() == variables.get(i)
                    && same.arguments().isEmpty())) {
                substitution.replace(variables.get(i), types.get(i));
            }
        }
        for (int i = 0; i < names.size(); i++) {
            substitution.replace(names.get(i), terms.get(i));
        }
        return substitution;
    }

    /** Pays for each node that it visits, and leaves its free names known so that later steps can pass it by. */
    private final class Metered extends Substitution {
        @Override
        public Term term(Term term) {
            Term result = super.term(term);
            spend(1);
            if (result instanceof Term.Compound) {
                FreeNames free = FreeNames.of(result);
                spend((free.names().size() + free.typeVariables().size()) / 4);
            }
            return result;
        }

        @Override
        public Type type(Type type) {
            Type result = super.type(type);
            spend(result == type ? 0 : Math.min(type.size(), DEAREST_TYPE) / 2);
            return result;
        }
    }
}
