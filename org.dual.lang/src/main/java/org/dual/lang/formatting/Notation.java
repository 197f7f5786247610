package org.dual.lang.formatting;

import java.util.HashMap;
import java.util.Map;

/** Which spelling the formatter gives the symbols that have two. */
public enum Notation {
    /** Each as it was written. */
    KEEP,
    ASCII,
    /** The paper's symbols. */
    UNICODE;

    /** ASCII tokens that always stand for one symbol. */
    private static final Map<String, String> SYMBOLS =
            table("|| ‖, mu μ, mu~ μ̃, \\ λ, => ⇒, -> →, - −, ~ ≈, forall ∀, exists ∃, par ⅋, not ¬, neg ⊖, "
                    + "ToPos ↓, ToNeg ↑, FromPos ⇑, FromNeg ⇓");

    /** ASCII tokens that stand for a symbol in one of their roles only. */
    private static final Map<String, String> SYMBOLS_BY_ROLE = table("< ⟨, > ⟩, . ·, + ⊕, * ⊗, Top ⊤, Bot ⊥");

    private static final Map<String, String> WORDS = table("µ mu, µ̃ mu~, µ~ mu~, μ~ mu~");

    static {
        SYMBOLS.forEach((word, symbol) -> WORDS.put(symbol, word));
        SYMBOLS_BY_ROLE.forEach((word, symbol) -> WORDS.put(symbol, word));
    }

    private static Map<String, String> table(String pairs) {
        Map<String, String> table = new HashMap<>();
        for (String pair : pairs.split(", ", -1)) {
            table.put(pair.substring(0, pair.indexOf(' ')), pair.substring(pair.indexOf(' ') + 1));
        }
        return table;
    }

    static String ascii(String token) {
        return WORDS.getOrDefault(token, token);
    }

    /** A token in this notation. {@code inRole} says that it has the one role in which it has a symbol. */
    String spell(String token, boolean inRole) {
        return switch (this) {
            case KEEP -> token;
            case ASCII -> ascii(token);
            case UNICODE -> (inRole ? SYMBOLS_BY_ROLE : SYMBOLS).getOrDefault(ascii(token), token);
        };
    }
}
