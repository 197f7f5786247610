package org.dual.lang.parsing;

import org.antlr.runtime.Token;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;

/** The tokens of a whole file. */
final class TokenBuffer extends XtextTokenStream {
    private final DualLexer lexer;
    private final boolean onlyChecks;
    private Token next;
    private int nextAt = -1;

    TokenBuffer(DualLexer lexer, ITokenDefProvider tokens, boolean onlyChecks) {
        super(lexer, tokens);
        this.lexer = lexer;
        this.onlyChecks = onlyChecks;
    }

    /** Each level of precedence asks for the next token again, and the grammar hides the same tokens everywhere. */
    @Override
    public Token LT(int ahead) {
        if (ahead != 1 || !onlyChecks) {
            return super.LT(ahead);
        }
        if (next == null || nextAt != p) {
            next = super.LT(1);
            nextAt = p;
        }
        return next;
    }

    @Override
    public int LA(int ahead) {
        return onlyChecks ? LT(ahead).getType() : super.LA(ahead);
    }

    /** The root node takes its text from here, and the tokens alone would give it without the spaces at its ends. */
    @Override
    public String toString() {
        fillBuffer();
        return lexer.text();
    }
}
