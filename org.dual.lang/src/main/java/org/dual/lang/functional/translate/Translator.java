package org.dual.lang.functional.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.functional.types.Holding;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.TypeTable;
import org.dual.lang.hm.Monotype;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Origin;

/** Translates the body of one definition. A local definition is lifted, and takes what it uses as parameters. */
final class Translator {
    private static final String RESULT = "result";

    final Translation shared;
    final SolvedTypes types;
    final Map<Holder, Name> names;
    /** Everything that the top-level definition has been translated into. */
    final List<Definition> definitions;

    final Consumer<Diagnostic> report;
    final String owner;
    private final CallTranslator calls = new CallTranslator(this);
    private final MatchTranslator matches = new MatchTranslator(this);

    private Translator(
            Translation shared,
            SolvedTypes types,
            List<Definition> definitions,
            Consumer<Diagnostic> report,
            String owner) {
        this.shared = shared;
        this.types = types;
        this.names = new HashMap<>();
        this.definitions = definitions;
        this.report = report;
        this.owner = owner;
    }

    static List<Definition> translate(Translation shared, Callee callee, Typed body, Consumer<Diagnostic> report) {
        SolvedTypes types = new SolvedTypes(Map.of()).inside(callee);
        Translator translator = new Translator(shared, types, new ArrayList<>(), report, callee.text);
        translator.define(callee, body);
        return translator.definitions;
    }

    /* def f(x, y) = e   is   def f[…](x: P, y: Q, out result: C) = <e || result> */
    static Signature signature(Callee callee, SolvedTypes types, List<Name> captured) {
        List<Name> parameters = new ArrayList<>(captured);
        for (int i = 0; i < callee.parameters.size(); i++) {
            Holder parameter = callee.parameters.get(i);
            Type type = written(callee, i).orElseGet(() -> types.of(parameter.place.type()));
            parameters.add(
                    parameter.name(TypeTable.place(parameter.place.discipline().orElseThrow(), type)));
        }
        Type result =
                written(callee, callee.parameters.size()).orElseGet(() -> types.of(Monotypes.result(callee.type)));
        parameters.add(new Name(RESULT, Side.CONSUMER, result));
        return callee.depth > 0
                ? Signature.local(callee.text, types.variables(), parameters)
                : new Signature(callee.text, types.variables(), parameters);
    }

    /** A local definition may lack variables that its written types mention. */
    private static Optional<Type> written(Callee callee, int index) {
        return callee.writtenTypes.get(index).filter(type -> callee.depth == 0);
    }

    private void define(Callee callee, Typed body) {
        List<Name> parameters = callee.signature.parameters();
        List<Holder> holders = Lists.concat(List.copyOf(callee.captured), callee.parameters);
        for (int i = 0; i < holders.size(); i++) {
            names.put(holders.get(i), parameters.get(i));
        }
        int position = definitions.size();
        definitions.add(null);
        definitions.set(position, new Definition(callee.signature, deliver(body, Lists.last(parameters))));
    }

    private void lift(Callee callee, Typed body) {
        callee.neighbours.forEach(neighbour -> callee.captured.addAll(neighbour.captured));
        Set<Monotype> mentioned = new LinkedHashSet<>();
        callee.captured.forEach(
                variable -> mentioned.addAll(variable.place.type().variables()));
        mentioned.addAll(callee.type.variables());
        callee.inherited = mentioned.stream().filter(types::has).toList();
        SolvedTypes inner = types.inside(callee);
        List<Name> captured = Lists.map(List.copyOf(callee.captured), variable -> {
            Name name = names.get(variable);
            return name.retyped(
                    Holding.of(name.type()).form() == Holding.Form.BARE ? name.type() : inner.of(variable.place));
        });
        callee.signature = signature(callee, inner, captured);
        new Translator(shared, inner, definitions, report, callee.text).define(callee, body);
    }

    /** The producer that an expression is. */
    Term term(Typed expression) {
        if (expression instanceof Typed.Constant constant) {
            return new Term.Literal(constant.value());
        } else if (expression instanceof Typed.Use use) {
            return Shifting.use(names.get(use.variable()), origin(use));
        } else if (expression instanceof Typed.Build build) {
            return calls.build(build);
        } else if (expression instanceof Typed.Lambda lambda) {
            return Shifting.wrap(matches.lambda(lambda));
        } else if (expression instanceof Typed.Cocase cocase) {
            return matches.cocase(cocase);
        }
        return Shifting.computed(types.of(expression.type()), consumer -> deliver(expression, consumer));
    }

