package org.dual.lang.calculus.print;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Forms;
import org.dual.lang.calculus.layout.Forms.Piece;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Xtor;

/** The syntax that structures and patterns share. It goes by an xtor's text, which λμμ̃ has in common with Dual. */
final class XtorForms {
    private XtorForms() {}

    static boolean isStack(Xtor xtor) {
        return xtor.text().equals(".");
    }

    /** Whether a last argument with the same xtor is written without its own brackets. */
    static boolean nestsRight(Xtor xtor) {
        return isStack(xtor) || xtor == Core.product(xtor.side()).xtor(0);
    }

    /** An xtor under the given text, with its hidden types and its arguments. */
    static Doc of(Xtor xtor, String text, List<Doc> hidden, List<Piece> arguments) {
        if (isStack(xtor)) {
            List<Doc> parts = new ArrayList<>();
            for (Piece argument : arguments) {
                parts.add(parts.isEmpty() ? argument.doc() : argument.following(Doc.text(". ")));
            }
            return Doc.of(parts);
        }
        if (text.startsWith("(") || text.startsWith("[")) {
            return Forms.list(text.substring(0, 1), arguments, text.substring(text.length() - 1));
        }
        String index = Family.memberOf(xtor.owner())
                .filter(member -> !member.family().isQuantifier())
                .map(member -> "[" + member.index() + "]")
                .orElse("");
        return applied(text + index, hidden, arguments);
    }

    /** {@code name[types](arguments)}, without empty brackets. */
    static Doc applied(String name, List<Doc> types, List<Piece> arguments) {
        return Doc.of(
                Doc.text(name),
                types.isEmpty() ? Doc.EMPTY : Forms.list("[", Lists.map(types, Piece::plain), "]"),
                arguments.isEmpty() ? Doc.EMPTY : Forms.list("(", arguments, ")"));
    }

    static Doc pattern(Pattern pattern, Vocabulary vocabulary) {
        if (pattern instanceof Pattern.Bind bind) {
            return Doc.text(vocabulary.text(bind.name()));
        }
        if (pattern instanceof Pattern.Literal literal) {
            return Doc.text(Printer.literal(literal.value().value()));
        }
        Pattern.Shape shape = (Pattern.Shape) pattern;
        Xtor xtor = shape.xtor();
        List<Doc> hidden = Lists.map(shape.hidden(), variable -> Doc.text(vocabulary.text(variable)));
        List<Pattern> parts = new ArrayList<>(shape.parts());
        while (nestsRight(xtor) && Lists.last(parts) instanceof Pattern.Shape last && last.xtor() == xtor) {
            parts.remove(parts.size() - 1);
            parts.addAll(last.parts());
        }
        return of(
                xtor, vocabulary.text(xtor), hidden, Lists.map(parts, part -> Piece.plain(pattern(part, vocabulary))));
    }
}
