package org.dual.lang.validation;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Pragmas;
import org.dual.lang.source.Spelling;
import org.dual.lang.syntax.Pragma;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.typing.Elaboration;

/** Checks a file's pragmas, and that its imports suit them. */
final class HeaderValidator {
    private HeaderValidator() {}

    static List<Diagnostic> check(SourceFile file) {
        List<Diagnostic> errors = new ArrayList<>();
        boolean lambdamu = Elaboration.pragmasOf(file).lambdamu();
        for (Pragma pragma : file.getPragmas()) {
            String name = pragma.getName();
            if (name != null && !Pragmas.NAMES.contains(name)) {
                Diagnostic unknown =
                        new Diagnostic(Code.UNKNOWN_PRAGMA, Spans.name(pragma), "unknown pragma `" + name + "`");
                errors.add(Spelling.suggest(unknown, name, Pragmas.NAMES)
                        .withHelp("the pragmas are `core`, `untyped` and `lambdamu`"));
            } else if (name != null && lambdamu && !name.equals("lambdamu")) {
                errors.add(new Diagnostic(
                                Code.UNKNOWN_PRAGMA,
                                Spans.name(pragma),
                                "`" + name + "` does not combine with `lambdamu`")
                        .withHelp("remove one of them"));
            }
        }
        FileScope.of(file).imports().forEach((statement, imported) -> {
            if (Elaboration.pragmasOf(imported).lambdamu() != lambdamu) {
                errors.add(new Diagnostic(
                                Code.IMPORT,
                                Spans.of(statement),
                                "only one of the two files is under `pragma lambdamu`")
                        .withHelp("translate that one with `dual polarize`, and import the result"));
            }
        });
        return errors;
    }
}