    /** {@code <e || k>}, without the cuts that only pass the consumer on. It is never copied. */
    Command deliver(Typed expression, Term consumer) {
        if (expression instanceof Typed.Use use) {
            return Shifting.use(names.get(use.variable()), consumer, origin(use));
        } else if (expression instanceof Typed.Call call) {
            return calls.call(call, consumer);
        } else if (expression instanceof Typed.Operate operation) {
            return calls.operate(operation, consumer);
        } else if (expression instanceof Typed.Apply application) {
            return calls.apply(application, consumer);
        } else if (expression instanceof Typed.Select selection) {
            return calls.select(selection, consumer);
        } else if (expression instanceof Typed.Jump jump) {
            return Shifting.use(names.get(jump.value()), names.get(jump.label()), Origin.NONE);
        } else if (expression instanceof Typed.LetDef let) {
            lift(let.definition(), let.value());
            return deliver(let.body(), consumer);
        } else if (consumer instanceof Name name && !isValue(expression)) {
            return block(expression, name);
        }
        return new Command.Cut(term(expression), consumer, origin(expression));
    }

    private static boolean isValue(Typed expression) {
        return expression instanceof Typed.Constant
                || expression instanceof Typed.Build
                || expression instanceof Typed.Lambda
                || expression instanceof Typed.Cocase;
    }

    /** The forms that have their consumer at their leaves. */
    private Command block(Typed expression, Name consumer) {
        if (expression instanceof Typed.If test) {
            return new Command.If(
                    term(test.condition()),
                    deliver(test.whenTrue(), consumer),
                    deliver(test.whenFalse(), consumer),
                    origin(test));
        } else if (expression instanceof Typed.Let let) {
            return let(let, consumer);
        } else if (expression instanceof Typed.Case match) {
            return deliver(match.subject(), matches.match(match, consumer));
        } else if (expression instanceof Typed.Capture capture) {
            names.put(capture.label(), consumer);
            return deliver(capture.body(), consumer);
        }
        throw new IllegalStateException(
                "cannot translate " + expression.getClass().getSimpleName());
    }

    private Command let(Typed.Let let, Name consumer) {
        Type place = types.of(let.variable().place);
        Name name = bind(let.variable(), place);
        Term rest = new Term.Mu(name, deliver(let.body(), consumer));
        return name.discipline() == Discipline.VALUE
                ? deliver(let.value(), rest)
                : new Command.Cut(fill(let.value(), place), rest, origin(let));
    }

    /** Filling a place: by value {@code e}; else {@code delay[S](e)}, or just a variable that is held at S. */
    Term fill(Typed expression, Type place) {
        Holding holding = Holding.of(place);
        Name variable = expression instanceof Typed.Use use ? names.get(use.variable()) : null;
        if (holding.form() == Holding.Form.PLAIN) {
            return term(expression);
        }
        if (holding.form() == Holding.Form.BARE) {
            return variable != null ? variable : matches.lambda((Typed.Lambda) expression);
        }
        Term held = variable != null && Holding.of(variable.type()).strategy() == holding.strategy()
                ? variable
                : Shifting.delay(holding.strategy(), term(expression));
        return holding.form() == Holding.Form.WRAPPED ? Shifting.wrap(held) : held;
    }

    /** Whether an expression must be evaluated and unwrapped before it can fill a place. */
    boolean needsOpening(Typed expression, Type place) {
        boolean bare = expression instanceof Typed.Lambda
                || (expression instanceof Typed.Use use
                        && isBare(names.get(use.variable()).type()));
        return isBare(place) && !bare;
    }

    static boolean isBare(Type type) {
        return type.kind() == Discipline.NAME && Holding.of(type).form() == Holding.Form.BARE;
    }

    Name bind(Holder variable, Type type) {
        Name name = variable.name(type);
        names.put(variable, name);
        return name;
    }

    static Origin origin(Typed expression) {
        return Spans.origin(expression.node());
    }
}
