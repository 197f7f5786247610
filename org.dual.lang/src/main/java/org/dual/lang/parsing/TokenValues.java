package org.dual.lang.parsing;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Turns names and strings into their values, and back. */
public final class TokenValues implements IValueConverterService {
    private static final String ESCAPES = "nt\"\\";
    private static final String ESCAPED = "\n\t\"\\";

    @Override
    public Object toValue(String text, String rule, INode node) {
        if (text == null) {
            return null;
        }
        return Letters.composed(rule.endsWith("STRING") ? unquote(text) : text);
    }

    @Override
    public String toString(Object value, String rule) {
        if (!rule.endsWith("STRING")) {
            return value.toString();
        }
        StringBuilder quoted = new StringBuilder("\"");
        value.toString().chars().forEach(character -> {
            int escape = ESCAPED.indexOf(character);
            quoted.append(escape < 0 ? Character.toString(character) : "\\" + ESCAPES.charAt(escape));
        });
        return quoted.append('"').toString();
    }

    /** The offset of the first backslash in a literal that starts no known escape, or -1. */
    static int badEscape(String literal) {
        for (int at = literal.indexOf('\\'); at >= 0; at = literal.indexOf('\\', at + 2)) {
            if (ESCAPES.indexOf(literal.charAt(at + 1)) < 0) {
                return at;
            }
        }
        return -1;
    }

    private static String unquote(String literal) {
        StringBuilder value = new StringBuilder();
        for (int i = 1; i < literal.length() - 1; i++) {
            int escape = literal.charAt(i) == '\\' ? ESCAPES.indexOf(literal.charAt(++i)) : -1;
            value.append(escape < 0 ? literal.charAt(i) : ESCAPED.charAt(escape));
        }
        return value.toString();
    }
}
