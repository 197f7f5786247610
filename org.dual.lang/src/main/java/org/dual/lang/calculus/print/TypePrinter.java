package org.dual.lang.calculus.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Token;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;

/** Writes types in source syntax or in the paper's signs, with no more parentheses than the grammar needs. */
public final class TypePrinter {
    private static final int BRIEF = 200;

    /** How types are written, also where they are the arguments of terms. */
    enum Signs {
        SOURCE,
        PAPER,
        NONE
    }

    private static final List<String> WORDS =
            List.of("+ * par not neg Top Bot ToPos ToNeg FromPos FromNeg forall exists".split(" "));
    private static final String PAPER_SIGNS = "⊕⊗⅋¬⊖⊤⊥↓↑⇑⇓∀∃";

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
    private final long limit;
    private long partsLeft;
    final Signs signs;

    /** Prints each part of a type as what {@code standIn} gives for it, and at most {@code limit} parts of each. */
    TypePrinter(Vocabulary vocabulary, Signs signs, UnaryOperator<Type> standIn, long limit) {
        this.vocabulary = vocabulary;
        this.signs = signs;
        this.standIn = standIn;
        this.limit = limit;
        this.partsLeft = limit;
    }

    TypePrinter(Vocabulary vocabulary, UnaryOperator<Type> standIn) {
        this(vocabulary, Signs.SOURCE, standIn, Long.MAX_VALUE);
    }

    public static String print(Type type) {
        return print(type, Long.MAX_VALUE);
    }

    /** As a file writes it that has the given names for types and for the free variables. */
    public static String print(Type type, Map<Head, String> typeNames) {
        return new TypePrinter(new Vocabulary(typeNames), part -> part)
                .type(type)
                .text();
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
        return new TypePrinter(vocabulary, Signs.SOURCE, part -> part, limit)
                .type(type)
                .text();
    }

    Doc type(Type type) {
        partsLeft = limit;
        return type(type, Level.ARROW);
    }

    /** A type where the grammar also takes a discipline, which is how an erased type is written. */
    Doc annotation(Type type) {
        return isErased(type) && type.kind() instanceof Discipline
                ? Doc.text(type.kind().toString())
                : type(type);
    }

    boolean isErased(Type type) {
        return type instanceof Type.Apply apply && vocabulary.isErased(apply.head());
    }

    /** The type arguments of a call or a structure. */
    <T> List<Doc> arguments(List<T> types, Function<T, Doc> print) {
        return signs == Signs.NONE ? List.of() : Lists.map(types, print);
    }

    /** The form {@code X : kind} of a variable in scope. */
    Doc kinded(TypeVar variable) {
        return Doc.of(head(variable), Doc.text((signs == Signs.SOURCE ? " : " : ":") + variable.kind()));
    }

    /** What tells a shift from the others of its family, or nothing. */
    Doc index(Head head) {
        return Family.memberOf(head)
                .map(member -> switch (signs) {
                    case SOURCE -> Doc.text("[" + member.index() + "]");
                    case PAPER -> new Token(Token.Role.SUBSCRIPT, member.index().toString()).doc();
                    case NONE -> Doc.EMPTY;
                })
                .orElse(Doc.EMPTY);
    }

    Doc head(Head head) {
        if (signs == Signs.PAPER && (isOperator(head) || head instanceof Erased)) {
            return Doc.of(Doc.text(head instanceof Erased ? head.kind().toString() : sign(head)), index(head));
        }
        if (Family.memberOf(head)
                .filter(member -> member.family().indexesResult())
                .isPresent()) {
            return Doc.of(Doc.text(head.text()), index(head));
        }
        return new Token(head instanceof TypeVar ? Token.Role.VARIABLE : Token.Role.CONSTANT, vocabulary.text(head))
                .doc();
    }

    private String sign(Head operator) {
        int position = signs == Signs.PAPER ? WORDS.indexOf(operator.text()) : -1;
        return position < 0 ? operator.text() : PAPER_SIGNS.substring(position, position + 1);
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
            return binder(Doc.text(signs == Signs.PAPER ? "λ" : "\\"), lambda);
        }
        Type.Apply apply = (Type.Apply) type;
        Doc gap = signs == Signs.PAPER ? Doc.EMPTY : Doc.SPACE;
        if (isQuantified(apply)) {
            Type body = apply.arguments().get(0);
            return binder(
                    Doc.of(Doc.text(sign(apply.head())), gap),
                    body instanceof Type.Lambda lambda ? lambda : expand(body));
        }
        if (levelOf(apply).compareTo(Level.PREFIX) < 0) {
            return chain(apply);
        }
        boolean prefix = isOperator(apply.head());
        List<Doc> parts = new ArrayList<>(List.of(head(apply.head())));
        for (Type argument : apply.arguments()) {
            parts.add(prefix ? Doc.of(gap, type(argument, Level.PREFIX)) : Doc.flow(type(argument, Level.ATOM)));
        }
        return Doc.of(parts);
    }

    private Doc binder(Doc keyword, Type.Lambda lambda) {
        DistinctTexts.Binding<Head> binding = vocabulary.bind(lambda.parameter());
        Doc doc =
                Doc.of(keyword, kinded(lambda.parameter()), Doc.text("."), Doc.flow(type(lambda.body(), Level.ARROW)));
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
        Doc operator = Doc.text(sign(first.head()) + " ");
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
