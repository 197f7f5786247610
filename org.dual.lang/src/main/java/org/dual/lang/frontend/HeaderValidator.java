package org.dual.lang.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Headers;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Pragmas;
import org.dual.lang.source.Spelling;
import org.dual.lang.syntax.Import;
import org.dual.lang.syntax.Pragma;
import org.dual.lang.syntax.Sign;
import org.dual.lang.syntax.SourceFile;

/** Checks a file's pragmas, and that its imports suit them. */
final class HeaderValidator {
    private HeaderValidator() {}

    static List<Diagnostic> check(SourceFile file) {
        List<Diagnostic> found = new ArrayList<>();
        Optional<String> language = file.getPragmas().stream()
                .map(Pragma::getName)
                .filter(name -> "lambdamu".equals(name) || "functional".equals(name))
                .findFirst();
        for (Pragma pragma : file.getPragmas()) {
            if (pragma.getName() != null) {
                check(pragma, language).ifPresent(found::add);
            }
        }
        FileScope.of(file).imports().forEach((statement, imported) -> check(statement, file, imported)
                .ifPresent(found::add));
        return found;
    }

    /** A pragma that names a language stands alone. */
    private static Optional<Diagnostic> check(Pragma pragma, Optional<String> language) {
        String name = pragma.getName();
        if (!Pragmas.NAMES.contains(name)) {
            Diagnostic unknown =
                    new Diagnostic(Code.UNKNOWN_PRAGMA, Spans.name(pragma), "unknown pragma `" + name + "`");
            return Optional.of(Spelling.suggest(unknown, name, Pragmas.NAMES)
                    .withHelp("the pragmas are `core`, `untyped`, `lambdamu` and `functional`"));
        }
        return language.filter(other -> !other.equals(name)).map(other -> new Diagnostic(
                        Code.UNKNOWN_PRAGMA, Spans.name(pragma), "`" + name + "` does not combine with `" + other + "`")
                .withHelp("remove one of them"));
    }

    private static Optional<Diagnostic> check(Import statement, SourceFile file, SourceFile imported) {
        FrontEnd theirs = FrontEnd.of(imported);
        if (theirs.isSystemCd() != FrontEnd.of(file).isSystemCd()) {
            return Optional.of(new Diagnostic(
                            Code.IMPORT, Spans.of(statement), "only one of the two files is under `pragma lambdamu`")
                    .withHelp("translate that one with `dual polarize`, and import the result"));
        }
        Sign strategy = statement.getStrategy();
        StrategyChoice choice = theirs.isSystemCd() ? theirs.strategies() : StrategyChoice.NONE;
        if (strategy != null && !choice.offered().contains(Headers.discipline(strategy))) {
            String reason = choice.preset()
                    .map(own -> "names the strategy " + own.strategy())
                    .orElse("is no functional file");
            return Optional.of(
                    new Diagnostic(Code.IMPORT, Spans.of(strategy), "`" + statement.getPath() + "` " + reason)
                            .withHelp("only a functional file that names no strategy takes one from its import"));
        }
        if (Headers.pragmasOf(imported).untyped() && !Headers.pragmasOf(file).untyped()) {
            return Optional.of(new Diagnostic(
                            Code.UNTYPED_IMPORT,
                            Spans.of(statement),
                            "`" + statement.getPath() + "` is untyped, so a run of this typed file can get stuck")
                    .withHelp("give that file types, or put this one under `pragma untyped` too"));
        }
        return Optional.empty();
    }
}
