package org.dual.lang.lambdamu;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Values;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.scoping.Scopes;
import org.dual.lang.source.Cancellation;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Origin;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.Abstraction;
import org.dual.lang.syntax.CallCommand;
import org.dual.lang.syntax.CallStack;
import org.dual.lang.syntax.CommandSyntax;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.ConstructionPattern;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.Hole;
import org.dual.lang.syntax.LetCommand;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.PatternSyntax;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.StackPattern;
import org.dual.lang.syntax.Tuple;
import org.dual.lang.syntax.TuplePattern;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.VariablePattern;
import org.eclipse.emf.ecore.EObject;

/**
 * Turns files of the sub-language into an untyped program at one discipline, checking sides and arities.
 * Where it reports an error, a placeholder takes the place of the term.
 */
final class Elaborator {
    /** An argument that is no (co)value, and what it is an argument of. */
    record Unfocused(Expression syntax, Side side, String holder) {}

    private final Connectives connectives;
    private final Type erased;
    private final Map<Variable, Name> names = new HashMap<>();
    private final Map<DefDeclaration, Signature> signatures = new HashMap<>();
    private final List<Definition> definitions = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Unfocused> unfocused = new ArrayList<>();

    Elaborator(List<SourceFile> files, Discipline strategy) {
        connectives = Connectives.at(strategy);
        erased = Erased.of(strategy);
        for (SourceFile file : files) {
            for (Declaration declaration : file.getDeclarations()) {
                DefDeclaration definition = (DefDeclaration) declaration;
                definitions.add(new Definition(signature(definition), command(definition.getBody())));
            }
        }
    }

