package org.dual.lang.lambdamu;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;

/** Finds the calls that lead back to a definition of a file, through its imports too. */
final class RecursiveCalls {
    private final SourceFile file;
    private final Set<DefDeclaration> entered = new HashSet<>();
    private final Set<DefDeclaration> left = new HashSet<>();
    private final List<Diagnostic> errors = new ArrayList<>();

    private RecursiveCalls(SourceFile file) {
        this.file = file;
    }

    static List<Diagnostic> check(SourceFile file) {
        RecursiveCalls search = new RecursiveCalls(file);
        file.getDeclarations().forEach(declaration -> search.visit((DefDeclaration) declaration));
        return search.errors;
    }

    private void visit(DefDeclaration definition) {
        if (!entered.add(definition)) {
            return;
        }
        for (TreeIterator<EObject> nodes = definition.eAllContents(); nodes.hasNext(); ) {
            if (nodes.next() instanceof Reference call && call.getTarget() instanceof DefDeclaration callee) {
                visit(callee);
                if (!left.contains(callee) && callee.eContainer() == file) {
                    String message = "λμμ̃ has no recursion, and `" + callee.getName() + "` leads back here";
                    errors.add(new Diagnostic(Code.NOT_LAMBDAMU, Spans.name(call), message));
                }
            }
        }
        left.add(definition);
    }
}
