package org.dual.lang.functional.translate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.functional.types.Holding;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.Place;
import org.dual.lang.functional.types.TypeTable;
import org.dual.lang.source.Origin;
import org.dual.lang.transform.Patterns;
import org.dual.lang.typing.MissingBranches;

/** Translates what has patterns, and reports the cases that they miss. */
final class MatchTranslator {
    private final Translator translator;

    MatchTranslator(Translator translator) {
        this.translator = translator;
    }

    Term match(Typed.Case match, Name consumer) {
        Type type = translator.types.of(match.subject().type());
        List<Pattern.Clause> clauses =
                Lists.map(match.clauses(), clause -> clause(pattern(clause.pattern(), type), clause, consumer));
        return flatten(Side.CONSUMER, type, clauses, match, match.clauses());
    }

    /* \p, q => e   is   cocase { p . q . unwrap(k) => <e || k> },   here without its wrap */
    Term lambda(Typed.Lambda lambda) {
        List<Place> places = Monotypes.places(lambda.type());
        List<Pattern> parameters = new ArrayList<>();
        for (TypedPattern parameter : lambda.parameters()) {
            parameters.add(pattern(parameter, TypeTable.positive(translator.types.of(places.get(parameters.size())))));
        }
        Type resultType = translator.types.of(Monotypes.result(lambda.type()));
        Name result = new Name(lambda.body() instanceof Typed.Jump ? Name.WILDCARD : "k", Side.CONSUMER, resultType);
        Pattern.Clause clause =
                new Pattern.Clause(Shifting.stack(parameters, result), translator.deliver(lambda.body(), result));
        Type type = Shifting.contentOf(translator.types.of(lambda.type()));
        return flatten(Side.PRODUCER, type, List.of(clause), lambda, List.of());
    }

    /* cocase { D(p) = e }   is   cocase { D(p, k) => <e || k> } */
    Term cocase(Typed.Cocase cocase) {
        Type type = translator.types.of(cocase.type());
        List<Pattern.Clause> clauses = Lists.map(cocase.clauses(), clause -> {
            TypedPattern.Built request = (TypedPattern.Built) clause.pattern();
            List<Type> fields = CallTranslator.fieldsOf(request.xtor(), type);
            Name result = Name.fresh(Side.CONSUMER, Lists.last(fields));
            List<Pattern> parts = Lists.append(parts(request, fields), new Pattern.Bind(result));
            Term consumer = Translator.isBare(result.type())
                    ? Shifting.opening(
                            TypeTable.positive(result.type()),
                            "g",
                            function -> new Command.Cut(function, result, Translator.origin(clause.body())))
                    : result;
            return clause(new Pattern.Shape(request.xtor(), List.of(), parts), clause, consumer);
        });
        return flatten(Side.PRODUCER, type, clauses, cocase, cocase.clauses());
    }

    private Pattern.Clause clause(Pattern pattern, Typed.Clause clause, Term consumer) {
        return new Pattern.Clause(
                pattern, clause.guard().map(translator::term), translator.deliver(clause.body(), consumer));
    }

    /** A name takes a place as it is. Any other pattern inspects it, under {@code delay}. */
    private Pattern pattern(TypedPattern pattern, Type type) {
        if (pattern instanceof TypedPattern.Any) {
            return new Pattern.Bind(new Name(Name.WILDCARD, Side.PRODUCER, type));
        }
        Holding.Form form = Holding.of(type).form();
        if (pattern instanceof TypedPattern.Named named && form != Holding.Form.WRAPPED) {
            return new Pattern.Bind(translator.bind(named.variable(), type));
        }
        if (form != Holding.Form.PLAIN) {
            return Pattern.Shape.of(Shifting.xtorOf(type), pattern(pattern, Shifting.contentOf(type)));
        }
        if (pattern instanceof TypedPattern.Equal equal) {
            return new Pattern.Literal(new Term.Literal(equal.value()));
        }
        TypedPattern.Built built = (TypedPattern.Built) pattern;
        return new Pattern.Shape(built.xtor(), List.of(), parts(built, CallTranslator.fieldsOf(built.xtor(), type)));
    }

    private List<Pattern> parts(TypedPattern.Built built, List<Type> fields) {
        List<Pattern> parts = new ArrayList<>();
        for (TypedPattern part : built.parts()) {
            parts.add(pattern(part, fields.get(parts.size())));
        }
        return parts;
    }

    private Term flatten(Side side, Type type, List<Pattern.Clause> clauses, Typed match, List<Typed.Clause> written) {
        // How a lambda takes its arguments has no place, so that a debugger stops only once it has them all.
        Origin origin = match instanceof Typed.Lambda ? Origin.NONE : Translator.origin(match);
        Patterns.Result result = Patterns.flatten(side, type, clauses, translator.owner, origin);
        translator.definitions.addAll(result.lifted());
        for (int index : result.unreachable()) {
            translator.report.accept(
                    MissingBranches.unreachable(written.get(index).node()));
        }
        if (result.uncovered().isEmpty()) {
            translator.shared.cases.remember(clauses, result);
            return result.term();
        }
        Map<String, Pattern> missing = new LinkedHashMap<>();
        for (Pattern pattern : Lists.map(result.uncovered(), MatchTranslator::unshifted)) {
            missing.putIfAbsent(Printer.pattern(pattern), pattern);
        }
        translator.report.accept(
                MissingBranches.of(match.node(), List.copyOf(missing.values()), translator.shared.facts));
        return new Term.Match(side, type, List.of());
    }

    /** A pattern as a functional file writes it. */
    private static Pattern unshifted(Pattern pattern) {
        if (!(pattern instanceof Pattern.Shape shape)) {
            return pattern;
        }
        List<Pattern> parts = Lists.map(shape.parts(), MatchTranslator::unshifted);
        return Family.memberOf(shape.xtor().owner()).isPresent()
                ? parts.get(0)
                : new Pattern.Shape(shape.xtor(), shape.hidden(), parts);
    }
}
