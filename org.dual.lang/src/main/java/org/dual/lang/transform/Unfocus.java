package org.dual.lang.transform;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rewriter;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Values;
import org.dual.lang.calculus.Walker;
import org.dual.lang.calculus.types.Side;

/**
 * Undoes {@link Focus} for a reader. A term that a pass has named goes back to its one use, if that is the first thing
 * that the rest computes, so the order of effects stays.
 */
public final class Unfocus extends Rewriter {
    private final Map<Name, Integer> uses = new HashMap<>();

    private Unfocus(Command command) {
        new Walker() {
            @Override
            public void term(Term term) {
                if (term instanceof Name name) {
                    uses.merge(name, 1, Integer::sum);
                }
                super.term(term);
            }
        }.command(command);
    }

    public static Program of(Program program) {
        return program.mapBodies(body -> new Unfocus(body).command(body));
    }

    @Override
    protected Command cut(Command.Cut original) {
        Command.Cut cut = (Command.Cut) super.cut(original);
        Side computing = cut.discipline().computingSide();
        if (cut.term(computing.flip()) instanceof Term.Mu let && isMovable(let.binder())) {
            return new Move(let.binder(), cut.term(computing)).into(let.body()).orElse(cut);
        }
        return cut.consumer() instanceof Term.Structure request
                ? returning(List.of(request), terms -> new Command.Cut(cut.producer(), terms.get(0), cut.origin()))
                        .orElse(cut)
                : cut;
    }

    @Override
    protected Command call(Command.Call original) {
        Command.Call call = (Command.Call) super.call(original);
        return returning(call.arguments(), arguments -> with(call, arguments)).orElse(call);
    }

    /** Moves a call whose arguments end in the {@code mu~} that names its result. */
    private Optional<Command> returning(List<Term> arguments, Function<List<Term>, Command> call) {
        Term last = arguments.isEmpty() ? null : Lists.last(arguments);
        Function<Term, Command> endingIn = term -> call.apply(Lists.append(Lists.withoutLast(arguments), term));
        if (last instanceof Term.Structure rest && rest.side() == Side.CONSUMER) {
            return returning(rest.arguments(), inner -> endingIn.apply(with(rest, inner)));
        }
        if (!(last instanceof Term.Mu let) || !isStrict(let.binder()) || !isMovable(let.binder())) {
            return Optional.empty();
        }
        Name result = Name.fresh(let.side(), let.type());
        uses.put(result, 1);
        return new Move(let.binder(), new Term.Mu(result, endingIn.apply(result))).into(let.body());
    }

    @Override
    protected Term mu(Term.Mu original) {
        Term.Mu mu = (Term.Mu) super.mu(original);
        return mu.body() instanceof Command.Cut cut
                        && cut.term(mu.binder().side()) == mu.binder()
                        && isUsedOnce(mu.binder())
                ? cut.term(mu.side())
                : mu;
    }

    private boolean isMovable(Name name) {
        return !name.isWritten() && name.side() == name.discipline().computingSide() && isUsedOnce(name);
    }

    private boolean isUsedOnce(Name name) {
        return uses.getOrDefault(name, 0) == 1;
    }

    /** Whether a term runs before whatever takes it. */
    private static boolean isStrict(Term term) {
        return !term.discipline().isShared() && term.side() == term.discipline().computingSide();
    }

    private static boolean isValue(Term term) {
        return term instanceof Term.Structure structure
                ? structure.arguments().stream().allMatch(Unfocus::isValue)
                : Values.isSubstitutable(term);
    }

    private static Command with(Command.Call call, List<Term> arguments) {
        return new Command.Call(call.callee(), call.typeArguments(), arguments, call.origin());
    }

    private static Term with(Term.Structure structure, List<Term> arguments) {
        return new Term.Structure(structure.xtor(), structure.type(), structure.hidden(), arguments);
    }

    /** Puts a term in the place of a name. Each method gives nothing if something else is computed first. */
    private record Move(Name name, Term term) {
        Optional<Command> into(Command command) {
            if (command instanceof Command.If test) {
                return into(test.condition())
                        .map(condition -> new Command.If(condition, test.whenTrue(), test.whenFalse(), test.origin()));
            }
            if (command instanceof Command.Call call) {
                List<Integer> order =
                        IntStream.range(0, call.arguments().size()).boxed().toList();
                return into(call.arguments(), order).map(arguments -> with(call, arguments));
            }
            Command.Cut cut = (Command.Cut) command;
            Side side = cut.discipline().computingSide();
            Term first = cut.term(side);
            Term second = cut.term(side.flip());
            boolean mayDelay = second instanceof Term.Mu || !isValue(second);
            Optional<Term> moved = mayDelay ? into(first) : intoRunning(first);
            if (moved.isPresent() || !isValue(first)) {
                return moved.map(changed -> Command.Cut.of(changed, second, cut.origin()));
            }
            return second instanceof Term.Structure
                    ? intoRunning(second).map(changed -> Command.Cut.of(first, changed, cut.origin()))
                    : Optional.empty();
        }

        private Optional<Term> into(Term other) {
            return other == name || isStrict(other) ? intoRunning(other) : Optional.empty();
        }

        private Optional<Term> intoRunning(Term other) {
            if (other instanceof Term.Structure built) {
                return into(built.arguments(), built.xtor().paperOrder()).map(arguments -> with(built, arguments));
            }
            if (other instanceof Term.Mu mu) {
                return into(mu.body()).map(body -> new Term.Mu(mu.binder(), body));
            }
            return other == name ? Optional.of(term) : Optional.empty();
        }

        private Optional<List<Term>> into(List<Term> terms, List<Integer> order) {
            for (int position : order) {
                Optional<Term> moved = into(terms.get(position));
                if (moved.isPresent()) {
                    List<Term> changed = new ArrayList<>(terms);
                    changed.set(position, moved.get());
                    return Optional.of(List.copyOf(changed));
                }
                if (!isValue(terms.get(position))) {
                    break;
                }
            }
            return Optional.empty();
        }
    }
}
