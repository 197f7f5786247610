package org.dual.lang.calculus.print;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.source.Origin;
import org.dual.lang.source.Span;

/**
 * A {@code case} that keeps its nested patterns and guards. Only the printer understands it, but it has the shape of a
 * flat match, so that its names can be counted and renamed: a branch for each clause, which binds the names of the
 * pattern and tests the guard.
 */
public final class WrittenMatch {
    private static final Xtor CLAUSE = new Connective("Clauses", Side.PRODUCER, List.of(), Discipline.VALUE)
            .addXtor("Clause", List.of(), List.of());
    private static final Command NEXT_CLAUSE =
            new Command.Call(Builtin.FAIL.signature(), List.of(), List.of(new Term.Literal("")), Origin.NONE);

    /** The origin of a branch's test. */
    private record Heading(Pattern pattern, boolean guarded) implements Origin {
        @Override
        public Optional<Span> span() {
            return Optional.empty();
        }
    }

    private WrittenMatch() {}

    public static Term of(Type type, List<Pattern.Clause> clauses) {
        return new Term.Match(Side.CONSUMER, type, Lists.map(clauses, WrittenMatch::branch));
    }

    private static Branch branch(Pattern.Clause clause) {
        Command test = new Command.If(
                clause.guard().orElse(new Term.Literal(true)),
                clause.body(),
                NEXT_CLAUSE,
                new Heading(clause.pattern(), clause.guard().isPresent()));
        return new Branch(CLAUSE, List.of(), namesIn(clause.pattern()).toList(), test);
    }

    private static Stream<Name> namesIn(Pattern pattern) {
        if (pattern instanceof Pattern.Shape shape) {
            return shape.parts().stream().flatMap(WrittenMatch::namesIn);
        }
        return pattern instanceof Pattern.Bind bind ? Stream.of(bind.name()) : Stream.empty();
    }

    /** The pattern of such a branch, with the branch's own binders. */
    static Optional<Pattern> patternOf(Branch branch) {
        return branch.body().origin() instanceof Heading heading
                ? Optional.of(binding(heading.pattern(), branch.binders().iterator()))
                : Optional.empty();
    }

    private static Pattern binding(Pattern pattern, Iterator<Name> binders) {
        if (pattern instanceof Pattern.Shape shape) {
            return new Pattern.Shape(
                    shape.xtor(), shape.hidden(), Lists.map(shape.parts(), part -> binding(part, binders)));
        }
        return pattern instanceof Pattern.Bind ? new Pattern.Bind(binders.next()) : pattern;
    }

    /** The branch with its guard taken out of its body, if it ends in a clause. */
    static Optional<NestedBranch> opened(NestedBranch branch) {
        return branch.body() instanceof Command.If test && test.origin() instanceof Heading heading
                ? Optional.of(new NestedBranch(
                        branch.outermost(),
                        branch.parts(),
                        Optional.of(test.condition()).filter(guard -> heading.guarded()),
                        test.whenTrue()))
                : Optional.empty();
    }
}
