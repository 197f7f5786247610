package org.dual.lang.functional;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.functional.translate.Translation;
import org.dual.lang.functional.translate.Typed;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.hm.Monotype;
import org.dual.lang.hm.Solver;
import org.dual.lang.parsing.Spans;

/** Infers the types of top-level definitions that are mutually recursive, and translates them. */
final class GroupInference {
    private record OpenStrategy(Monotype variable, Discipline usual) {}

    final FunctionalFiles files;
    final Solver solver = Monotypes.newSolver();
    final Overloads overloads = new Overloads(solver);

    private final List<TopDefinition> members;
    private final List<OpenStrategy> strategies = new ArrayList<>();

    GroupInference(FunctionalFiles files, List<TopDefinition> members) {
        this.files = files;
        this.members = members.size() == 1
                ? members
                : members.stream()
                        .sorted(Comparator.comparingInt(
                                member -> Spans.name(member.syntax).start()))
                        .toList();
    }

    /** A strategy that unification may choose, and that is otherwise the usual one. */
    Monotype openStrategy(Discipline usual) {
        strategies.add(new OpenStrategy(solver.constant(), usual));
        return Lists.last(strategies).variable();
    }

    /** Reads the heading of a definition that tells its whole type. */
    void declare() {
        TopDefinition member = members.get(0);
        DefinitionInference definitions = new BodyInference(this, member).definitions;
        definitions.heading(member.syntax, member.callee);
        definitions.generalize(member.syntax, member.callee);
        definitions.nameVariables();
        member.sound = member.syntax.getResult() != null && !definitions.hasWrongHeading();
        if (member.sound) {
            Translation.declare(member.callee);
        }
    }

    void check() {
        List<BodyInference> bodies = Lists.map(members, member -> new BodyInference(this, member));
        List<BodyInference> inferred =
                bodies.stream().filter(body -> !body.top.isFullyTyped()).toList();
        inferred.forEach(body -> body.definitions.heading(body.top.syntax, body.top.callee));
        if (members.get(0).callee.type == null) {
            return;
        }
        List<Typed> results = Lists.map(bodies, body -> body.definitions.body(body.top.syntax, body.top.callee));
        for (OpenStrategy open : strategies) {
            if (open.variable().isOpen()) {
                solver.unify(open.variable(), Monotypes.strategy(open.usual()), null);
            }
        }
        if (!hasFailed()) {
            overloads.resolve(() -> members.stream()
                    .flatMap(member -> member.callee.type.variables().stream())
                    .collect(Collectors.toSet()));
        }
        inferred.forEach(body -> body.definitions.generalize(body.top.syntax, body.top.callee));
        bodies.forEach(BodyInference::finish);
        if (hasFailed()) {
            inferred.forEach(body -> body.top.sound = false);
            return;
        }
        inferred.forEach(body -> Translation.declare(body.top.callee));
        if (!files.hasBrokenTypes() && !files.host.hasBrokenTypes()) {
            for (int i = 0; i < members.size(); i++) {
                TopDefinition member = members.get(i);
                List<Definition> translated = files.translation.of(member.callee, results.get(i), member.report::add);
                member.translated = member.report.hasFailed() ? List.of() : translated;
            }
        }
    }

    private boolean hasFailed() {
        return members.stream().anyMatch(member -> member.report.hasFailed());
    }
}
