package org.dual.lang.transform;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Substitution;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.source.Origin;

/** A clause, read as the tests that it makes on {@link MatchPart}s and the names that it gives them. */
final class Arm {
    /**
     * The demand that a part be built by an xtor or equal a literal, and the demands on its contents. Compared by identity.
     */
    static final class Test {
        final MatchPart part;

        /** An {@link Xtor} or a {@link Term.Literal}. */
        final Object wanted;

        final List<Test> inner;

        /** Whether making this test, with its inner ones, can run code. */
        final boolean observable;

        private Test(MatchPart part, Object wanted, List<Test> inner) {
            this.part = part;
            this.wanted = wanted;
            this.inner = inner;
            this.observable = !part.isStrict() || inner.stream().anyMatch(test -> test.observable);
        }
    }

    private final int index;
    private final Optional<Term> guard;
    private final Command body;
    private final List<Test> tests;
    private final Map<Name, MatchPart> names = new LinkedHashMap<>();
    private final Map<TypeVar, TypeVar> hidden = new LinkedHashMap<>();
    private final List<MatchPart> parts = new ArrayList<>();
    private final List<MatchPart> unopened = new ArrayList<>();
    private boolean rewritten;

    Arm(int index, Pattern.Clause clause, MatchPart whole) {
        this.index = index;
        this.guard = clause.guard();
        this.body = clause.body();
        this.tests = read(clause.pattern(), whole);
    }

    int index() {
        return index;
    }

    Optional<Term> guard() {
        return guard;
    }

    Command body() {
        return body;
    }

    List<Test> tests() {
        return tests;
    }

    /** Puts the parts in place of the clause's own names and hidden types. */
    Command instantiate(Command command, Function<MatchPart, Term> valueOf) {
        Command result = substitution(valueOf).command(command);
        rewritten |= result != command;
        Origin origin = naming(result.origin(), valueOf);
        return origin == result.origin() ? result : result.at(origin);
    }

    /** An origin that tells the clause's own names, if the parts go by others. */
    Origin naming(Origin origin, Function<MatchPart, Term> valueOf) {
        List<Name> own = List.copyOf(names.keySet());
        List<Term> values = Lists.map(own, name -> valueOf.apply(names.get(name)));
        List<Name> others = Stream.concat(parts.stream(), unopened.stream().flatMap(MatchPart::descendants))
                .flatMap(part -> part.writtenName().stream())
                .filter(name -> !names.containsKey(name.original()) && !names.containsKey(name))
                .toList();
        return others.isEmpty() && values.equals(own) ? origin : new Pattern.Naming(origin, own, values, others);
    }

    Term instantiate(Term term, Function<MatchPart, Term> valueOf) {
        return substitution(valueOf).term(term);
    }

    private Substitution substitution(Function<MatchPart, Term> valueOf) {
        Substitution substitution = new Substitution();
        hidden.forEach((own, shared) -> substitution.replace(own, shared.applied()));
        names.forEach((name, part) -> substitution.replace(name, valueOf.apply(part)));
        return substitution;
    }

    boolean wasRewritten() {
        return rewritten;
    }

    private List<Test> read(Pattern pattern, MatchPart part) {
        parts.add(part);
        if (pattern instanceof Pattern.Bind bind) {
            unopened.add(part);
            if (!bind.name().text().equals(Name.WILDCARD)) {
                part.nameIn(index, bind.name(), hidden.isEmpty());
                names.put(bind.name(), part);
            }
            return List.of();
        }
        if (pattern instanceof Pattern.Literal literal) {
            part.expectLiteral();
            return List.of(new Test(part, literal.value(), List.of()));
        }
        Pattern.Shape shape = (Pattern.Shape) pattern;
        part.expect(shape.xtor().owner());
        MatchPart.Contents contents = part.contents(shape.xtor(), shape.hidden());
        for (int i = 0; i < shape.hidden().size(); i++) {
            if (shape.hidden().get(i) != contents.hidden().get(i)) {
                hidden.put(shape.hidden().get(i), contents.hidden().get(i));
            }
        }
        List<Test> inner = new ArrayList<>();
        for (int i = 0; i < shape.parts().size(); i++) {
            inner.addAll(read(shape.parts().get(i), contents.parts().get(i)));
        }
        return List.of(new Test(part, shape.xtor(), inner));
    }
}
