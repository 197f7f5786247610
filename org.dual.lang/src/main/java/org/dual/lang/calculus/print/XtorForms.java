package org.dual.lang.calculus.print;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Forms;
import org.dual.lang.calculus.layout.Forms.Piece;
import org.dual.lang.calculus.layout.Token;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;

/** The syntax that structures and patterns share. It goes by an xtor's text, which λμμ̃ has in common with Dual. */
public final class XtorForms {
    private XtorForms() {}

    public static boolean isStack(Xtor xtor) {
        return xtor.text().equals(".");
    }

    public static boolean isTuple(Xtor xtor) {
        return xtor.text().startsWith("(") || xtor.text().startsWith("[");
    }

    /** Whether an xtor is one of the two that a list literal stands for. */
    public static boolean isList(Xtor xtor) {
        return xtor.side() == Side.PRODUCER
                && xtor.hidden().isEmpty()
                && xtor.fields().stream().allMatch(field -> field.side() == Side.PRODUCER)
                && xtor.text()
                        .equals(xtor.fields().isEmpty() ? "Nil" : xtor.fields().size() == 2 ? "Cons" : "");
    }

    /** Whether a last argument with the same xtor is written without its own brackets. */
    static boolean nestsRight(Xtor xtor) {
        return isStack(xtor) || xtor == Core.product(xtor.side()).xtor(0);
    }

    /** The name of an xtor, with its shift's discipline if that is asked for. */
    static Doc head(Xtor xtor, String text, Doc index) {
        Token.Role role = Core.contains(xtor.owner()) ? Token.Role.KEYWORD : Token.Role.CONSTANT;
        return Doc.of(new Token(role, text).doc(), xtor.hidden().isEmpty() ? index : Doc.EMPTY);
    }

    /** An xtor under the given name, with its hidden types and its arguments. */
    static Doc of(Xtor xtor, Doc head, List<Doc> hidden, List<Piece> arguments) {
        if (isStack(xtor)) {
            List<Doc> parts = new ArrayList<>();
            for (Piece argument : arguments) {
                parts.add(parts.isEmpty() ? argument.doc() : argument.following(Doc.text(". ")));
            }
            return Doc.of(parts);
        }
        String text = xtor.text();
        return isTuple(xtor)
                ? Forms.list(text.substring(0, 1), arguments, text.substring(text.length() - 1))
                : applied(head, hidden, arguments);
    }

    /** {@code name[types](arguments)}, without empty brackets. */
    public static Doc applied(Doc name, List<Doc> types, List<Piece> arguments) {
        return Doc.of(
                name,
                types.isEmpty() ? Doc.EMPTY : Forms.list("[", Lists.map(types, Piece::plain), "]"),
                arguments.isEmpty() ? Doc.EMPTY : Forms.list("(", arguments, ")"));
    }

    static Doc pattern(Pattern pattern, Vocabulary vocabulary, TypePrinter types) {
        if (pattern instanceof Pattern.Bind bind) {
            return Doc.text(vocabulary.text(bind.name()));
        }
        if (pattern instanceof Pattern.Literal literal) {
            return Doc.text(Printer.literal(literal.value().value()));
        }
        Pattern.Shape shape = (Pattern.Shape) pattern;
        Xtor xtor = shape.xtor();
        List<Doc> hidden = Lists.map(shape.hidden(), variable -> Doc.text(vocabulary.text(variable)));
        return of(
                xtor,
                head(xtor, vocabulary.text(xtor), types.index(xtor.owner())),
                hidden,
                Lists.map(partsOf(shape), part -> Piece.plain(pattern(part, vocabulary, types))));
    }

    /** The parts that stand between one pair of brackets. */
    static List<Pattern> partsOf(Pattern.Shape shape) {
        Xtor xtor = shape.xtor();
        List<Pattern> parts = new ArrayList<>(shape.parts());
        while (nestsRight(xtor) && Lists.last(parts) instanceof Pattern.Shape last && last.xtor() == xtor) {
            parts.remove(parts.size() - 1);
            parts.addAll(last.parts());
        }
        return parts;
    }
}
