package org.dual.lang.functional;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.Place;
import org.dual.lang.functional.types.TypeText;
import org.dual.lang.hm.Clash;
import org.dual.lang.hm.Monotype;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Library;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Fix;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.DestructorCall;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.FunctionCall;
import org.dual.lang.syntax.Lambda;
import org.dual.lang.syntax.LambdaParameter;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.PatternSyntax;
import org.dual.lang.syntax.PlaceType;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.Sign;
import org.dual.lang.syntax.TypeTarget;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;

/** The error of an expression or a pattern whose type is not the expected one. */
final class TypeMismatch {
    private static final int LONGEST_EXCERPT = 40;

    private final BodyInference inference;
    private final EObject node;
    private final Expectation expected;
    private final Monotype found;
    private final TypeText text;

    TypeMismatch(BodyInference inference, EObject node, Expectation expected, Monotype found) {
        this.inference = inference;
        this.node = node;
        this.expected = expected;
        this.found = found;
        this.text = inference.text();
    }

    Diagnostic explain(Clash clash) {
        Span span = Spans.of(node);
        String subject = node instanceof PatternSyntax
                ? "this pattern"
                : node instanceof Reference use && !use.isApplied() ? "`" + span.text() + "`" : "this";
        String has = text.of(found);
        String wanted = text.of(expected.type);
        Code code = clash.reason() == Clash.Reason.ESCAPE ? Code.ESCAPING_TYPE : Code.TYPE_MISMATCH;
        Diagnostic error =
                new Diagnostic(code, span, subject + " has the type `" + has + "`, but `" + wanted + "` is expected");
        if (expected.reason.isPresent()) {
            error = error.withHelp(expected.reason.get().apply(text));
        }
        for (Object cause : new LinkedHashSet<>(clash.causes())) {
            error = withCause(error, cause, node);
        }
        return switch (clash.reason()) {
            case INFINITE ->
                error.withHelp("the type would have to contain itself; a recursive type is declared with `data`");
            case ESCAPE ->
                error.withHelp("a local definition's type variable cannot be the type of something from outside it");
            case DIFFERENT -> advised(error, clash, has.equals(wanted));
        };
    }

    /** Adds where inference first learned a type, unless that is the node itself or around it. */
    static Diagnostic withCause(Diagnostic error, Object cause, EObject node) {
        if (!(cause instanceof EObject place)
                || EcoreUtil.isAncestor(place, node)
                || EcoreUtil.isAncestor(node, place)) {
            return error;
        }
        Span span = Spans.of(place);
        String excerpt = span.text().lines().findFirst().orElse("");
        boolean whole = excerpt.length() == span.text().length() && excerpt.length() <= LONGEST_EXCERPT;
        String shown = whole
                ? excerpt
                : excerpt.codePoints()
                                .limit(LONGEST_EXCERPT)
                                .mapToObj(Character::toString)
                                .collect(Collectors.joining())
                        + "…";
        String file = span.source() == error.span().source()
                ? ""
                : " of " + span.source().name();
        return error.withHelp("a type here was inferred from `" + shown + "` on line " + span.line() + ", column "
                + span.column() + file);
    }

    private Diagnostic advised(Diagnostic error, Clash clash, boolean alike) {
        Object wanted = clash.expected().former();
        Object has = clash.found().former();
        if (wanted instanceof Discipline expected && has instanceof Discipline found) {
            return aboutStrategies(error.withHelp("they differ in a place, which is by " + found.strategy()
                    + " and is expected by " + expected.strategy()));
        }
        if (wanted instanceof Head one
                && has instanceof Head other
                && one.text().equals(other.text())) {
            return twoOfOneName(error, other, one);
        }
        if (clash.expected().isVariable() || clash.found().isVariable()) {
            return error.withHelp(
                    alike
                            ? "these are the type variables of two definitions; give each all its types, and they may call each other"
                            : "a declared type variable stands for any type that a caller chooses");
        }
        if (Monotypes.isFunction(clash.expected()) && Monotypes.isFunction(clash.found())) {
            return error.withHelp("a function takes all its arguments at once, so their number is part of its type")
                    .withHelp("one of two arguments is written `\\x, y => …`, and its type `(A, B) -> C`");
        }
        if (Monotypes.isFunction(found) && inference.solver.couldUnify(expected.type, Monotypes.result(found))) {
            return error.withHelp("it is a function; call it, with its arguments in parentheses");
        }
        if (wanted == Primitive.INT && clash.causes().stream().anyMatch(this::isOperatorElsewhere)) {
            return error.withHelp("an operator works on one type, which is `Int` unless its definition says otherwise;"
                    + " write the type on a parameter there");
        }
        return conversion(has, wanted).map(error::withHelp).orElse(error);
    }

