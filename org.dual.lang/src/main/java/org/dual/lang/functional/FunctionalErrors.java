package org.dual.lang.functional;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.functional.translate.Holder;
import org.dual.lang.functional.types.Place;
import org.dual.lang.functional.types.TypeText;
import org.dual.lang.hm.Monotype;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Headers;
import org.dual.lang.scoping.Library;
import org.dual.lang.scoping.NameErrors;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.scoping.Scopes;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Fix;
import org.dual.lang.source.Span;
import org.dual.lang.source.Spelling;
import org.dual.lang.sugar.Declared;
import org.dual.lang.sugar.FormErrors;
import org.dual.lang.syntax.Abstraction;
import org.dual.lang.syntax.CallStack;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.ConstructionPattern;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.FieldDeclaration;
import org.dual.lang.syntax.FunctionCall;
import org.dual.lang.syntax.Hole;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.PlaceType;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.Sequence;
import org.dual.lang.syntax.Sign;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.TypeExpression;
import org.dual.lang.syntax.TypeList;
import org.dual.lang.syntax.XtorDeclaration;
import org.eclipse.emf.ecore.EObject;

/** The messages of functional files, other than those of two types that differ. They use no word of the calculus. */
final class FunctionalErrors {
    static final int LONGEST_TYPE = 300;

    private static final int MOST_NAMES = 12;
    private static final String SYSTEM_CD =
            "they belong to System CD, in a file without `pragma functional` that this one can import";
    private static final String PLACES = "a strategy is written on a parameter, a `let`, a field or a part of a tuple";

    private FunctionalErrors() {}

    static Diagnostic foreign(EObject node, String forms) {
        return new Diagnostic(Code.NOT_FUNCTIONAL, Spans.of(node), "a functional file has no " + forms)
                .withHelp(SYSTEM_CD);
    }

    static Diagnostic foreignExpression(Expression syntax, Declared declared) {
        if (syntax instanceof CallStack stack) {
            Diagnostic error = new Diagnostic(Code.NOT_FUNCTIONAL, Spans.of(syntax), "a functional file has no `.`");
            return FormErrors.asDestructorCall(error, stack, declared)
                    .orElse(error.withHelp(insteadOfDot(stack)).withHelp("the dot makes a call stack of System CD"));
        }
        if (syntax instanceof MatchExpression) {
            return foreign(syntax, "consumers").withHelp("say what is matched: `case x { … }`");
        }
        if (syntax instanceof Abstraction) {
            return foreign(syntax, "commands or consumers").withHelp("`callcc(\\k => …)` names the continuation");
        }
        throw new IllegalStateException("no rule for " + syntax.eClass().getName());
    }

    private static String insteadOfDot(CallStack stack) {
        if (stack.getArgument() instanceof Construction) {
            return "an imported name stands alone, or as `list::map` if its import ends in `as list`";
        }
        return stack.getRest() instanceof Reference field && field.getTarget() == null
                ? "a field of data is taken by a pattern, as in `let Point(x, _) = p in …`, and codata is asked by `p#X`"
                : "a call is `f(x)`, and two functions are composed as `\\x => f(g(x))`";
    }

    static Diagnostic foreignXtor(EObject syntax, String core) {
        return core == null
                ? new Diagnostic(
                                Code.NOT_FUNCTIONAL,
                                Spans.of(syntax),
                                "a constructor takes no types in square brackets")
                        .withHelp("annotate the value, as in `(Nil : List Int)`")
                : new Diagnostic(
                                Code.NOT_FUNCTIONAL,
                                Spans.name(syntax),
                                "a functional file has no core constructors, such as `" + core + "`")
                        .withHelp(SYSTEM_CD)
                        .withHelp(
                                core.matches("fst|snd")
                                        ? "a pair is taken apart by `let (a, b) = p in …`, or by `first` and `second` of \"std:base\""
                                        : "declare a type with `data`");
    }

    static Diagnostic foreignType(TypeExpression syntax) {
        if (syntax instanceof PlaceType || syntax instanceof Sign) {
            return noPlace(syntax);
        }
        Diagnostic error = new Diagnostic(Code.NOT_FUNCTIONAL, Spans.of(syntax), "this is no functional type");
        if (syntax instanceof TypeList list) {
            return error.withHelp(
                    list.getParts().isEmpty()
                            ? "the type of `()` is written `1`"
                            : "a tuple has the type `A * B`; a list in parentheses stands only before `->`");
        }
        return error.withHelp("it belongs to System CD; here types are made by `*`, `->`, `1` and declarations");
    }

