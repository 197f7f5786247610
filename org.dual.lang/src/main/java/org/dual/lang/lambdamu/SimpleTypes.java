package org.dual.lang.lambdamu;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

/** Infers the principal simple types of a λμμ̃ program. Each definition is polymorphic in its type variables. */
final class SimpleTypes {
    /** Polymorphism can square a type with each definition, so the nodes that a call copies beyond these count. */
    private static final int MODEST_TYPE = 100;

    /** A deep type with ever new variables would take quadratic space, so a definition has only so many. */
    private static final int SPARE_VARIABLES = 26;

    private final Discipline strategy;
    private final Map<Signature, Command> bodies;
    private final Map<Signature, Definition> typed = new HashMap<>();
    private final Budget budget = new Budget(200_000, "the simple types are too large");

    private SimpleTypes(Program program, Discipline strategy) {
        this.strategy = strategy;
        this.bodies = program.bodies();
    }

    /** The same program with its types, or nothing if it has none, or none small enough to write down. */
    static Optional<Program> infer(Program program, Discipline strategy) {
        SimpleTypes inference = new SimpleTypes(program, strategy);
        try {
            List<Definition> definitions = Lists.map(program.definitions(), old -> inference.typed(old.signature()));
            return Optional.of(new Program(program.types(), definitions, false));
        } catch (SimpleType.Untypable | Budget.Exceeded e) {
            return Optional.empty();
        }
    }

    private Definition typed(Signature signature) {
        Definition definition = typed.get(signature);
        if (definition == null) {
            Constraints constraints = new Constraints();
            constraints.command(bodies.get(signature));
            definition = new Annotator(signature, constraints).definition();
            typed.put(signature, definition);
        }
        return definition;
    }

    /** Solves the equations of one definition. */
    private final class Constraints extends Walker {
        private final IdentityHashMap<Term, SimpleType> terms = new IdentityHashMap<>();
        private final IdentityHashMap<Command.Call, List<SimpleType>> typeArguments = new IdentityHashMap<>();
        // Serves every type parameter of a callee that its parameters do not mention, so that these cannot multiply.
        private final SimpleType unconstrained = new SimpleType();

        SimpleType typeOf(Term term) {
            return terms.computeIfAbsent(term instanceof Term.Mu mu ? mu.binder() : term, unseen -> new SimpleType());
        }

        @Override
        public void command(Command command) {
            if (command instanceof Command.Cut cut) {
                typeOf(cut.producer()).unify(typeOf(cut.consumer()));
            } else if (command instanceof Command.Call call) {
                Signature callee = typed(call.callee()).signature();
                Map<Object, SimpleType> instance = new HashMap<>();
                for (int i = 0; i < call.arguments().size(); i++) {
                    typeOf(call.arguments().get(i))
                            .unify(instantiate(callee.parameters().get(i).type(), instance));
                }
                budget.spend(Math.max(0, instance.size() - MODEST_TYPE));
                typeArguments.put(
                        call,
                        Lists.map(callee.typeParameters(), variable -> instance.getOrDefault(variable, unconstrained)));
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
            SimpleType type = SimpleType.of(xtor.owner());
            typeOf(whole).unify(type);
            for (int i = 0; i < parts.size(); i++) {
                type.arguments().get(Connectives.argumentOf(xtor, i)).unify(typeOf(parts.get(i)));
            }
        }

        private SimpleType instantiate(Type type, Map<Object, SimpleType> instance) {
            Type.Apply apply = (Type.Apply) type;
            Object key = apply.head() instanceof TypeVar ? apply.head() : type;
            SimpleType copy = instance.get(key);
            if (copy == null) {

                copy = apply.head() instanceof Connective connective
                        ? new SimpleType(connective, Lists.map(apply.arguments(), part -> instantiate(part, instance)))
                        : new SimpleType();
                instance.put(key, copy);
            }
            return copy;
        }
    }

    /** Writes a solution into its definition. */
    private final class Annotator extends Renamer {

        private final Constraints solved;
        private final Signature old;
        private final Map<SimpleType, Type> read = new HashMap<>();
        private final Set<SimpleType> entered = new HashSet<>();
        private final List<TypeVar> variables = new ArrayList<>();

        Annotator(Signature old, Constraints solved) {
            this.old = old;
            this.solved = solved;
        }

        Definition definition() {
            List<Name> parameters = Lists.map(old.parameters(), this::binder);
            for (int i = 0; i < parameters.size(); i++) {
                replace(old.parameters().get(i), parameters.get(i));
            }
            Command body = command(bodies.get(old));
            return new Definition(new Signature(old.text(), variables, parameters), body);
        }

        @Override
        protected Name binder(Name binder) {
            return binder.retyped(read(solved.typeOf(binder)));
        }

        @Override
        protected Command call(Command.Call call) {
            List<Type> typeArguments = Lists.map(solved.typeArguments.get(call), this::read);
            return new Command.Call(
                    typed(call.callee()).signature(), typeArguments, terms(call.arguments()), call.origin());
        }

        @Override
        protected Term structure(Term.Structure term) {
            return new Term.Structure(term.xtor(), read(solved.typeOf(term)), List.of(), terms(term.arguments()));
        }

        @Override
        protected Term match(Term.Match term) {
            return new Term.Match(term.side(), read(solved.typeOf(term)), Lists.map(term.branches(), this::branch));
        }

        private Type read(SimpleType unknown) {
            SimpleType root = unknown.find();
            Type type = read.get(root);
            if (type == null) {
                if (!entered.add(root)) {
                    throw new SimpleType.Untypable();
                }
                type = root.isVariable()
                        ? nextVariable().applied()
                        : root.connective().applied(Lists.map(root.arguments(), this::read));
                read.put(root, type);
            }
            return type;
        }

        private TypeVar nextVariable() {
            int count = variables.size();
            if (count < old.parameters().size() + SPARE_VARIABLES) {
                variables.add(new TypeVar((char) ('A' + count % 26) + (count < 26 ? "" : "" + count / 26), strategy));
            }
            return Lists.last(variables);
        }
    }
}