    /** As written: not focused. */
    Program program() {
        return new Program(connectives.both(), List.copyOf(definitions), true, true);
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    List<Unfocused> unfocused() {
        return unfocused;
    }

    private Signature signature(DefDeclaration definition) {
        return signatures.computeIfAbsent(
                definition,
                unseen -> new Signature(
                        definition.getName(), List.of(), Lists.map(definition.getParameters(), this::bindAsDeclared)));
    }

    private Command command(CommandSyntax syntax) {
        Cancellation.check();
        Origin origin = Spans.origin(syntax);
        if (syntax instanceof CutCommand cut) {
            return new Command.Cut(
                    term(cut.getProducer(), Side.PRODUCER), term(cut.getConsumer(), Side.CONSUMER), origin);
        }
        if (syntax instanceof LetCommand let) {
            Name name = bindAsDeclared(let.getVariable());
            return Command.Cut.let(name, term(let.getValue(), name.side()), command(let.getBody()), origin);
        }
        CallCommand call = (CallCommand) syntax;
        if (call.getNext() == null) {
            return call(call.getCall(), Optional.empty(), origin);
        }
        Term next = new Term.Mu(new Name(Name.WILDCARD, Side.PRODUCER, erased), command(call.getNext()));
        noteIfUnfocused(next, call.getCall(), "what follows `;`");
        return call(call.getCall(), Optional.of(next), origin);
    }

    /** A call, with the last argument that its place supplies, if any. */
    private Command call(Reference syntax, Optional<Term> last, Origin origin) {
        if (!(syntax.getTarget() instanceof DefDeclaration definition)) {
            report(
                    Code.NOT_CALLABLE,
                    Spans.name(syntax),
                    "`" + Spans.name(syntax).text()
                            + "` is no definition, so it cannot be called; a function is cut against a stack `v . e`");
            return placeholder();
        }
        Signature callee = signature(definition);
        List<Name> parameters = callee.parameters();
        int given = syntax.getArguments().size();
        if (given + (last.isPresent() ? 1 : 0) != parameters.size()) {
            report(
                    Code.ARITY,
                    Spans.name(syntax),
                    "`" + callee + "` has " + parameters.size() + " parameter"
                            + (parameters.size() == 1 ? "" : "s") + " but is given " + given
                            + (last.isPresent() ? "; here it must be one argument short" : ""));
            return placeholder();
        }
        List<Term> arguments = new ArrayList<>();
        for (int i = 0; i < given; i++) {
            arguments.add(argument(
                    syntax.getArguments().get(i), parameters.get(i).side(), "an argument of `" + callee + "`"));
        }
        if (last.isPresent() && last.get().side() != Lists.last(parameters).side()) {
            report(
                    Code.WRONG_SIDE,
                    Spans.name(syntax),
                    "here the last parameter of `" + callee + "` must be "
                            + last.get().side().pick("an input", "an output"));
        }
        last.ifPresent(arguments::add);
        return new Command.Call(callee, List.of(), List.copyOf(arguments), origin);
    }

    private Term term(Expression syntax, Side wanted) {
        Term term = termOfAnySide(syntax, wanted);
        if (term.side() == wanted) {
            return term;
        }
        String subject = term instanceof Name ? "`" + term + "`" : "this";
        report(
                Code.WRONG_SIDE,
                Spans.of(syntax),
                "expected a " + wanted.noun() + ", but " + subject + " is a "
                        + term.side().noun());
        return Name.fresh(wanted, erased);
    }

    private Term termOfAnySide(Expression syntax, Side wanted) {
        if (syntax instanceof Reference reference) {
            if (reference.getTarget() instanceof Variable variable && !reference.isApplied()) {
                return names.get(variable);
            }
            Name rest = Name.fresh(wanted.flip(), erased);
            return new Term.Mu(rest, call(reference, Optional.of(rest), Spans.origin(reference)));
        }
        if (syntax instanceof Abstraction mu) {
            Name binder = bind(mu.getVariable(), mu.isConsumer() ? Side.PRODUCER : Side.CONSUMER);
            return new Term.Mu(binder, command(mu.getBody()));
        }
        if (syntax instanceof CallStack stack) {
            Term argument = argument(stack.getArgument(), Side.PRODUCER, "the argument of a call stack");
            Term rest = argument(stack.getRest(), Side.CONSUMER, "the tail of a call stack");
            return new Term.Structure(connectives.function().xtor(0), erased, List.of(), List.of(argument, rest));
        }
        if (syntax instanceof Construction injection && holdsOne(injection, injection.getArguments())) {
            Xtor xtor = injection(injection.getCoreXtor());
            Term content = argument(injection.getArguments().get(0), Side.PRODUCER, "the content of `" + xtor + "`");
            return new Term.Structure(xtor, erased, List.of(), List.of(content));
        }
        if (syntax instanceof Tuple parentheses) {
            return term(parentheses.getArguments().get(0), wanted);
        }
        if (syntax instanceof Hole hole) {
            reportHole(hole, wanted);
        }
        return syntax instanceof MatchExpression match ? match(match) : Name.fresh(wanted, erased);
    }

    private Term argument(Expression syntax, Side side, String holder) {
        Term term = term(syntax, side);
        noteIfUnfocused(term, syntax, holder);
        return term;
    }

    private void noteIfUnfocused(Term term, Expression syntax, String holder) {
        if (!Values.isSubstitutable(term)) {
            unfocused.add(new Unfocused(syntax, term.side(), holder));
        }
    }

    private Term match(MatchExpression syntax) {
        Side side = syntax.isCocase() ? Side.PRODUCER : Side.CONSUMER;
        Map<Xtor, Branch> branches = new LinkedHashMap<>();
        for (MatchClause clause : syntax.getClauses()) {
            Branch branch = branch(clause);
            if (branch.xtor().side() == side) {
                report(
                        Code.WRONG_SIDE,
                        Spans.of(clause.getPattern()),
                        side.pick(
                                "a cocase matches a call stack `x . a`; injections are matched by case",
                                "a case matches inl and inr; a call stack is matched by cocase"));
                return Name.fresh(side, erased);
            }
            if (branches.putIfAbsent(branch.xtor(), branch) != null) {
                report(Code.UNREACHABLE, Spans.of(clause.getPattern()), "this branch is never reached");
            }
        }
        for (Xtor xtor : connectives.on(side.flip()).xtors()) {
            if (!branches.containsKey(xtor)) {
                String pattern = side.pick("_ . _", xtor + "(_)");
                report(Code.MISSING_PATTERN, Spans.of(syntax), "this match does not cover `" + pattern + "`");
            }
        }
        return new Term.Match(side, erased, List.copyOf(branches.values()));
    }

    private Branch branch(MatchClause clause) {
        PatternSyntax pattern = withoutParentheses(clause.getPattern());
        if (pattern instanceof StackPattern stack) {
            List<Name> binders =
                    List.of(bind(stack.getArgument(), Side.PRODUCER), bind(stack.getRest(), Side.CONSUMER));
            return new Branch(connectives.function().xtor(0), List.of(), binders, command(clause.getBody()));
        }
        ConstructionPattern injection = (ConstructionPattern) pattern;
        holdsOne(injection, injection.getParts());
        List<Name> binders = Lists.map(injection.getParts(), part -> bind(part, Side.PRODUCER));
        return new Branch(injection(injection.getCoreXtor()), List.of(), binders, command(clause.getBody()));
    }

    private static PatternSyntax withoutParentheses(PatternSyntax pattern) {
        return pattern instanceof TuplePattern tuple
                ? withoutParentheses(tuple.getParts().get(0))
                : pattern;
    }

    private Xtor injection(String text) {
        return connectives.sum().xtor(text.equals("inl") ? 0 : 1);
    }

    private boolean holdsOne(EObject injection, List<?> parts) {
        if (parts.size() != 1) {
            report(Code.ARITY, Spans.name(injection), "an injection has 1 field but is given " + parts.size());
        }
        return parts.size() == 1;
    }

    private Name bindAsDeclared(Variable variable) {
        return bind(variable, variable.isOut() ? Side.CONSUMER : Side.PRODUCER);
    }

    private Name bind(PatternSyntax part, Side side) {
        return bind(((VariablePattern) withoutParentheses(part)).getVariable(), side);
    }

    private Name bind(Variable variable, Side side) {
        return names.computeIfAbsent(variable, unseen -> new Name(variable.getName(), side, erased));
    }

    private void reportHole(Hole hole, Side wanted) {
        String scope = Scopes.localsAt(hole, Namespace.VALUES).values().stream()
                .map(names::get)
                .filter(Objects::nonNull)
                .map(name -> name.side().pick("", "out ") + name)
                .collect(Collectors.joining(", "));
        diagnostics.add(new Diagnostic(Code.HOLE, Spans.of(hole), "this hole wants a " + wanted.noun())
                .withHelp(scope.isEmpty() ? "no variable is in scope" : "in scope: " + scope));
    }

    private Command placeholder() {
        return new Command.Cut(Name.fresh(Side.PRODUCER, erased), Name.fresh(Side.CONSUMER, erased), Origin.NONE);
    }

    private void report(Code code, Span span, String message) {
        diagnostics.add(new Diagnostic(code, span, message));
    }
}
