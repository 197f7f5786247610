package org.dual.lang.calculus.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;

/** Writes types in source syntax, with no more parentheses than the grammar needs. */
public final class TypePrinter {
    private static final int BRIEF = 200;

    private enum Level {
        ARROW,
        SUM,
        PRODUCT,
        PREFIX,
        ATOM
    }

    private static final Map<String, Level> INFIX =
            Map.of("->", Level.ARROW, "+", Level.SUM, "&", Level.SUM, "*", Level.PRODUCT, "par", Level.PRODUCT);

    private final Vocabulary vocabulary;
    private final UnaryOperator<Type> standIn;
    private long partsLeft;

    /** Prints each part of a type as what {@code standIn} gives for it, and at most {@code limit} parts. */
    TypePrinter(Vocabulary vocabulary, UnaryOperator<Type> standIn, long limit) {
        this.vocabulary = vocabulary;
        this.standIn = standIn;
        this.partsLeft = limit;
    }

    public static String print(Type type) {
        return print(type, Long.MAX_VALUE);
    }

    /** As a file writes it that has the given names for types and for the free variables. */
    public static String print(Type type, Map<Head, String> typeNames) {
        return new TypePrinter(new Vocabulary(typeNames), part -> part, Long.MAX_VALUE)
                .type(type)
                .render(Doc.UNBOUNDED);
    }

    /** Whether such a file can write a type's head. */
    public static boolean canWrite(Head head, Map<Head, String> typeNames) {
        return typeNames.containsKey(head) || Vocabulary.needsNoName(head);
    }

    /** For messages: cut short if it is long. The type may hold unknowns of inference, also in its kinds. */
    public static String brief(Type type) {
        String text = print(type, BRIEF);
        return text.codePointCount(0, text.length()) > BRIEF
                ? text.substring(0, text.offsetByCodePoints(0, BRIEF)) + "…"
                : text;
    }

    private static String print(Type type, long limit) {
        Vocabulary vocabulary = new Vocabulary();
        type.freeVariables().forEach(vocabulary::text);
        return new TypePrinter(vocabulary, part -> part, limit).type(type).render(Doc.UNBOUNDED);
    }

    Doc type(Type type) {
        return type(type, Level.ARROW);
    }

    /** A type where the grammar also takes a discipline, which is how an erased type is written. */
    Doc annotation(Type type) {
        return type instanceof Type.Apply apply
                        && vocabulary.isErased(apply.head())
                        && type.kind() instanceof Discipline
                ? Doc.text(type.kind().toString())
                : type(type);
    }

    /** The form {@code X : kind} of a variable in scope. */
    Doc kinded(TypeVar variable) {
        return Doc.text(vocabulary.text(variable) + " : " + variable.kind());
    }

    /** A type that is written out even if its parts may be abbreviated. */
    Doc inFull(Type type) {
        return form(saturated(type));
    }

    private Doc type(Type type, Level wanted) {
        if (partsLeft-- <= 0) {
            return Doc.text("…");
        }
        Type shown = saturated(standIn.apply(type));
        Doc doc = form(shown);
        return levelOf(shown).compareTo(wanted) < 0 ? Doc.of(Doc.text("("), doc, Doc.text(")")) : doc;
    }

    private Doc form(Type type) {
        if (type instanceof Type.Lambda lambda) {
            return binder("\\", lambda);
        }
        Type.Apply apply = (Type.Apply) type;
        if (isQuantified(apply)) {
            Type body = apply.arguments().get(0);
            return binder(apply.head().text() + " ", body instanceof Type.Lambda lambda ? lambda : expand(body));
        }
        if (levelOf(apply).compareTo(Level.PREFIX) < 0) {
            return chain(apply);
        }
        boolean prefix = isOperator(apply.head());
        List<Doc> parts = new ArrayList<>(List.of(Doc.text(textOf(apply.head()))));
        for (Type argument : apply.arguments()) {
            parts.add(prefix ? Doc.of(Doc.SPACE, type(argument, Level.PREFIX)) : Doc.flow(type(argument, Level.ATOM)));
        }
        return Doc.of(parts);
    }

    private Doc binder(String keyword, Type.Lambda lambda) {
        DistinctTexts.Binding<Head> binding = vocabulary.bind(lambda.parameter());
        Doc doc = Doc.of(Doc.text(keyword), kinded(lambda.parameter()), Doc.text("."), Doc.flow(type(lambda.body())));
        vocabulary.typeVariables.unbind(binding);
        return doc;
    }

    /** A right-nested run of one operator, as one sequence so that its lines share their indentation. */
    private Doc chain(Type.Apply first) {
        Level level = levelOf(first);
        Level tighter =
                switch (level) {
                    case ARROW -> Level.SUM;
                    case SUM -> Level.PRODUCT;
                    default -> Level.PREFIX;
                };
        Doc operator = Doc.text(first.head().text() + " ");
        List<Doc> parts = new ArrayList<>(List.of(type(first.arguments().get(0), tighter)));
        Type rest = standIn.apply(first.arguments().get(1));
        while (rest instanceof Type.Apply next && next.head() == first.head() && partsLeft > 0) {
            parts.add(Doc.flow(operator, type(next.arguments().get(0), tighter)));
            rest = standIn.apply(next.arguments().get(1));
        }
        Doc last = partsLeft-- <= 0 ? Doc.text("…") : inFull(rest);
        boolean enclosed = levelOf(saturated(rest)).compareTo(level) < 0;
        parts.add(Doc.flow(operator, enclosed ? Doc.of(Doc.text("("), last, Doc.text(")")) : last));
        return Doc.of(parts);
    }

    private String textOf(Head head) {
        return Family.memberOf(head)
                .filter(member -> member.family().indexesResult())
                .map(member -> head.text() + "[" + member.index() + "]")
                .orElseGet(() -> vocabulary.text(head));
    }

    private static Level levelOf(Type type) {
        if (!(type instanceof Type.Apply apply) || isQuantified(apply)) {
            return Level.ARROW;
        }
        if (apply.arguments().size() == 2 && INFIX.containsKey(apply.head().text())) {
            return INFIX.get(apply.head().text());
        }
        return apply.arguments().isEmpty() ? Level.ATOM : Level.PREFIX;
    }

    /** By its text, since inference has quantifiers of its own, whose discipline is not known yet. */
    private static boolean isQuantified(Type.Apply apply) {
        String text = apply.head().text();
        return apply.arguments().size() == 1
                && (text.equals(Family.EXISTS.text()) || text.equals(Family.FORALL.text()));
    }

    private static boolean isOperator(Head head) {
        return head instanceof Connective connective && (connective == Core.FUNCTION || Core.contains(connective));
    }

    /** Operators cannot be written without their operands. */
    private static Type saturated(Type type) {
        return type instanceof Type.Apply apply && isOperator(apply.head()) && type.kind() instanceof Kind.Arrow
                ? expand(type)
                : type;
    }

    private static Type.Lambda expand(Type function) {
        TypeVar variable = new TypeVar("X", ((Kind.Arrow) function.kind()).from());
        return new Type.Lambda(variable, Types.apply(function, List.of(variable.applied())));
    }
}
