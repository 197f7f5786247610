package org.dual.lang.cli.repl;

import java.nio.file.Path;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.driver.Workspace;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.FileText;
import org.dual.lang.syntax.SourceFile;

/** A composed text after parsing, with its syntax errors placed where the user wrote it. */
record Parsed(SourceFile syntax, Composition composition, List<Diagnostic> errors) {
    static Parsed of(Composition composition) {
        SourceFile syntax = new Workspace().parse(Path.of("input"), FileText.of(composition.text()));
        List<Diagnostic> errors = DualResource.of(syntax).problems().stream()
                .filter(Diagnostic::isError)
                .toList();
        return new Parsed(syntax, composition, Lists.map(errors, composition::original));
    }
}
