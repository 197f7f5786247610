package org.dual.lang.parsing;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.dual.lang.parser.antlr.DualParser;
import org.dual.lang.parser.antlr.internal.InternalDualParser;
import org.dual.lang.source.Cancellation;
import org.dual.lang.source.DeepStack;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;

/** Parses whole files, with recovery and on the deep stack. */
public final class FileParser extends DualParser {
    private boolean onlyChecks;

    /**
     * White space and idle levels of precedence then get no nodes, and no node notes how far the parser looked ahead.
     * Checking needs none of that; Xtext's tools expect it.
     */
    void parseOnlyToCheck() {
        onlyChecks = true;
    }

    @Override
    protected InternalDualParser createParser(XtextTokenStream stream) {
        return new RecoveringParser(stream, getGrammarAccess(), onlyChecks);
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        DualLexer lexer = new DualLexer();
        lexer.setCharStream(stream);
        if (onlyChecks) {
            lexer.skipSpaces();
        }
        return lexer;
    }

    @Override
    protected XtextTokenStream createTokenStream(TokenSource lexer) {
        return new TokenBuffer((DualLexer) lexer, getTokenDefProvider(), onlyChecks);
    }

    @Override
    protected IParseResult doParse(String ruleName, CharStream in, NodeModelBuilder builder, int lookAhead) {
        try {
            return DeepStack.call(() -> super.doParse(ruleName, in, builder, lookAhead));
        } catch (RuntimeException e) {
            // Xtext wraps whatever the parser throws.
            Cancellation.check();
            throw e;
        }
    }

    @Override
    protected NodeModelBuilder createNodeModelBuilder() {
        return new NodeModelBuilder();
    }

    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