    static Diagnostic noPlace(TypeExpression syntax) {
        return new Diagnostic(Code.NOT_FUNCTIONAL, Spans.of(syntax), "only a place has a strategy, and this is none")
                .withHelp(PLACES);
    }

    static Diagnostic signForStrategy(Sign sign) {
        String word = Headers.discipline(sign).strategy();
        return new Diagnostic(
                        Code.NOT_FUNCTIONAL, Spans.of(sign), "a functional file calls this strategy `" + word + "`")
                .withHelp("the strategies are `value`, `name`, `need` and `coneed`")
                .withFix(Fix.replace("Change to " + word, Spans.of(sign), word));
    }

    static Diagnostic otherStrategy(TypeExpression written, Place place) {
        return new Diagnostic(
                        Code.TYPE_MISMATCH,
                        Spans.of(written),
                        "the place that this fills is by "
                                + place.discipline().orElseThrow().strategy())
                .withHelp("a strategy is changed where the place is declared");
    }

    /** What is wrong with the shape of a declared constructor or destructor. */
    static Optional<Diagnostic> inXtor(XtorDeclaration xtor, boolean codata) {
        List<FieldDeclaration> fields = xtor.getFields();
        if (!xtor.getTypeParameters().isEmpty()) {
            return Optional.of(foreign(xtor.getTypeParameters().get(0), "hidden types"));
        }
        if (codata && (fields.isEmpty() || fields.stream().noneMatch(FieldDeclaration::isOut))) {
            return Optional.of(new Diagnostic(
                            Code.NOT_FUNCTIONAL,
                            Spans.name(xtor),
                            "the destructor `" + xtor.getName() + "` has no result")
                    .withHelp("its last field is `out` and a type, as in `" + xtor.getName() + "(out Int)`"));
        }
        return (codata ? Lists.withoutLast(fields) : fields)
                .stream().filter(FieldDeclaration::isOut).findFirst().map(field -> foreign(field, "consumers")
                        .withHelp("only the last field of a destructor is `out`, for its result"));
    }

    static Diagnostic unusable(EObject use, String obstacle) {
        return unusable(use, Spans.name(use).text(), obstacle);
    }

    static Diagnostic unusable(EObject use, String name, String obstacle) {
        return new Diagnostic(
                        Code.NO_FUNCTIONAL_TYPE,
                        Spans.name(use),
                        "a functional file cannot use `" + name + "`: " + obstacle)
                .withHelp("use it in a file of System CD, behind a definition that has functional types");
    }

    static Diagnostic tooLarge(Declaration declaration, Budget.Exceeded limit) {
        return new Diagnostic(Code.LIMIT, Spans.name(declaration), limit.getMessage())
                .withHelp("give the parts that repeat a `data` type of their own, or split the declaration");
    }

    static Diagnostic typeArity(TypeExpression whole, TypeExpression function, int wanted, int given) {
        return new Diagnostic(
                        Code.KIND_MISMATCH,
                        Spans.of(whole),
                        "`" + Spans.of(function).text() + "` takes " + Spelling.count(wanted, "type argument")
                                + ", but has " + given)
                .withHelp("a type's arguments follow it, in parentheses if they have their own: `Map K (Option V)`");
    }

    static Diagnostic typeArguments(Reference use, int declared, int given) {
        return new Diagnostic(
                        Code.ARITY,
                        Spans.name(use),
                        "`" + Spans.name(use).text() + "` declares " + Spelling.count(declared, "type variable")
                                + ", but is given " + given)
                .withHelp(
                        declared == 0
                                ? "square brackets after a name hold types; a list is passed as `f([…])`"
                                : "leave them out, and they are inferred");
    }

    static Diagnostic arity(Expression call, String noun, int wanted, List<Expression> given) {
        Span span = Spans.of(call);
        Diagnostic error = new Diagnostic(
                Code.ARITY,
                span,
                noun + " takes " + Spelling.count(wanted, "argument") + ", but is given " + given.size());
        if (given.size() > wanted) {
            return error.withHelp(
                    wanted == 1
                            ? "a tuple has parentheses of its own, `f((a, b))`, and a result is called by `f(a)(b)`"
                            : "if the result is a function, call it in turn: `f(a)(b)`");
        }
        if (call.eContainer() instanceof FunctionCall next && next.getFunction() == call) {
            return error.withHelp("a function takes all its arguments at once: `f(a, b)`");
        }
        if (given.isEmpty() || !span.text().endsWith(")")) {
            return error.withHelp("give them in parentheses");
        }
        String names = String.join(", ", unusedNames(span.text(), wanted - given.size()));
        List<Fix.Edit> edits = List.of(
                new Fix.Edit(span.atStart(), "(\\" + names + " => "),
                new Fix.Edit(
                        new Span(span.source(), Spans.of(Lists.last(given)).end(), span.end()), ", " + names + "))"));
        String shown =
                "\\" + names + " => " + (noun.startsWith("`") ? noun.replace("`", "") : "f") + "(…, " + names + ")";
        return error.withHelp(
                        "a function takes all its arguments at once; to give the rest later, write `" + shown + "`")
                .withFix(new Fix("Change to " + shown, edits));
    }

