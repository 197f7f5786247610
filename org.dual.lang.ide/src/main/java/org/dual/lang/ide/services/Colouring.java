package org.dual.lang.ide.services;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.ide.text.Highlight;
import org.dual.lang.ide.text.LexicalColouring;
import org.dual.lang.ide.text.Style;
import org.dual.lang.source.DeepStack;
import org.dual.lang.syntax.Sign;
import org.dual.lang.syntax.UnitType;

/** Adds to the lexical colours those of names, which tell producers from consumers. */
public final class Colouring {
    private Colouring() {}

    /** The highlights in order. They do not overlap. */
    public static List<Highlight> of(Snapshot snapshot) {
        return DeepStack.call(() -> {
            Map<Integer, Style> styles = semanticStyles(snapshot);
            return LexicalColouring.of(
                    snapshot.text(), lexeme -> Optional.ofNullable(styles.get(lexeme.startOfName())));
        });
    }

    private static Map<Integer, Style> semanticStyles(Snapshot snapshot) {
        Map<Integer, Style> styles = new HashMap<>();
        for (Occurrence name : snapshot.occurrences()) {
            name.declaration()
                    .ifPresent(declaration ->
                            styles.put(name.extent().start(), styleOf(Category.of(declaration, snapshot.facts()))));
        }
        Nodes.all(snapshot.analysis().syntax()).forEach(node -> {
            if (node instanceof Sign) {
                Nodes.token(node, "value").ifPresent(sign -> styles.put(sign.start(), Style.DISCIPLINE));
            } else if (node instanceof UnitType) {
                Nodes.token(node, "symbol").ifPresent(unit -> styles.put(unit.start(), Style.TYPE));
            }
        });
        return styles;
    }

    private static Style styleOf(Category category) {
        return switch (category) {
            case DATA, CODATA, ALIAS -> Style.TYPE;
            case TYPE_VARIABLE -> Style.TYPE_VARIABLE;
            case CONSTRUCTOR -> Style.CONSTRUCTOR;
            case DESTRUCTOR -> Style.DESTRUCTOR;
            case PRODUCER -> Style.PRODUCER;
            case CONSUMER -> Style.CONSUMER;
            case FILE -> Style.QUALIFIER;
            default -> Style.DEFINITION;
        };
    }
}
