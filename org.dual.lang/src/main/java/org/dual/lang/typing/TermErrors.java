package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.scoping.Scopes;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Spelling;
import org.dual.lang.sugar.XtorUse;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.ConstructionPattern;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.Lambda;
import org.dual.lang.syntax.Variable;
import org.eclipse.emf.ecore.EObject;

/** The messages for holes, open disciplines and the types in patterns. */
final class TermErrors {
    private static final int MOST_NAMES = 20;

    private TermErrors() {}

    static Diagnostic mixedPatterns(EObject pattern, Object first, Object second) {
        return new Diagnostic(
                        Code.TYPE_MISMATCH,
                        Spans.of(pattern),
                        "`" + second + "` here and `" + first + "` before belong to different types")
                .withHelp("even without types, a match is on the xtors of one declaration");
    }

    static Diagnostic hiddenArity(EObject node, XtorUse form) {
        Xtor xtor = form.model();
        return new Diagnostic(
                        Code.ARITY,
                        Spans.name(node),
                        "`" + xtor + "` hides " + Spelling.count(xtor.hidden().size(), "type") + ", but has "
                                + form.brackets().size())
                .withHelp(
                        "the brackets hold only an xtor's own type parameters; those of its type are always inferred");
    }

    static Diagnostic openDiscipline(EObject node) {
        String choices = ", with `+`, `-`, `need` or `coneed`: ";
        if (node instanceof CutCommand) {
            return new Diagnostic(
                            Code.OPEN_DISCIPLINE,
                            Spans.of(node),
                            "nothing tells the discipline of this cut, which decides what it does")
                    .withHelp("annotate it" + choices + "`<… | + | …>`");
        }
        if (!(node instanceof Variable || node instanceof ConstructionPattern || isShift(node))) {
            EObject result = node instanceof Lambda lambda ? lambda.getBody() : node;
            return new Diagnostic(
                            Code.OPEN_DISCIPLINE,
                            Spans.of(result),
                            "nothing tells the discipline of this producer, which decides what runs")
                    .withHelp("annotate it" + choices + "`(… : +)`");
        }
        String name = Spans.name(node).text();
        return new Diagnostic(
                        Code.OPEN_DISCIPLINE,
                        Spans.name(node),
                        "nothing tells the discipline of `" + name + "`, which decides what runs")
                .withHelp("annotate it" + choices + "`" + name + (node instanceof Variable ? " : +`" : "[+](…)`"));
    }

    private static boolean isShift(EObject node) {
        return node instanceof Construction built && built.getCoreXtor() != null && built.isApplied();
    }

    static Diagnostic hole(EObject hole, Facts facts) {
        Typing wanted = facts.typing(hole).orElseThrow();
        String discipline = wanted.discipline()
                .map(known -> " (discipline `" + known + "`)")
                .orElse("");
        List<String> names = new ArrayList<>();
        Scopes.localsAt(hole, Namespace.VALUES).forEach((name, binder) -> {
            if (names.size() <= MOST_NAMES) {
                facts.typing(binder)
                        .ifPresent(typing -> names.add(typing.side().pick("", "out ") + name + ": " + typing.type()));
            }
        });
        if (names.size() > MOST_NAMES) {
            names.set(MOST_NAMES, "…");
        }
        return new Diagnostic(
                        Code.HOLE,
                        Spans.of(hole),
                        "this hole wants a " + wanted.side().noun()
                                + (wanted.isOpen() ? " of any type" : " of type `" + wanted.type() + "`") + discipline)
                .withHelp(names.isEmpty() ? "no variable is in scope" : "in scope:\n" + String.join("\n", names));
    }
}
