package org.dual.lang.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Forms.Piece;

/** Lays out types, kinds and parameters. It follows the tokens, since the model does not keep their parentheses. */
final class TypeLayout {
    private static final List<Set<String>> OPERATORS = List.of(Set.of("->"), Set.of("+", "&"), Set.of("*", "par"));
    private static final Set<String> BINDERS = Set.of("forall", "exists", "\\");
    private static final Set<String> PREFIXES = Set.of("not", "neg", "ToPos", "ToNeg", "FromPos", "FromNeg");
    private static final Set<String> STRATEGIES = Set.of("value", "name", "need", "coneed");

    private final Cursor cursor;
    private final Predicate<String> mayBeDeclared;

    /** A {@code Top} or {@code Bot} that may be the user's own type is not respelled, and neither is its symbol. */
    TypeLayout(Cursor cursor, Predicate<String> mayBeDeclared) {
        this.cursor = cursor;
        this.mayBeDeclared = mayBeDeclared;
    }

    /** A type, a kind or a discipline. */
    Doc type() {
        return chain(0);
    }

    /** {@code X : kind}, or in a functional file {@code X}. */
    Doc kinded() {
        return Doc.of(cursor.take(), annotation(Doc.SPACE));
    }

    /** The {@code (X : kind)} of a declared type, as many as there are. */
    Doc declaredParameters() {
        List<Doc> parts = new ArrayList<>();
        while (cursor.at("(")) {
            parts.add(Doc.flow(cursor.take(), kinded(), cursor.take()));
        }
        return Doc.of(parts);
    }

    Doc typeParameters() {
        return cursor.list("[", () -> Piece.plain(kinded())).doc();
    }

    Doc typeArguments() {
        return cursor.list("[", () -> Piece.plain(type())).doc();
    }

    /** The hidden types of a pattern, whose names are binders. */
    Doc hiddenTypes() {
        return cursor.list("[", () -> Piece.plain(cursor.take())).doc();
    }

    Doc fields() {
        return cursor.list("(", () -> Piece.plain(Doc.of(out(), type()))).doc();
    }

    Doc parameters() {
        return cursor.list("(", () -> Piece.plain(parameter(Doc.EMPTY))).doc();
    }

    /** {@code out x: A}, with the given space before the colon. */
    Doc parameter(Doc space) {
        return Doc.of(out(), cursor.take(), annotation(space));
    }

    /** {@code : A} if it comes next, with the given space before the colon. */
    Doc annotation(Doc space) {
        return cursor.at(":") ? Doc.of(space, cursor.take(), Doc.SPACE, type()) : Doc.EMPTY;
    }

    private Doc out() {
        return cursor.at("out") ? cursor.takePrefix() : Doc.EMPTY;
    }

    private Doc chain(int level) {
        if (level == OPERATORS.size()) {
            return operand();
        }
        List<Doc> parts = new ArrayList<>(List.of(chain(level + 1)));
        while (OPERATORS.get(level).contains(cursor.peek())) {
            Doc operator = cursor.at("+") || cursor.at("*") ? cursor.takeSymbol() : cursor.take();
            parts.add(Doc.flow(operator, Doc.SPACE, chain(level + 1)));
        }
        return Doc.of(parts);
    }

    private Doc operand() {
        if (BINDERS.contains(cursor.peek())) {
            return Doc.of(cursor.takePrefix(), kinded(), cursor.take(), Doc.flow(type()));
        }
        if (PREFIXES.contains(cursor.peek())) {
            return cursor.isFollowedBy("[")
                    ? Doc.of(cursor.take(), typeArguments(), Doc.SPACE, operand())
                    : Doc.of(cursor.takePrefix(), operand());
        }
        if (!atAtom()) {
            boolean strategy = STRATEGIES.contains(cursor.peek());
            Doc sign = cursor.take();
            boolean place =
                    strategy && (atAtom() || PREFIXES.contains(cursor.peek()) || STRATEGIES.contains(cursor.peek()));
            return place ? Doc.of(sign, Doc.SPACE, operand()) : sign;
        }
        List<Doc> parts = new ArrayList<>(List.of(atom()));
        while (atAtom()) {
            parts.add(Doc.flow(atom()));
        }
        return Doc.of(parts);
    }

    private boolean atAtom() {
        return cursor.at("(") || cursor.atTypeName();
    }

    private Doc atom() {
        if (cursor.at("(")) {
            return cursor.list("(", () -> Piece.plain(type())).doc();
        }
        boolean builtIn = (cursor.at("Top") || cursor.at("Bot")) && !mayBeDeclared.test(cursor.peek());
        return builtIn ? cursor.takeSymbol() : cursor.takeAsWritten();
    }
}
