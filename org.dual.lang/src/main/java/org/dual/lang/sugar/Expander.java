package org.dual.lang.sugar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.CommandSyntax;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.Variable;
import org.eclipse.emf.ecore.EObject;

/** Expands the bodies of one definition or law. */
public final class Expander {
    final Declared declared;
    final CommandSugar commands = new CommandSugar(this);
    final TermSugar terms = new TermSugar(this);
    final CallSugar calls = new CallSugar(this);
    final StructureSugar structures = new StructureSugar(this);
    final MatchSugar matches = new MatchSugar(this);

    private final Consumer<Diagnostic> errors;
    private final Map<EObject, Binder> binders = new HashMap<>();
    private final List<Binder> parameters = new ArrayList<>();
    private final Set<Object> blamed = new HashSet<>();
    private int muted;

    /** The signature has the written parameters, and then the one that {@code : A = v} adds. */
    public Expander(Declared declared, List<Variable> written, Signature signature, Consumer<Diagnostic> errors) {
        this.declared = declared;
        this.errors = errors;
        for (Name parameter : signature.parameters()) {
            parameters.add(
                    parameters.size() < written.size()
                            ? bind(written.get(parameters.size()), parameter.side())
                            : Binder.made(parameter.text(), parameter.side()));
        }
    }

    /** One for each parameter of the signature. */
    public List<Binder> parameters() {
        return Collections.unmodifiableList(parameters);
    }

    /** {@code def f(…): A = v} is {@code def f(…, out result: A) = <v || result>}. */
    public Cmd body(DefDeclaration definition) {
        return definition.getResultType() == null
                ? command(definition.getBody())
                : commands.give(definition.getResult(), Lists.last(parameters));
    }

    public Cmd command(CommandSyntax command) {
        return commands.expand(command);
    }

    Binder bind(Variable variable, Side side) {
        Binder binder = new Binder(variable, variable == null ? Name.WILDCARD : variable.getName(), side);
        if (variable != null) {
            binders.put(variable, binder);
        }
        return binder;
    }

    /** Empty for a name of a broken pattern, and for one that was used on the wrong side before. */
    Optional<Binder> binder(EObject variable) {
        return Optional.ofNullable(binders.get(variable));
    }

    /** A name that was used on the wrong side may be declared so, and its other uses then say nothing new. */
    void distrust(EObject variable) {
        binders.remove(variable);
    }

    void report(Diagnostic diagnostic) {
        if (muted == 0) {
            errors.accept(diagnostic);
        }
    }

    /** Reports only the first of the errors that have one cause. */
    void reportOnce(Object cause, Diagnostic error) {
        if (blamed.add(cause)) {
            report(error);
        }
    }

    /** The parts of a term whose own error has been reported. Which sides they should have is not known. */
    List<Expr> loosely(List<Expression> parts) {
        muted++;
        List<Expr> expanded =
                Lists.map(parts, part -> terms.expand(part, terms.sideOf(part).orElse(Side.PRODUCER)));
        muted--;
        return expanded;
    }

    Expr broken(EObject node, Side side, List<Expression> parts) {
        return new Expr.Broken(Site.written(node), side, loosely(parts));
    }

    Expr refuse(Diagnostic error, EObject node, Side side, List<Expression> parts) {
        report(error);
        return broken(node, side, parts);
    }
}
