package org.dual.lang.equality;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.dual.lang.calculus.Cycles;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;

/** What a type alone tells about a name of it, by the η rules of data and codata. */
final class Inhabitants {
    private record Question(Side side, Type type) {}

    private final boolean typed;
    private final Work work;
    private final Map<Question, Boolean> absurd = new HashMap<>();
    private final Map<Question, Boolean> unique = new HashMap<>();
    private final Cycles<Head> recursion = Cycles.amongTypes();
    private final Set<Connective> unfolding = new HashSet<>();

    Inhabitants(Theory theory, Work work) {
        this.typed = theory.isTyped();
        this.work = work;
    }

    /** The connective whose η rule applies to a type. */
    Optional<Connective> connectiveOf(Type type) {
        return typed ? Types.headOf(type, Connective.class) : Optional.empty();
    }

    /** Whether a name stands for a structure or a truth value already, so that inspecting it has no effect. */
    boolean isInvertible(Name name) {
        return isTruth(name) || invertible(name.side(), name.type()).isPresent();
    }

    boolean isTruth(Name name) {
        return typed
                && name.side() == Side.PRODUCER
                && Primitive.of(name.type()).equals(Optional.of(Primitive.BOOL));
    }

    /** Whether a name has no cases, so that all commands in its scope are equal. */
    boolean isAbsurd(Name name) {
        return isAbsurd(name.side(), name.type());
    }

    /** Whether all names of this side and type are equal. */
    boolean isUnique(Side side, Type type) {
        return ask(unique, new Question(side, type), connectiveOf(type), connective -> {
            List<List<Xtor.Field>> cases = possibleCases(connective, type);
            if (connective.side() != side) {
                return cases.isEmpty();
            }
            return invertible(side, type).isPresent()
                    && cases.size() == 1
                    && cases.get(0).stream().allMatch(field -> isUnique(field.side(), field.type()));
        });
    }

    private Optional<Connective> invertible(Side side, Type type) {
        return connectiveOf(type).filter(found -> found.side() == side && found.discipline() == side.polarity());
    }

    private boolean isAbsurd(Side side, Type type) {
        return ask(
                absurd, new Question(side, type), invertible(side, type), connective -> possibleCases(connective, type)
                        .isEmpty());
    }

    private List<List<Xtor.Field>> possibleCases(Connective connective, Type type) {
        List<List<Xtor.Field>> cases = new ArrayList<>();
        for (Xtor xtor : connective.xtors()) {
            List<Xtor.Field> fields = xtor.fieldsAt(type, Types.variables(Lists.map(xtor.hidden(), TypeVar::fresh)));
            if (fields.stream().noneMatch(field -> isAbsurd(field.side(), field.type()))) {
                cases.add(fields);
            }
        }
        return cases;
    }

    /** The answer is no without a connective, and inside a type's own unfolding, since the theory has no induction. */
    private boolean ask(
            Map<Question, Boolean> answers, Question question, Optional<Connective> head, Predicate<Connective> test) {
        work.spend(1);
        Connective connective = head.orElse(null);
        if (connective == null || answers.containsKey(question)) {
            return answers.getOrDefault(question, false);
        }
        if (recursion.contains(connective) && !unfolding.add(connective)) {
            return false;
        }
        boolean answer = test.test(connective);
        unfolding.remove(connective);
        answers.put(question, answer);
        return answer;
    }
}
