package org.dual.lang.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.run.Outcome;
import org.dual.lang.source.Origin;
import org.dual.lang.testing.generated.Behaviour;

/** Flattening against the rule itself: try each clause from left to right, and remember what was inspected. */
class PatternsProperties {
    /** A tree whose nodes print their path when they are inspected, unless they are strict. */
    private record Tree(Xtor xtor, String path, List<Tree> parts) {}

    private final Connective lazy = new Connective("Lazy", Side.PRODUCER, List.of(), Discipline.NAME);
    private final Connective strict = new Connective("Strict", Side.PRODUCER, List.of(), Discipline.VALUE);
    private final Name exit = Name.fresh(Side.CONSUMER, Primitive.INT.applied());

    PatternsProperties() {
        for (Connective type : List.of(lazy, strict)) {
            type.addXtor(type.text() + "Leaf", List.of(), List.of());
            type.addXtor(
                    type.text() + "Node",
                    List.of(),
                    Lists.map(List.of(lazy, strict, lazy), part -> new Xtor.Field(Side.PRODUCER, part.applied())));
        }
    }

    @Property(tries = 400, seed = "6248")
    void flatMatchesInspectWhatTheClausesAskForInOrder(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Tree tree = tree(lazy, "t", 3, random);
        List<Pattern.Clause> clauses = new ArrayList<>();
        for (long i = 0; i < 6; i++) {
            Pattern pattern = pattern(lazy, i == 5 ? 0 : 3, i < 5, random);
            clauses.add(new Pattern.Clause(pattern, Command.Cut.of(new Term.Literal(i), exit, Origin.NONE)));
        }
        Set<String> inspected = new LinkedHashSet<>();
        int chosen = 0;
        while (!matches(clauses.get(chosen).pattern(), tree, inspected)) {
            chosen++;
        }

        Patterns.Result flat = Patterns.flatten(Side.CONSUMER, lazy.applied(), clauses, "main", Origin.NONE);
        Definition main = new Definition(
                new Signature("main", List.of(), List.of(exit)), Command.Cut.of(term(tree), flat.term(), Origin.NONE));
        Program program = new Program(List.of(lazy, strict), Lists.append(flat.lifted(), main), false);

        assertEquals(List.of(), Rechecker.problems(program));
        assertFalse(flat.unreachable().contains(chosen));
        assertEquals(
                new Behaviour(List.copyOf(inspected), new Outcome.Finished("k = " + chosen)),
                Behaviour.of(program, 10_000));
    }

    private boolean matches(Pattern pattern, Tree tree, Set<String> inspected) {
        if (!(pattern instanceof Pattern.Shape shape)) {
            return true;
        }
        if (tree.xtor().owner() == lazy) {
            inspected.add(tree.path());
        }
        return shape.xtor() == tree.xtor()
                && Lists.pairwise(shape.parts(), tree.parts(), (part, inner) -> matches(part, inner, inspected));
    }

    private static Xtor pick(Connective type, boolean leaf, SplittableRandom random) {
        return type.xtor(leaf || random.nextInt(3) == 0 ? 0 : 1);
    }

    private static Connective typeOf(Xtor.Field field) {
        return Types.headOf(field.type(), Connective.class).orElseThrow();
    }

    private Tree tree(Connective type, String path, int depth, SplittableRandom random) {
        Xtor xtor = pick(type, depth == 0, random);
        List<Tree> parts = new ArrayList<>();
        xtor.fields().forEach(field -> parts.add(tree(typeOf(field), path + parts.size(), depth - 1, random)));
        return new Tree(xtor, path, parts);
    }

    private Pattern pattern(Connective type, int depth, boolean shaped, SplittableRandom random) {
        if (depth == 0 || (!shaped && random.nextInt(5) < 2)) {
            return new Pattern.Bind(
                    new Name(random.nextBoolean() ? "x" : Name.WILDCARD, Side.PRODUCER, type.applied()));
        }
        Xtor xtor = pick(type, false, random);
        return new Pattern.Shape(
                xtor, List.of(), Lists.map(xtor.fields(), field -> pattern(typeOf(field), depth - 1, false, random)));
    }

    private Term term(Tree tree) {
        Type type = tree.xtor().owner().applied();
        Term structure = new Term.Structure(tree.xtor(), type, List.of(), Lists.map(tree.parts(), this::term));
        if (tree.xtor().owner() == strict) {
            return structure;
        }
        Name back = Name.fresh(Side.CONSUMER, type);
        Name printed =
                new Name(Name.WILDCARD, Side.PRODUCER, Core.unit(Side.PRODUCER).applied());
        List<Term> arguments = List.of(
                new Term.Literal(tree.path()), new Term.Mu(printed, Command.Cut.of(structure, back, Origin.NONE)));
        return new Term.Mu(back, new Command.Call(Builtin.PRINT.signature(), List.of(), arguments, Origin.NONE));
    }
}
