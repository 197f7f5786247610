package org.dual.lang.source;

import java.util.List;
import java.util.stream.Stream;

/** An error or a warning: what is wrong and where, in one line, and then lines on what to do about it. */
public record Diagnostic(Code code, Span span, String message, List<String> help, List<Fix> fixes) {
    public Diagnostic(Code code, Span span, String message) {
        this(code, span, message, List.of(), List.of());
    }

    public Diagnostic withHelp(String line) {
        return new Diagnostic(
                code,
                span,
                message,
                Stream.concat(help.stream(), Stream.of(line)).toList(),
                fixes);
    }

    public Diagnostic withFix(Fix fix) {
        return new Diagnostic(
                code,
                span,
                message,
                help,
                Stream.concat(fixes.stream(), Stream.of(fix)).toList());
    }

    public boolean isError() {
        return code.isError();
    }

    public String severity() {
        return isError() ? "error" : "warning";
    }

    /** {@code FILE:LINE:COLUMN: error[CODE]: message}. */
    public String headline() {
        return span + ": " + severity() + "[" + code.id() + "]: " + message;
    }

    /** The headline, the source line with a marker beneath, and the help. Each line is terminated. */
    public String render() {
        StringBuilder text = new StringBuilder(headline()).append('\n').append(Excerpt.of(span));
        help.forEach(line ->
                text.append("  help: ").append(line.replace("\n", "\n        ")).append('\n'));
        return text.toString();
    }
}
