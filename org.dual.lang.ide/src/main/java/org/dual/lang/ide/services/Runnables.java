package org.dual.lang.ide.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Side;
import org.dual.lang.calculus.Signature;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.run.Entries;
import org.dual.lang.source.DeepStack;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;

/** Finds the definitions to offer for running: {@code main}, and those whose inputs arguments can all fill. */
public final class Runnables {
    private Runnables() {}

    public static List<RunnableDefinition> of(Snapshot snapshot) {
        return DeepStack.call(() -> {
            List<RunnableDefinition> found = new ArrayList<>();
            for (Declaration declaration : snapshot.analysis().syntax().getDeclarations()) {
                Optional<Extent> name = Nodes.token(declaration, "name");
                if (declaration instanceof DefDeclaration && name.isPresent()) {
                    snapshot.facts().signatures(declaration).stream()
                            .filter(Runnables::isRunnable)
                            .forEach(signature ->
                                    found.add(new RunnableDefinition(signature.text(), name.get(), inputs(signature))));
                }
            }
            return found;
        });
    }

    private static boolean isRunnable(Signature signature) {
        return signature.text().equals(Entries.DEFAULT)
                || (signature.typeParameters().isEmpty()
                        && signature.parameters().stream()
                                .allMatch(parameter -> parameter.side() == Side.CONSUMER || isFilled(parameter)));
    }

    private static List<String> inputs(Signature signature) {
        return signature.parameters().stream()
                .filter(Runnables::isFilled)
                .map(Descriptions::parameter)
                .toList();
    }

    private static boolean isFilled(Name parameter) {
        try {
            return Entries.primitiveInput(parameter).isPresent();
        } catch (Budget.Exceeded tooLarge) {
            return false;
        }
    }
}
