package org.dual.lang.lambdamu;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Renamer;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Walker;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.hm.Monotype;
import org.dual.lang.hm.Scheme;
import org.dual.lang.hm.Solver;

/** Writes the principal simple types into a λμμ̃ program. Each definition is polymorphic in its type variables. */
final class PrincipalTypes {
    /** A deep type with ever new variables would take quadratic space, so a definition has only so many. */
    private static final int SPARE_VARIABLES = 26;

    /** Thrown when a program has no simple types. */
    private static final class Untypable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Untypable() {
            super(null, null, false, false);
        }
    }

    /** A typed definition. The parts of the scheme's type are those of its parameters. */
    private record Solved(Definition definition, Scheme scheme, List<Monotype> typeParameters) {}

    private final Discipline strategy;
    private final Map<Signature, Command> bodies;
    private final Map<Signature, Solved> solved = new HashMap<>();
    private final Solver solver = new Solver(new Budget(2_000_000, "the simple types are too large"));

    private PrincipalTypes(Program program, Discipline strategy) {
        this.strategy = strategy;
        this.bodies = program.bodies();
    }

    /** The same program with its types, or nothing if it has none, or none small enough to write down. */
    static Optional<Program> infer(Program program, Discipline strategy) {
        PrincipalTypes inference = new PrincipalTypes(program, strategy);
        try {
            List<Definition> definitions = Lists.map(
                    program.definitions(),
                    old -> inference.solved(old.signature()).definition());
            return Optional.of(new Program(program.types(), definitions, false));
        } catch (Untypable | Budget.Exceeded e) {
            return Optional.empty();
        }
    }

    private Solved solved(Signature signature) {
        Solved known = solved.get(signature);
        if (known == null) {
            Equations equations = new Equations();
            equations.command(bodies.get(signature));
            known = new Annotator(signature, equations).solution();
            solved.put(signature, known);
        }
        return known;
    }

    private void unify(Monotype one, Monotype other) {
        if (solver.unify(one, other, null).isPresent()) {
            throw new Untypable();
        }
    }

    /** Solves the equations of one definition. */
    private final class Equations extends Walker {
        private final IdentityHashMap<Term, Monotype> terms = new IdentityHashMap<>();
        private final IdentityHashMap<Command.Call, List<Monotype>> typeArguments = new IdentityHashMap<>();
        // Serves every type parameter of a callee that its parameters do not mention, so that these cannot multiply.
        private final Monotype unconstrained = solver.fresh();

        Monotype typeOf(Term term) {
            return terms.computeIfAbsent(term instanceof Term.Mu mu ? mu.binder() : term, unseen -> solver.fresh());
        }

        @Override
        public void command(Command command) {
            if (command instanceof Command.Cut cut) {
                unify(typeOf(cut.producer()), typeOf(cut.consumer()));
            } else if (command instanceof Command.Call call) {
                Solved callee = solved(call.callee());
                List<Monotype> fresh = solver.freshFor(callee.scheme());
                List<Monotype> parameters =
                        solver.instantiate(callee.scheme(), fresh).parts();
                for (int i = 0; i < parameters.size(); i++) {
                    unify(typeOf(call.arguments().get(i)), parameters.get(i));
                }
                typeArguments.put(call, Lists.map(callee.typeParameters(), variable -> {
                    int index = callee.scheme().variables().indexOf(variable.find());
                    return index < 0 ? unconstrained : fresh.get(index);
                }));
            }
            super.command(command);
        }

        @Override
        public void term(Term term) {
            if (term instanceof Term.Structure structure) {
                constrain(term, structure.xtor(), structure.arguments());
            } else if (term instanceof Term.Match match) {
                match.branches().forEach(branch -> constrain(term, branch.xtor(), branch.binders()));
            }
            super.term(term);
        }

        private void constrain(Term whole, Xtor xtor, List<? extends Term> parts) {
            Monotype type = typeOf(whole);
            if (type.former() != xtor.owner()) {
                unify(type, Monotype.of(xtor.owner(), List.of(solver.fresh(), solver.fresh())));
            }
            for (int i = 0; i < parts.size(); i++) {
                unify(type.parts().get(Connectives.argumentOf(xtor, i)), typeOf(parts.get(i)));
            }
        }
    }

    /** Writes a solution into its definition. */
    private final class Annotator extends Renamer {
        private final Equations equations;
        private final Signature old;
        private final Map<Monotype, Type> read = new HashMap<>();
        private final List<Monotype> unknowns = new ArrayList<>();
        private final List<TypeVar> variables = new ArrayList<>();

        Annotator(Signature old, Equations equations) {
            this.old = old;
            this.equations = equations;
        }

        Solved solution() {
            List<Name> parameters = Lists.map(old.parameters(), this::binder);
            for (int i = 0; i < parameters.size(); i++) {
                replace(old.parameters().get(i), parameters.get(i));
            }
            Command body = command(bodies.get(old));
            Scheme scheme =
                    solver.generalize(List.of(), Monotype.of(old, Lists.map(old.parameters(), equations::typeOf)));
            return new Solved(new Definition(new Signature(old.text(), variables, parameters), body), scheme, unknowns);
        }

        @Override
        protected Name binder(Name binder) {
            return binder.retyped(read(equations.typeOf(binder)));
        }

        @Override
        protected Command call(Command.Call call) {
            List<Type> typeArguments = Lists.map(equations.typeArguments.get(call), this::read);
            Signature callee = solved(call.callee()).definition().signature();
            return new Command.Call(callee, typeArguments, terms(call.arguments()), call.origin());
        }

        @Override
        protected Term structure(Term.Structure term) {
            return new Term.Structure(term.xtor(), read(equations.typeOf(term)), List.of(), terms(term.arguments()));
        }

        @Override
        protected Term match(Term.Match term) {
            return new Term.Match(term.side(), read(equations.typeOf(term)), Lists.map(term.branches(), this::branch));
        }

        private Type read(Monotype unknown) {
            Type type = read.get(unknown.find());
            if (type == null) {
                type = unknown.former() instanceof Connective connective
                        ? connective.applied(Lists.map(unknown.parts(), this::read))
                        : variableFor(unknown).applied();
                read.put(unknown.find(), type);
            }
            return type;
        }

        private TypeVar variableFor(Monotype unknown) {
            int count = variables.size();
            if (count < old.parameters().size() + SPARE_VARIABLES) {
                variables.add(new TypeVar(TypeVar.letter(count), strategy));
                unknowns.add(unknown);
            } else {
                unify(unknown, Lists.last(unknowns));
            }
            return Lists.last(variables);
        }
    }
}
