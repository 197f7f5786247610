package org.dual.lang.ide.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.ide.text.Construct;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Lexeme;
import org.dual.lang.ide.text.Lexemes;
import org.dual.lang.ide.text.Nesting;
import org.dual.lang.parsing.Letters;
import org.dual.lang.scoping.Names;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.source.Cancellation;

/**
 * A declaration, found from the tokens alone, so that a whole workspace can be searched without checking it.
 *
 * @param owner the type of a constructor or a destructor
 */
public record Symbol(String name, Category category, Optional<String> owner, Extent extent) {
    private static final Map<String, Category> DECLARED_BY = Map.of(
            "data", Category.DATA,
            "codata", Category.CODATA,
            "type", Category.ALIAS,
            "def", Category.DEFINITION,
            "law", Category.LAW,
            "iso", Category.ISO);

    /** The top-level declarations of a text, each type followed by its constructors or destructors. */
    public static List<Symbol> allIn(String text) {
        Cancellation.check();
        List<Symbol> symbols = new ArrayList<>();
        Nesting nesting = new Nesting();
        Symbol current = null;
        Lexeme previous = null;
        for (Lexeme lexeme : Lexemes.withoutComments(text)) {
            if (lexeme.isName() && previous != null) {
                String name = Letters.composed(lexeme.text());
                if (previous.topLevel() && DECLARED_BY.containsKey(previous.text())) {
                    current = new Symbol(name, DECLARED_BY.get(previous.text()), Optional.empty(), lexeme.extent());
                    symbols.add(current);
                } else if (current != null
                        && (previous.is("{") || previous.is(","))
                        && nesting.isIn(Construct.BRACES)) {
                    current.member(name, lexeme.extent()).ifPresent(symbols::add);
                }
            }
            nesting.accept(lexeme);
            previous = lexeme;
        }
        return symbols;
    }

    private Optional<Symbol> member(String member, Extent at) {
        Category sort = category == Category.DATA ? Category.CONSTRUCTOR : Category.DESTRUCTOR;
        return category == Category.DATA || category == Category.CODATA
                ? Optional.of(new Symbol(member, sort, Optional.of(name), at))
                : Optional.empty();
    }

    /** Whether the letters of a query stand in the name in their order, whatever their case. */
    public static boolean matches(String name, String query) {
        String letters = name.toLowerCase(Locale.ROOT);
        int from = 0;
        for (int letter : query.strip().toLowerCase(Locale.ROOT).codePoints().toArray()) {
            from = letters.indexOf(letter, from) + 1;
            if (from == 0) {
                return false;
            }
        }
        return true;
    }

    /** Lower for a better match: the whole name, then its start, then any other. */
    public static int rank(String name, String query) {
        return name.equalsIgnoreCase(query) ? 0 : name.regionMatches(true, 0, query, 0, query.length()) ? 1 : 2;
    }

    /** Whether a use of a name could mean this. An iso is used by the names of its witnesses. */
    public boolean isMeantBy(Namespace namespace, String used) {
        return switch (category) {
            case DATA, CODATA, ALIAS -> namespace == Namespace.TYPES && name.equals(used);
            case CONSTRUCTOR, DESTRUCTOR -> namespace == Namespace.XTORS && name.equals(used);
            case DEFINITION -> namespace == Namespace.VALUES && name.equals(used);
            case ISO -> used.equals(name + Names.TO) || used.equals(name + Names.FROM);
            default -> false;
        };
    }
}
