package org.dual.lang.calculus;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.dual.lang.calculus.types.Alias;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.HeadMap;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeEquality;
import org.dual.lang.calculus.types.TypeSubstitution;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;

/** Equality up to the names of binders, the order of branches and {@link TypeEquality}. Origins do not count. */
public final class AlphaEquality {
    /** What each bound thing on the left, and each declaration there, is called on the right. */
    private final Map<Object, Object> rightOf = new HashMap<>();

    private final Map<Object, Object> leftOf = new HashMap<>();
    private final Map<TypeVar, Type> typeVariables = new HashMap<>();
    private final HeadMap declarations = new HeadMap(this::translate);

    private AlphaEquality() {}

    public static boolean holds(Command left, Command right) {
        return new AlphaEquality().commands(left, right);
    }

    public static boolean holds(Term left, Term right) {
        return new AlphaEquality().terms(left, right);
    }

    /** Also up to the names of declarations, which must come in the same order. Abbreviations do not count. */
    public static boolean holds(Program left, Program right) {
        AlphaEquality equality = new AlphaEquality();
        return left.untyped() == right.untyped()
                && Lists.pairwise(connectives(left), connectives(right), equality::identify)
                && Lists.pairwise(
                        left.definitions(),
                        right.definitions(),
                        (a, b) -> equality.identify(a.signature(), b.signature()))
                && Lists.pairwise(connectives(left), connectives(right), equality::declarations)
                && Lists.pairwise(left.definitions(), right.definitions(), equality::definitions);
    }

    private static List<Connective> connectives(Program program) {
        return program.types().stream()
                .filter(Connective.class::isInstance)
                .map(Connective.class::cast)
                .toList();
    }

    private boolean identify(Object left, Object right) {
        rightOf.put(left, right);
        leftOf.put(right, left);
        return true;
    }

    private boolean same(Object left, Object right) {
        return rightOf.getOrDefault(left, left) == right && leftOf.getOrDefault(right, right) == left;
    }

    private Head translate(Head head) {
        if (head instanceof Alias alias && !rightOf.containsKey(alias)) {
            rightOf.put(alias, new Alias(alias.text(), alias.parameters(), declarations.apply(alias.body())));
        }
        return (Head) rightOf.getOrDefault(head, head);
    }

    private boolean types(Type left, Type right) {
        return TypeEquality.holds(TypeSubstitution.of(typeVariables).apply(declarations.apply(left)), right);
    }

    private boolean declarations(Connective left, Connective right) {
        return left.side() == right.side()
                && left.kind().equals(right.kind())
                && Lists.pairwise(left.xtors(), right.xtors(), this::xtorDeclarations);
    }

    private boolean xtorDeclarations(Xtor left, Xtor right) {
        return underTypes(
                Lists.concat(left.owner().parameters(), left.hidden()),
                Lists.concat(right.owner().parameters(), right.hidden()),
                () -> Lists.pairwise(
                        left.fields(), right.fields(), (a, b) -> a.side() == b.side() && types(a.type(), b.type())));
    }

    private boolean definitions(Definition left, Definition right) {
        Signature first = left.signature();
        Signature second = right.signature();
        return underTypes(
                first.typeParameters(),
                second.typeParameters(),
                () -> under(first.parameters(), second.parameters(), left.body(), right.body()));
    }

    private boolean commands(Command left, Command right) {
        if (left instanceof Command.Cut a && right instanceof Command.Cut b) {
            return terms(a.producer(), b.producer()) && terms(a.consumer(), b.consumer());
        }
        if (left instanceof Command.Call a && right instanceof Command.Call b) {
            return same(a.callee(), b.callee())
                    && Lists.pairwise(a.typeArguments(), b.typeArguments(), this::types)
                    && Lists.pairwise(a.arguments(), b.arguments(), this::terms);
        }
        return left instanceof Command.If a
                && right instanceof Command.If b
                && terms(a.condition(), b.condition())
                && commands(a.whenTrue(), b.whenTrue())
                && commands(a.whenFalse(), b.whenFalse());
    }

    private boolean terms(Term left, Term right) {
        if (left instanceof Term.Mu a && right instanceof Term.Mu b) {
            return under(List.of(a.binder()), List.of(b.binder()), a.body(), b.body());
        }
        if (left instanceof Term.Structure a && right instanceof Term.Structure b) {
            return xtors(a.xtor(), b.xtor())
                    && types(a.type(), b.type())
                    && Lists.pairwise(a.hidden(), b.hidden(), this::types)
                    && Lists.pairwise(a.arguments(), b.arguments(), this::terms);
        }
        if (left instanceof Term.Match a && right instanceof Term.Match b) {
            return a.side() == b.side()
                    && types(a.type(), b.type())
                    && Lists.pairwise(inOrder(a), inOrder(b), this::branches);
        }
        return left instanceof Name ? same(left, right) : left instanceof Term.Literal && left.equals(right);
    }

    private static List<Branch> inOrder(Term.Match match) {
        return match.branches().stream()
                .sorted(Comparator.comparingInt(branch -> branch.xtor().index()))
                .toList();
    }

    private boolean xtors(Xtor left, Xtor right) {
        return left.index() == right.index() && same(left.owner(), right.owner());
    }

    private boolean branches(Branch left, Branch right) {
        return xtors(left.xtor(), right.xtor())
                && underTypes(
                        left.hidden(),
                        right.hidden(),
                        () -> under(left.binders(), right.binders(), left.body(), right.body()));
    }

    private boolean underTypes(List<TypeVar> left, List<TypeVar> right, BooleanSupplier inside) {
        if (!Lists.pairwise(left, right, (a, b) -> a.kind().equals(b.kind()))) {
            return false;
        }
        List<Runnable> undo = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            undo.add(put(typeVariables, left.get(i), right.get(i).applied()));
        }
        boolean equal = inside.getAsBoolean();
        undo.forEach(Runnable::run);
        return equal;
    }

    private boolean under(List<Name> left, List<Name> right, Command leftBody, Command rightBody) {
        if (!Lists.pairwise(left, right, (a, b) -> a.side() == b.side() && types(a.type(), b.type()))) {
            return false;
        }
        Deque<Runnable> undo = new ArrayDeque<>();
        for (int i = 0; i < left.size(); i++) {
            undo.push(put(rightOf, left.get(i), right.get(i)));
            undo.push(put(leftOf, right.get(i), left.get(i)));
        }
        boolean equal = commands(leftBody, rightBody);
        undo.forEach(Runnable::run);
        return equal;
    }

    /** Makes an entry, and gives the action that takes it back. */
    private static <K, V> Runnable put(Map<K, V> map, K key, V value) {
        V outer = map.put(key, value);
        return () -> map.compute(key, (same, inner) -> outer);
    }
}
