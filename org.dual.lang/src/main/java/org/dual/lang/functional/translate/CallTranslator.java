package org.dual.lang.functional.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeSubstitution;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.Place;
import org.dual.lang.functional.types.TypeTable;
import org.dual.lang.hm.Monotype;
import org.dual.lang.source.Origin;

/** Translates what fills places from left to right: calls, constructors and destructors. */
final class CallTranslator {
    private final Translator translator;

    CallTranslator(Translator translator) {
        this.translator = translator;
    }

    Command call(Typed.Call call, Term consumer) {
        Callee callee = call.callee();
        Signature signature = callee.signature;
        List<Monotype> own = call.typeArguments().isEmpty() ? callee.scheme.variables() : call.typeArguments();
        // What never returns has a type variable for its result, which its signature lacks.
        List<Monotype> all = Lists.concat(callee.inherited, own)
                .subList(0, signature.typeParameters().size());
        List<Type> typeArguments = Lists.<Monotype, Type>map(all, translator.types::of);
        TypeSubstitution instance = TypeSubstitution.of(signature.typeParameters(), typeArguments);
        List<Term> captured = Lists.map(List.copyOf(callee.captured), translator.names::get);
        List<Name> parameters = signature.parameters();
        List<Type> places =
                Lists.map(parameters.subList(captured.size(), parameters.size()), name -> instance.apply(name.type()));
        return invoke(
                call,
                call.arguments(),
                places,
                consumer,
                terms -> new Command.Call(
                        signature, typeArguments, Lists.concat(captured, terms), Translator.origin(call)));
    }

    Command operate(Typed.Operate operation, Term consumer) {
        List<Term> operands = Lists.map(operation.operands(), translator::term);
        Type type = translator.types.of(operation.operands().get(0).type());
        Origin origin = Translator.origin(operation);
        Builtin builtin = operation.builtin();
        Optional<Primitive> primitive = Primitive.of(type);
        if (primitive.isPresent()) {
            Signature row = builtin.at(primitive.get()).orElseThrow().signature();
            return new Command.Call(row, List.of(), Lists.append(operands, consumer), origin);
        }
        if (builtin == Builtin.SHOW) {
            return translator.shared.showing.show(type, operands.get(0), consumer, origin);
        }
        return translator.shared.comparing.compare(builtin == Builtin.EQ, type, operands, consumer, origin);
    }

    /* f(a, b)   is   <f || case { wrap(g) => <g || a . b . unwrap(k)> }> */
    Command apply(Typed.Apply application, Term consumer) {
        Typed function = application.function();
        List<Place> places = Monotypes.places(function.type());
        List<Term> arguments = new ArrayList<>();
        for (Typed argument : application.arguments()) {
            arguments.add(
                    translator.fill(argument, TypeTable.positive(translator.types.of(places.get(arguments.size())))));
        }
        Term stack = Shifting.stack(arguments, consumer);
        Origin origin = Translator.origin(application);
        return translator.needsOpening(function, stack.type())
                ? opened(function, name -> new Command.Cut(name, stack, origin))
                : new Command.Cut(translator.fill(function, stack.type()), stack, origin);
    }

    Term build(Typed.Build build) {
        Type type = translator.types.of(build.type());
        List<Type> places = fieldsOf(build.xtor(), type);
        Function<List<Term>, Term> structure = terms -> new Term.Structure(build.xtor(), type, List.of(), terms);
        if (isDirect(build.arguments(), places)) {
            return structure.apply(filled(build.arguments(), places));
        }
        return Shifting.computed(
                type,
                consumer -> invoke(
                        build,
                        build.arguments(),
                        places,
                        consumer,
                        terms -> new Command.Cut(structure.apply(terms), consumer, Translator.origin(build))));
    }

    /* v#D(a)   is   <v || D(a, k)> */
    Command select(Typed.Select selection, Term consumer) {
        Type type = translator.types.of(selection.subject().type());
        List<Type> places = fieldsOf(selection.xtor(), type);
        Function<List<Term>, Term> request = terms -> new Term.Structure(selection.xtor(), type, List.of(), terms);
        if (isDirect(selection.arguments(), places)) {
            Term asked = request.apply(Lists.append(filled(selection.arguments(), places), consumer));
            return translator.deliver(selection.subject(), asked);
        }
        Name subject = Name.fresh(Side.PRODUCER, type);
        Command rest = invoke(
                selection,
                selection.arguments(),
                places,
                consumer,
                terms -> new Command.Cut(subject, request.apply(terms), Translator.origin(selection)));
        return translator.deliver(selection.subject(), new Term.Mu(subject, rest));
    }

    static List<Type> fieldsOf(Xtor xtor, Type type) {
        return Lists.map(xtor.fieldsAt(type, List.of()), Xtor.Field::type);
    }

    /**
     * Fills the places and, if one is left after the arguments, adds the consumer. Where System CD takes or gives a bare
     * function, the arguments are named first, since a bare function is by name and would not be evaluated in turn.
     */
    private Command invoke(
            Typed whole, List<Typed> arguments, List<Type> places, Term consumer, Function<List<Term>, Command> jump) {
        Function<List<Term>, Command> finish = terms -> {
            if (places.size() == terms.size()) {
                return jump.apply(terms);
            }
            Type result = Lists.last(places);
            if (!Translator.isBare(result)) {
                return jump.apply(Lists.append(terms, consumer));
            }
            Term function = Shifting.computed(result, stack -> jump.apply(Lists.append(terms, stack)));
            return new Command.Cut(Shifting.wrap(function), consumer, Translator.origin(whole));
        };
        return isDirect(arguments, places)
                ? finish.apply(filled(arguments, places))
                : named(arguments, places, List.of(), finish);
    }

    private Command named(
            List<Typed> arguments, List<Type> places, List<Term> done, Function<List<Term>, Command> rest) {
        if (done.size() == arguments.size()) {
            return rest.apply(done);
        }
        Typed argument = arguments.get(done.size());
        Type place = places.get(done.size());
        Function<Term, Command> next = term -> named(arguments, places, Lists.append(done, term), rest);
        if (translator.needsOpening(argument, place)) {
            return opened(argument, next::apply);
        }
        Term term = translator.fill(argument, place);
        if (!(term instanceof Term.Mu || term instanceof Term.Structure)) {
            return next.apply(term);
        }
        Name name = Name.fresh(Side.PRODUCER, place);
        return Command.Cut.let(name, term, next.apply(name), Translator.origin(argument));
    }

    private Command opened(Typed function, Function<Name, Command> rest) {
        return translator.deliver(function, Shifting.opening(translator.types.of(function.type()), "g", rest));
    }

    private boolean isDirect(List<Typed> arguments, List<Type> places) {
        for (int i = 0; i < places.size(); i++) {
            Type place = places.get(i);
            if (i < arguments.size() ? translator.needsOpening(arguments.get(i), place) : Translator.isBare(place)) {
                return false;
            }
        }
        return true;
    }

    private List<Term> filled(List<Typed> arguments, List<Type> places) {
        List<Term> terms = new ArrayList<>(arguments.size());
        for (Typed argument : arguments) {
            terms.add(translator.fill(argument, places.get(terms.size())));
        }
        return terms;
    }
}