    private boolean isOperatorElsewhere(Object cause) {
        return cause instanceof Operation operation
                && EcoreUtil.getRootContainer(operation) == EcoreUtil.getRootContainer(node)
                && EcoreUtil2.getContainerOfType(operation, Declaration.class) instanceof DefDeclaration def
                && FileCopy.fileOf(def) != null
                && !EcoreUtil.isAncestor(def, node);
    }

    private Diagnostic twoOfOneName(Diagnostic mismatch, Head has, Head wanted) {
        Diagnostic error = mismatch.withHelp("these are two types of one name: one is " + originOf(has)
                + ", and the expected one " + originOf(wanted));
        String strict = "from " + Library.PREFIX + has.text().toLowerCase(Locale.ROOT);
        String base = "from " + Library.PREFIX + Library.BASE + " ";
        if (originOf(has).equals(strict)
                && originOf(wanted).startsWith(base)
                && has.text().matches("List|Option")) {
            return error.withHelp("`fromStrict" + has.text() + "(…)` converts it");
        }
        if (originOf(has).startsWith(base)
                && originOf(wanted).equals(strict)
                && has.text().matches("List|Option")) {
            return error.withHelp("`toStrict" + has.text() + "(…)` converts it");
        }
        return error;
    }

    private Optional<String> conversion(Object has, Object wanted) {
        if (wanted == Primitive.STRING && has instanceof Primitive && has == found.former()) {
            return Optional.of("`show(…)` makes a `String` of it");
        }
        if (wanted == Primitive.STRING && isList(has) && node.eContainer() instanceof Operation) {
            return Optional.of("lists are joined by `append(xs, ys)`, with the `append` of \"std:base\"");
        }
        if (has == Primitive.STRING && isList(wanted)) {
            return Optional.of(
                    "a `String` is no list; \"std:base\" has `stringLength(s)`, `split(\"\", s)` and `words(s)`");
        }
        boolean numbers = (has == Primitive.INT && wanted == Primitive.FLOAT)
                || (has == Primitive.FLOAT && wanted == Primitive.INT);
        return Optional.of("a `Float` is written `1.0`; `toFloat` and `truncate` of \"std:math\" convert")
                .filter(help -> numbers);
    }

    private static boolean isList(Object former) {
        return former instanceof Head head && head.text().equals("List");
    }

    private String originOf(Head head) {
        for (FileCopy copy : inference.files.copies) {
            for (Declaration declaration : copy.file.getDeclarations()) {
                Head declared = copy.functional || !(declaration instanceof TypeTarget type)
                        ? copy.heads.get(declaration)
                        : inference.files.host.facts().head(type).orElse(null);
                if (declared == head) {
                    return "from " + Spans.sourceOf(copy.file).name()
                            + (copy.functional ? " by " + copy.strategy.strategy() : "");
                }
            }
        }
        return "built in";
    }

    /** A new function or pair around the old one has the places that its context asks for. */
    private Diagnostic aboutStrategies(Diagnostic mismatch) {
        Diagnostic error = mismatch;
        boolean function = Monotypes.isFunction(found);
        if (node instanceof Lambda lambda
                && lambda.getParameters().stream()
                        .map(LambdaParameter::getType)
                        .anyMatch(type -> type instanceof Sign || type instanceof PlaceType)) {
            error = error.withHelp("a parameter with no strategy written on it takes the one that is asked of it");
        }
        if (!(node instanceof Expression) || !(function || Monotypes.isPair(found))) {
            return error;
        }
        List<Place> loose =
                Lists.map(Monotypes.places(found), place -> new Place(inference.solver.constant(), place.type()));
        Monotype rebuilt = function
                ? Monotypes.function(loose, Monotypes.result(found))
                : Monotypes.pair(loose.get(0), loose.get(1));
        if (!inference.solver.couldUnify(expected.type, rebuilt)) {
            return error;
        }
        String names =
                String.join(", ", FunctionalErrors.unusedNames(error.span().text(), loose.size()));
        boolean atom = node instanceof Reference || node instanceof FunctionCall || node instanceof DestructorCall;
        String before = function ? "\\" + names + " => " + (atom ? "" : "(") : "let (" + names + ") = ";
        String after = function ? (atom ? "" : ")") + "(" + names + ")" : " in (" + names + ")";
        String written = before
                + (node instanceof Reference use && !use.isApplied()
                        ? error.span().text()
                        : "…")
                + after;
        boolean operand = node.eContainer() instanceof Operation;
        return error.withHelp("write `" + written + "`, which takes the strategy that is asked of it")
                .withFix(Fix.surround(
                        "Change to " + written,
                        error.span(),
                        (operand ? "(" : "") + before,
                        after + (operand ? ")" : "")));
    }
}
