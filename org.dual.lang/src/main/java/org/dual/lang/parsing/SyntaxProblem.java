package org.dual.lang.parsing;

import java.util.List;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.dual.lang.calculus.Lists;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Fix;
import org.dual.lang.source.Source;
import org.dual.lang.source.Span;

/** A syntax error by its offsets, since the parser does not know the name of its file. */
record SyntaxProblem(Code code, int start, int end, String message, List<String> help, List<Replacement> fixes) {
    record Replacement(int start, int end, String text) {}

    static SyntaxProblem at(Token token, Code code, String message) {
        CommonToken placed = (CommonToken) token;
        return at(placed.getStartIndex(), placed.getStopIndex() + 1, code, message);
    }

    static SyntaxProblem at(int start, int end, Code code, String message) {
        return new SyntaxProblem(code, start, end, message, List.of(), List.of());
    }

    SyntaxProblem withHelp(String line) {
        return new SyntaxProblem(code, start, end, message, Lists.append(help, line), fixes);
    }

    SyntaxProblem replacing(Token token, String text) {
        CommonToken placed = (CommonToken) token;
        Replacement fix = new Replacement(placed.getStartIndex(), placed.getStopIndex() + 1, text);
        return new SyntaxProblem(code, start, end, message, help, Lists.append(fixes, fix));
    }

    Diagnostic in(Source source) {
        List<Fix> placed = Lists.map(
                fixes,
                fix -> Fix.replace("Change to " + fix.text(), new Span(source, fix.start(), fix.end()), fix.text()));
        return new Diagnostic(code, new Span(source, start, end), message, help, placed);
    }
}
