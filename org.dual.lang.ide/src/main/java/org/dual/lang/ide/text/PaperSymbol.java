package org.dual.lang.ide.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One of the paper's symbols.
 *
 * @param ascii the spelling that it stands for
 * @param names what completion knows it by, mostly as LaTeX does
 */
public record PaperSymbol(String symbol, String ascii, List<String> names) {
    public static final List<PaperSymbol> ALL = List.of(
            of("⟨", "<", "langle"),
            of("⟩", ">", "rangle"),
            of("‖", "||", "Vert", "cut"),
            of("μ", "mu", "mu"),
            of("μ̃", "mu~", "mutilde", "mu~"),
            of("λ", "\\", "lambda"),
            of("·", ".", "cdot"),
            of("⇒", "=>", "Rightarrow"),
            of("→", "->", "to", "rightarrow"),
            of("−", "-", "minus"),
            of("≈", "~", "approx"),
            of("∀", "forall", "forall"),
            of("∃", "exists", "exists"),
            of("⊕", "+", "oplus"),
            of("⊗", "*", "otimes"),
            of("⅋", "par", "par"),
            of("¬", "not", "not", "lnot"),
            of("⊖", "neg", "neg", "ominus"),
            of("⊤", "Top", "top"),
            of("⊥", "Bot", "bot"),
            of("↓", "ToPos", "ToPos", "downarrow"),
            of("↑", "ToNeg", "ToNeg", "uparrow"),
            of("⇑", "FromPos", "FromPos", "Uparrow"),
            of("⇓", "FromNeg", "FromNeg", "Downarrow"));

    private static final char MICRO_SIGN = 'µ';
    private static final Map<String, String> ASCII =
            ALL.stream().collect(Collectors.toMap(PaperSymbol::symbol, PaperSymbol::ascii));

    private static PaperSymbol of(String symbol, String ascii, String... names) {
        return new PaperSymbol(symbol, ascii, List.of(names));
    }

    /** The ASCII spelling of a symbol. Other text is returned as it is. */
    public static String toAscii(String text) {
        return ASCII.getOrDefault(text.replace(MICRO_SIGN, 'μ'), text);
    }
}
