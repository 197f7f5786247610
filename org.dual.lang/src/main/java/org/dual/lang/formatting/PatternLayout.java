package org.dual.lang.formatting;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Forms;
import org.dual.lang.calculus.layout.Forms.Piece;

/** Lays out patterns. Their tokens tell all that it needs. */
final class PatternLayout {
    private final Cursor cursor;
    private final TypeLayout types;

    PatternLayout(Cursor cursor, TypeLayout types) {
        this.cursor = cursor;
        this.types = types;
    }

    Doc pattern() {
        return Forms.pattern(stack());
    }

    private Doc stack() {
        List<Doc> parts = new ArrayList<>(List.of(atom()));
        while (cursor.at(".")) {
            parts.add(Doc.flow(cursor.takeSymbol(), Doc.SPACE, atom()));
        }
        return Doc.of(parts);
    }

    private Doc atom() {
        return cursor.at("(") || cursor.at("[")
                ? parts(cursor.peek())
                : Doc.of(cursor.takeIf("-"), cursor.take(), types.hiddenTypes(), parts("("));
    }

    private Doc parts(String bracket) {
        return cursor.list(bracket, () -> Piece.plain(stack())).doc();
    }
}
