package org.dual.lang.parsing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.dual.lang.parser.antlr.internal.InternalDualParser;
import org.eclipse.xtext.util.Strings;

/** The token types of the generated parser. */
public final class Tokens {
    public static final int UPPER = InternalDualParser.RULE_UPPER;
    public static final int LOWER = InternalDualParser.RULE_LOWER;
    public static final int DIGITS = InternalDualParser.RULE_DIGITS;
    public static final int FLOAT = InternalDualParser.RULE_FLOAT;
    public static final int STRING = InternalDualParser.RULE_STRING;
    public static final int BLOCK_COMMENT = InternalDualParser.RULE_ML_COMMENT;
    public static final int LINE_COMMENT = InternalDualParser.RULE_SL_COMMENT;
    public static final int SPACE = InternalDualParser.RULE_WS;
    /** A stray character, or a string or comment that is not closed. */
    public static final int STRAY = InternalDualParser.RULE_ANY_OTHER;

    private static final Map<String, Integer> KEYWORDS = new HashMap<>();
    private static final Map<Integer, String> TERMINALS = new HashMap<>();
    private static final String[] TEXTS = new String[InternalDualParser.tokenNames.length];
    private static final int[] SINGLES = new int[128];
    private static final BitSet SECOND_CHARACTERS = new BitSet();

    static {
        for (int type = 0; type < InternalDualParser.tokenNames.length; type++) {
            String name = InternalDualParser.tokenNames[type];
            if (name.startsWith("'")) {
                String text = Strings.convertFromJavaString(name.substring(1, name.length() - 1), true);
                KEYWORDS.put(text, type);
                TEXTS[type] = text;
            } else if (name.startsWith("RULE_")) {
                TERMINALS.put(type, name);
            }
        }
        Arrays.setAll(SINGLES, character -> typeOf(Character.toString(character), STRAY));
        KEYWORDS.put("μ~", KEYWORDS.get("mu~"));
        KEYWORDS.put("µ~", KEYWORDS.get("mu~"));
        KEYWORDS.keySet().stream()
                .filter(text -> text.length() == 2)
                .forEach(pair -> SECOND_CHARACTERS.set(pair.charAt(1)));
    }

    private Tokens() {}

    /** Whether a text is a reserved word or a symbol. */
    public static boolean isKeyword(String text) {
        return KEYWORDS.containsKey(text) && !SoftWords.ALL.contains(text);
    }

    /** The grammar's words that cannot be names. */
    public static Set<String> reservedWords() {
        return KEYWORDS.keySet().stream()
                .filter(text -> text.matches("[A-Za-z]+~?") && isKeyword(text))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The names of the types that are no keywords, by which Xtext finds their rules. */
    static Map<Integer, String> terminals() {
        return TERMINALS;
    }

    /** Whether some symbol of two characters ends in this one. */
    static boolean endsPair(int character) {
        return character >= 0 && SECOND_CHARACTERS.get(character);
    }

    /** The type of a symbol of one character. */
    static int typeOf(int character) {
        return character < SINGLES.length ? SINGLES[character] : typeOf(Character.toString(character), STRAY);
    }

    static int typeOf(String text, int otherwise) {
        return KEYWORDS.getOrDefault(text, otherwise);
    }

    /** The text of a keyword's type; empty for other types. */
    static String keyword(int type) {
        return type < 0 || TEXTS[type] == null ? "" : TEXTS[type];
    }

    /** All tokens of a text, with spaces and comments. */
    public static List<CommonToken> of(String text) {
        DualLexer lexer = new DualLexer();
        lexer.setCharStream(new ANTLRStringStream(text));
        List<CommonToken> tokens = new ArrayList<>();
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            tokens.add((CommonToken) token);
        }
        return tokens;
    }
}
