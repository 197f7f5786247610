package org.dual.lang.functional;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.functional.translate.Callee;
import org.dual.lang.functional.translate.Holder;
import org.dual.lang.functional.translate.Typed;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.Place;
import org.dual.lang.hm.Monotype;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.LetExpression;
import org.dual.lang.syntax.TypeVariable;
import org.dual.lang.syntax.Variable;
import org.dual.lang.typing.solver.Wrong;

/** Infers the heading and the body of a definition, at the top level or local, and generalizes it. */
final class DefinitionInference {
    private final BodyInference inference;
    private final Map<DefDeclaration, Callee> locals = new LinkedHashMap<>();
    /** The local definitions around the present expression, the innermost first. */
    private final Deque<Callee> open = new ArrayDeque<>();

    private boolean wrongHeading;

    DefinitionInference(BodyInference inference) {
        this.inference = inference;
    }

    int depth() {
        return open.size();
    }

    boolean hasWrongHeading() {
        return wrongHeading;
    }

    void heading(DefDeclaration syntax, Callee callee) {
        WrittenTypes.Variables variables = inference.top.variables;
        for (TypeVariable written : syntax.getTypeParameters()) {
            TypeVar variable = WrittenTypes.variable(written);
            Monotype rigid = inference.solver.rigid();
            variables.declared.put(written, variable);
            variables.rigid.put(variable, rigid);
            callee.names.put(rigid, variable);
            inference.top.names.put(rigid, variable);
        }
        for (Variable parameter : syntax.getParameters()) {
            WrittenTypes.Annotation annotation = inference.written.annotation(parameter.getType());
            Discipline strategy = annotation.strategy().orElse(inference.top.copy.strategy);
            callee.writtenTypes.add(annotation.type());
            callee.parameters.add(inference.holder(parameter, new Place(strategy, inference.typeOf(annotation))));
        }
        Optional<Type> result = Optional.ofNullable(syntax.getResultType()).map(inference.written::type);
        callee.writtenTypes.add(result);
        callee.type = Monotypes.function(
                Lists.map(callee.parameters, parameter -> parameter.place),
                result.map(inference.written::monotype).orElseGet(inference.solver::fresh));
        wrongHeading |= syntax.getParameters().stream().anyMatch(Variable::isOut)
                || Types.headsIn(callee.writtenTypes.stream()
                                .flatMap(Optional::stream)
                                .toList())
                        .stream()
                        .anyMatch(Wrong.class::isInstance);
    }

    Typed body(DefDeclaration syntax, Callee callee) {
        for (int i = 0; i < callee.parameters.size(); i++) {
            inference.bind(syntax.getParameters().get(i), callee.parameters.get(i));
        }
        Monotype result = Monotypes.result(callee.type);
        return inference.check(
                syntax.getResult(),
                syntax.getResultType() == null
                        ? Expectation.any(result)
                        : new Expectation(
                                result, text -> "`" + callee.text + "` is declared to give `" + text.of(result) + "`"));
    }

    void generalize(DefDeclaration syntax, Callee callee) {
        Monotypes.requireModest(callee.type);
        List<Monotype> declared = List.copyOf(callee.names.keySet())
                .subList(0, syntax.getTypeParameters().size());
        callee.scheme = inference.solver.generalize(declared, callee.type);
    }

    Typed let(LetExpression let, Expectation expected) {
        DefDeclaration syntax = let.getDefinition();
        Callee callee = new Callee(Objects.toString(syntax.getName(), "_"), depth() + 1);
        locals.put(syntax, callee);
        inference.note(syntax, callee);
        inference.solver.enter();
        open.push(callee);
        heading(syntax, callee);
        if (TopDefinition.isFullyTyped(syntax)) {
            generalize(syntax, callee);
        }
        Typed value = body(syntax, callee);
        generalize(syntax, callee);
        open.pop();
        inference.solver.leave();
        return new Typed.LetDef(let, expected.type, callee, value, inference.check(let.getBody(), expected));
    }

    /** A local definition as it is used here. */
    Optional<Callee> local(DefDeclaration syntax) {
        Callee callee = locals.get(syntax);
        for (Callee user : open) {
            if (callee == null || user == callee || user.depth < callee.depth || !user.neighbours.add(callee)) {
                break;
            }
        }
        return Optional.ofNullable(callee);
    }

    void capture(Holder variable) {
        for (Callee user : open) {
            if (user.depth <= variable.depth || !user.captured.add(variable)) {
                break;
            }
        }
    }

    /** Gives the variables that inference has made the letters that are free, in reading order. */
    void nameVariables() {
        TopDefinition top = inference.top;
        Set<String> taken = new HashSet<>(Lists.map(List.copyOf(top.names.values()), TypeVar::text));
        Iterator<String> letters = IntStream.iterate(0, index -> index + 1)
                .mapToObj(TypeVar::letter)
                .filter(FunctionalFiles.isTypeName(top.copy).or(taken::contains).negate())
                .iterator();
        for (Callee callee : Lists.concat(List.of(top.callee), List.copyOf(locals.values()))) {
            for (Monotype variable : callee.scheme.variables()) {
                callee.names.put(
                        variable,
                        top.names.computeIfAbsent(variable, unnamed -> new TypeVar(letters.next(), Discipline.VALUE)));
            }
        }
    }
}
