package org.dual.lang.lambdamu;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.scoping.Scopes;
import org.dual.lang.source.Cancellation;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Origin;
import org.dual.lang.source.Span;
import org.dual.lang.sugar.Binder;
import org.dual.lang.sugar.Cmd;
import org.dual.lang.sugar.Declared;
import org.dual.lang.sugar.Expander;
import org.dual.lang.sugar.Expr;
import org.dual.lang.sugar.Pat;
import org.dual.lang.sugar.Site;
import org.dual.lang.sugar.XtorUse;
import org.dual.lang.syntax.CallCommand;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.XtorDeclaration;
import org.eclipse.emf.ecore.EObject;

/** Turns files of the sub-language into an untyped program at one discipline. A placeholder stands where an error is. */
final class Elaborator implements Declared, Cmd.Cases<Command>, Expr.Cases<Term> {
    /** An argument that is no (co)value, and what it is an argument of. */
    record Unfocused(EObject syntax, Side side, String holder) {}

    private static final Pattern HEAD = Pattern.compile("[^\\s(.]+(?=\\()");

    private final Connectives connectives;
    private final Type erased;
    private final Map<Binder, Name> names = new HashMap<>();
    private final Map<EObject, Name> written = new HashMap<>();
    private final Map<DefDeclaration, Signature> signatures = new HashMap<>();
    private final List<Definition> definitions = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Unfocused> unfocused = new ArrayList<>();

