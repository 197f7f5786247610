package org.dual.lang.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.services.Descriptions;
import org.dual.lang.ide.services.Documentation;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Lexeme;
import org.dual.lang.ide.text.Lexemes;
import org.dual.lang.ide.text.Nesting;
import org.dual.lang.ide.text.OpenCall;
import org.dual.lang.parsing.Letters;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Names;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.source.DeepStack;
import org.dual.lang.syntax.Import;
import org.eclipse.emf.ecore.EObject;

/**
 * The parameters of the call that is being written.
 *
 * @param parameters where each stands in the label
 * @param active the index of the one at the caret, which is past the last if there are too many arguments
 * @param opening the offset of the call's parenthesis in the text
 */
public record CallHint(String label, List<Extent> parameters, int active, int opening, Optional<String> documentation) {
    public static Optional<CallHint> at(Snapshot snapshot, int offset) {
        return at(snapshot, snapshot.text(), offset);
    }

    /** For a text that may have been edited since the snapshot was made. */
    public static Optional<CallHint> at(Snapshot snapshot, String text, int offset) {
        return DeepStack.call(() -> OpenCall.around(text, offset)
                .findFirst()
                .flatMap(call -> callees(call.callee(), snapshot).stream()
                        .map(declaration -> of(call, declaration, snapshot))
                        .filter(hint -> !hint.parameters.isEmpty())
                        .findFirst()));
    }

    /** An unfinished call may not be linked. Then its name means what it last did, or what it does in the file. */
    private static List<EObject> callees(Lexeme callee, Snapshot snapshot) {
        Namespace namespace = callee.sort() == Lexeme.Sort.UPPER ? Namespace.XTORS : Namespace.VALUES;
        String name = Letters.composed(callee.text());
        List<EObject> last = snapshot.occurrences().stream()
                .filter(found -> found.extent().start() <= callee.start())
                .flatMap(found -> found.declaration().stream())
                .filter(found -> !(found instanceof Import)
                        && Namespace.of(found) == namespace
                        && Names.offeredBy(found).contains(name))
                .reduce((earlier, later) -> later)
                .stream()
                .toList();
        return Lists.concat(last, FileScope.of(snapshot.analysis().syntax()).find(namespace, name));
    }

    private static CallHint of(OpenCall call, EObject declaration, Snapshot snapshot) {
        String name = call.callee().text();
        String label = name + Descriptions.detailOfUse(declaration, name, snapshot);
        return new CallHint(
                label, parametersIn(label), call.argument(), call.opening(), new Documentation().of(declaration));
    }

    /** The items of the first list in parentheses that stands in no other brackets. */
    private static List<Extent> parametersIn(String label) {
        List<Extent> parameters = new ArrayList<>();
        Nesting nesting = new Nesting();
        int start = -1;
        for (Lexeme lexeme : Lexemes.of(label)) {
            boolean inList = nesting.allOpen().count() == 1
                    && nesting.innermost().orElseThrow().opener().is("(");
            if (inList && (lexeme.is(",") || lexeme.is(")"))) {
                if (start >= 0) {
                    parameters.add(new Extent(start, lexeme.start()));
                }
                if (lexeme.is(")")) {
                    break;
                }
                start = -1;
            } else if (inList && start < 0) {
                start = lexeme.start();
            }
            nesting.accept(lexeme);
        }
        return parameters;
    }
}
