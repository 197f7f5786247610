package org.dual.lang.transform;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.FreeNames;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.source.Origin;

/** Writes a decision graph as flat matches. What is reached in several ways becomes a definition of its own. */
final class FlatMatches {
    private final String ownerName;
    private final Origin origin;
    private final Map<Decision, Integer> entrances = new HashMap<>();
    private final Map<Arm, Integer> choices = new HashMap<>();
    private final Map<Decision, Command> written = new HashMap<>();
    private final Map<Arm, Command> bodies = new HashMap<>();
    private final Map<Arm, Term> guards = new HashMap<>();
    private final List<Definition> lifted = new ArrayList<>();

    FlatMatches(String ownerName, Origin origin) {
        this.ownerName = ownerName;
        this.origin = origin;
    }

    Term write(MatchPart whole, Decision root) {
        count(root);
        return root instanceof Decision.Inspect inspect ? match(inspect) : new Term.Mu(whole.name(), command(root));
    }

    List<Definition> lifted() {
        return List.copyOf(lifted);
    }

    private void count(Decision decision) {
        if (entrances.merge(decision, 1, Integer::sum) > 1) {
            return;
        }
        if (decision instanceof Decision.Inspect inspect) {
            for (Decision next : inspect.next.values()) {
                count(next);
            }
        } else if (decision instanceof Decision.Choose choose) {
            choices.merge(choose.arm, 1, Integer::sum);
            choose.otherwise.ifPresent(this::count);
        } else if (decision instanceof Decision.Compare compare) {
            count(compare.equal);
            count(compare.unequal);
        }
    }

    private Term match(Decision.Inspect inspect) {
        List<Branch> branches = new ArrayList<>();
        for (Map.Entry<Xtor, Decision> next : inspect.next.entrySet()) {
            if (next.getValue().isComplete() || next.getValue() instanceof Decision.Inspect) {
                MatchPart.Contents contents = inspect.part.contents(next.getKey());
                List<Name> binders = Lists.map(contents.parts(), MatchPart::name);
                branches.add(new Branch(next.getKey(), contents.hidden(), binders, command(next.getValue())));
            }
        }
        return new Term.Match(inspect.part.side().flip(), inspect.part.type(), branches);
    }

    private Command command(Decision decision) {
        Command command = written.get(decision);
        if (command == null) {
            command = decision instanceof Decision.Inspect inspect
                    ? Command.Cut.of(inspect.part.name(), match(inspect), origin)
                    : decision instanceof Decision.Compare compare ? test(compare) : run((Decision.Choose) decision);
            command = entrances.get(decision) > 1 ? share(command) : command;
            written.put(decision, command);
        }
        return command;
    }

    private Command test(Decision.Compare compare) {
        Name part = compare.part.name();
        Command equal = command(compare.equal);
        Command unequal = command(compare.unequal);
        if (compare.literal.value() instanceof Boolean truth) {
            return new Command.If(part, truth ? equal : unequal, truth ? unequal : equal, origin);
        }
        Builtin equals =
                Builtin.EQ.at(Primitive.ofValue(compare.literal.value())).orElseThrow();
        Name answer = Name.fresh(Side.CONSUMER, Primitive.BOOL.applied());
        Command call = new Command.Call(equals.signature(), List.of(), List.of(part, compare.literal, answer), origin);
        return new Command.If(new Term.Mu(answer, call), equal, unequal, origin);
    }

    private Command run(Decision.Choose choice) {
        Command body = bodies.computeIfAbsent(choice.arm, arm -> choices.get(arm) > 1 ? share(arm.body()) : arm.body());
        Map<MatchPart, Xtor> found = new HashMap<>(choice.found);
        for (MatchPart inspected : choice.found.keySet()) {
            MatchPart part = inspected;
            while (!part.isWhole() && found.putIfAbsent(part.parent(), part.parentXtor()) == null) {
                part = part.parent();
            }
        }
        Function<MatchPart, Term> valueOf = part -> rebuild(part, found);
        if (choice.otherwise.isEmpty()) {
            return choice.arm.instantiate(body, valueOf);
        }
        Term guard = guards.computeIfAbsent(choice.arm, this::guardOf);
        Origin place = guard instanceof Term.Mu computed ? computed.body().origin() : origin;
        return new Command.If(
                choice.arm.instantiate(guard, valueOf),
                choice.arm.instantiate(body, valueOf),
                command(choice.otherwise.get()),
                choice.arm.naming(place, valueOf));
    }

    private Term guardOf(Arm arm) {
        Term guard = arm.guard().orElseThrow();
        return choices.get(arm) > 1 && guard instanceof Term.Mu computed
                ? new Term.Mu(computed.binder(), share(computed.body()))
                : guard;
    }

    private static Term rebuild(MatchPart part, Map<MatchPart, Xtor> found) {
        Xtor xtor = found.get(part);
        if (xtor == null) {
            return part.name();
        }
        MatchPart.Contents contents = part.contents(xtor);
        List<Term> arguments = Lists.map(contents.parts(), inner -> rebuild(inner, found));
        return new Term.Structure(xtor, part.type(), Types.variables(contents.hidden()), arguments);
    }

    /** A command with the same effect that is small enough to be copied. */
    private Command share(Command command) {
        if (isSmall(command)) {
            return command;
        }
        FreeNames free = FreeNames.of(command);
        // With its outputs last, the definition reads as a function.
        List<Name> parameters =
                free.names().stream().sorted(Comparator.comparing(Name::side)).toList();
        Signature signature = new Signature(ownerName + "_branch", List.copyOf(free.typeVariables()), parameters, true);
        lifted.add(new Definition(signature, command));
        return signature.selfCall(command.origin());
    }

    private static boolean isSmall(Command command) {
        if (command instanceof Command.Cut cut) {
            return isAtom(cut.producer()) && isAtom(cut.consumer());
        }
        return command instanceof Command.Call call && call.arguments().stream().allMatch(FlatMatches::isAtom);
    }

    private static boolean isAtom(Term term) {
        return term instanceof Term.Structure structure
                ? structure.arguments().isEmpty()
                : !(term instanceof Term.Compound);
    }
}