    Elaborator(List<SourceFile> files, Discipline strategy) {
        connectives = Connectives.at(strategy);
        erased = Erased.of(strategy);
        for (SourceFile file : files) {
            for (Declaration declaration : file.getDeclarations()) {
                Cancellation.check();
                DefDeclaration definition = (DefDeclaration) declaration;
                Signature signature = signature(definition);
                Expander expander = new Expander(this, definition.getParameters(), signature, this::reportAtHead);
                for (int i = 0; i < signature.parameters().size(); i++) {
                    bind(expander.parameters().get(i), signature.parameters().get(i));
                }
                definitions.add(
                        new Definition(signature, expander.body(definition).accept(this)));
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

    @Override
    public Optional<Signature> callee(Reference reference) {
        return Optional.of(signature((DefDeclaration) reference.getTarget()));
    }

    @Override
    public Optional<Xtor> xtor(XtorDeclaration declaration, EObject use) {
        return Optional.empty();
    }

    private Signature signature(DefDeclaration definition) {
        return signatures.computeIfAbsent(
                definition,
                unseen -> new Signature(
                        definition.getName(),
                        List.of(),
                        Lists.map(
                                definition.getParameters(),
                                given -> Name.written(
                                        given.getName(), given.isOut() ? Side.CONSUMER : Side.PRODUCER, erased))));
    }

    @Override
    public Command cut(Cmd.Cut cut) {
        return Command.Cut.of(
                cut.first().accept(this), cut.second().accept(this), cut.site().origin());
    }

    @Override
    public Command call(Cmd.Call call) {
        List<Term> arguments = Lists.map(
                call.arguments(),
                argument -> argument.site().node() instanceof CallCommand sequence
                        ? argument(argument, sequence.getCall(), "what follows `;`")
                        : argument(argument, argument.site().node(), "an argument of `" + call.callee() + "`"));
        return new Command.Call(call.callee(), List.of(), arguments, call.site().origin());
    }

    @Override
    public Command conditional(Cmd.If test) {
        throw new IllegalStateException("λμμ̃ has no `if`");
    }

    @Override
    public Command broken(Cmd.Broken broken) {
        return new Command.Cut(Name.fresh(Side.PRODUCER, erased), Name.fresh(Side.CONSUMER, erased), Origin.NONE);
    }

    @Override
    public Term broken(Expr.Broken broken) {
        return Name.fresh(broken.side(), erased);
    }

    @Override
    public Term variable(Expr.Use use) {
        return names.get(use.binder());
    }

    @Override
    public Term constant(Expr.Constant constant) {
        throw new IllegalStateException("λμμ̃ has no literals");
    }

    @Override
    public Term annotated(Expr.Annotated annotated) {
        throw new IllegalStateException("λμμ̃ has no annotations");
    }

    @Override
    public Term abstraction(Expr.Mu mu) {
        return new Term.Mu(bind(mu.binder()), mu.body().accept(this));
    }

    @Override
    public Term structure(Expr.Structure structure) {
        Xtor xtor = own(structure.xtor());
        List<Term> arguments = Lists.map(structure.arguments(), argument -> {
            String part = argument.side().pick("the argument", "the tail") + " of a call stack";
            return argument(argument, argument.site().node(), xtor.side().pick("the content of `" + xtor + "`", part));
        });
        return new Term.Structure(xtor, erased, List.of(), arguments);
    }

    @Override
    public Term match(Expr.Match match) {
        Side side = match.side();
        Map<Xtor, Branch> branches = new LinkedHashMap<>();
        for (Pat.Clause clause : match.clauses()) {
            if (!(clause.pattern() instanceof Pat.Shape shape)) {
                return Name.fresh(side, erased);
            }
            List<Name> binders = Lists.map(shape.parts(), part -> bind(((Pat.Bind) part).binder()));
            Branch branch = new Branch(
                    own(shape.xtor()), List.of(), binders, clause.body().accept(this));
            if (branches.putIfAbsent(branch.xtor(), branch) != null) {
                report(Code.UNREACHABLE, shape.site(), "this branch is never reached");
            }
        }
        for (Xtor xtor : connectives.on(side.flip()).xtors()) {
            if (!branches.containsKey(xtor)) {
                String pattern = side.pick("_ . _", xtor + "(_)");
                report(Code.MISSING_PATTERN, match.site(), "this match does not cover `" + pattern + "`");
            }
        }
        return new Term.Match(side, erased, List.copyOf(branches.values()));
    }

    @Override
    public Term hole(Expr.Wanted hole) {
        EObject node = hole.site().node();
        String scope = Scopes.localsAt(node, Namespace.VALUES).values().stream()
                .map(written::get)
                .filter(Objects::nonNull)
                .map(name -> name.side().pick("", "out ") + name)
                .collect(Collectors.joining(", "));
        diagnostics.add(new Diagnostic(
                        Code.HOLE,
                        Spans.of(node),
                        "this hole wants a " + hole.side().noun())
                .withHelp(scope.isEmpty() ? "no variable is in scope" : "in scope: " + scope));
        return Name.fresh(hole.side(), erased);
    }

    private Term argument(Expr argument, EObject syntax, String holder) {
        Term term = argument.accept(this);
        if (!Values.isSubstitutable(term)) {
            unfocused.add(new Unfocused(Parentheses.outermost(syntax), term.side(), holder));
        }
        return term;
    }

    /** This strategy's copy of a core xtor. */
    private Xtor own(XtorUse core) {
        return connectives.on(core.model().side()).xtor(core.model().index());
    }

    private Name bind(Binder binder) {
        return bind(
                binder,
                binder.written().isPresent()
                        ? Name.written(binder.text(), binder.side(), erased)
                        : new Name(binder.text(), binder.side(), erased));
    }

    private Name bind(Binder binder, Name name) {
        names.put(binder, name);
        binder.written().ifPresent(variable -> written.put(variable, name));
        return name;
    }

    private void report(Code code, Site site, String message) {
        diagnostics.add(new Diagnostic(code, Spans.of(site.node()), message));
    }

    /** The error of a call stands on its name, as does that of an injection with too many parts. */
    private void reportAtHead(Diagnostic error) {
        Span whole = error.span();
        Matcher call = HEAD.matcher(whole.text());
        boolean injection = error.code() == Code.WRONG_SIDE && whole.text().matches("(?s)in[lr]\\(.*");
        Span span = !injection && call.lookingAt()
                ? new Span(whole.source(), whole.start(), whole.start() + call.end())
                : whole;
        diagnostics.add(new Diagnostic(error.code(), span, error.message(), error.help(), error.fixes()));
    }
}