    /** Names for new parameters around a text, which capture none of its own. */
    static List<String> unusedNames(String around, int count) {
        Set<String> words = new HashSet<>(Arrays.asList(around.split("[^\\p{L}\\p{N}_']+")));
        return Stream.concat(
                        Stream.of("x", "y", "z"),
                        IntStream.iterate(1, i -> i + 1).mapToObj(i -> "x" + i))
                .filter(name -> !words.contains(name))
                .limit(count)
                .toList();
    }

    static Diagnostic patternArity(ConstructionPattern pattern, Xtor xtor, int wanted) {
        String parts = wanted == 0 ? "" : "(" + String.join(", ", Collections.nCopies(wanted, "_")) + ")";
        return new Diagnostic(
                        Code.ARITY,
                        Spans.of(pattern),
                        "`" + xtor + "` has "
                                + Spelling.count(wanted, xtor.side().pick("field", "argument"))
                                + ", but this pattern has " + pattern.getParts().size())
                .withHelp("write `" + xtor + parts + "`");
    }

    static Diagnostic notCallable(EObject function, String name, String type) {
        return new Diagnostic(
                        Code.NOT_CALLABLE,
                        name.isEmpty() ? Spans.of(function) : Spans.name(function),
                        (name.isEmpty() ? "this" : "`" + name + "`") + " is called, but has the type `" + type
                                + "`, which is no function")
                .withHelp("only a function takes arguments; a product is written `a * (b)`");
    }

    static Diagnostic wrongSide(EObject use, Xtor xtor) {
        boolean constructor = xtor.side() == Side.PRODUCER;
        return new Diagnostic(
                        Code.WRONG_SIDE,
                        Spans.name(use),
                        "`" + xtor + "` is a " + (constructor ? "constructor" : "destructor") + " of `" + xtor.owner()
                                + "`")
                .withHelp(
                        constructor
                                ? "data is built by `" + xtor + "(…)` and taken apart by `case`"
                                : "codata is built by `cocase { " + xtor + " = … }` and asked by `v#" + xtor + "`");
    }

    static Diagnostic cocaseClause(MatchClause clause) {
        return new Diagnostic(
                        Code.NOT_FUNCTIONAL,
                        Spans.of(clause),
                        "here a `cocase` has clauses of the form `Destructor(x) = result`")
                .withHelp("a function is written `\\x => …`; commands and call stacks belong to System CD");
    }

    static Diagnostic emptyCocase(MatchExpression cocase) {
        return new Diagnostic(Code.MISSING_TYPE, Spans.of(cocase), "nothing tells the codata type of this `cocase`")
                .withHelp("give it a clause for each destructor, or annotate it");
    }

    static Diagnostic noList(EObject brackets, SourceFile file, List<EObject> found) {
        Diagnostic error = new Diagnostic(
                Code.UNKNOWN_NAME,
                Spans.of(brackets),
                "a list needs the constructors `Nil` and `Cons(head, tail)` in scope");
        if (found.isEmpty()) {
            return NameErrors.withImport(error, file, "import \"" + Library.PREFIX + Library.BASE + "\"");
        }
        return error.withHelp(
                found.size() > 1
                        ? "several imports declare them; qualify all but one with `as`"
                        : "those in scope have other fields");
    }

    static Diagnostic sequenceInList(Sequence element) {
        return new Diagnostic(
                        Code.SEQUENCE_IN_LIST,
                        Spans.of(element),
                        "this is one element, whose value is what follows the `;`")
                .withHelp("elements are separated by `,`; if one element is meant, put it in parentheses");
    }

    static Diagnostic hole(Hole hole, Monotype wanted, Map<EObject, Holder> holders, TypeText text) {
        String message = "this hole wants a value of the type `" + text.of(wanted) + "`";
        List<String> names = Scopes.localsAt(hole, Namespace.VALUES).values().stream()
                .map(holders::get)
                .filter(Objects::nonNull)
                .limit(MOST_NAMES)
                .map(holder -> holder.text + ": " + text.of(holder.place.type()))
                .toList();
        return new Diagnostic(Code.HOLE, Spans.of(hole), message)
                .withHelp(names.isEmpty() ? "no variable is in scope" : "in scope:\n" + String.join("\n", names));
    }
}
