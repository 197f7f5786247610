package org.dual.lang.ide.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Name;
import org.dual.lang.functional.types.Holding;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.parsing.Spans;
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
                if (declaration instanceof DefDeclaration definition
                        && name.isPresent()
                        && definition.getPrimitive() == null) {
                    List<Name> parameters = snapshot.facts().signatures(definition).stream()
                            .flatMap(signature -> signature.parameters().stream())
                            .map(parameter -> snapshot.hasOwnTypes() ? given(parameter) : parameter)
                            .toList();
                    List<String> inputs = parameters.stream()
                            .filter(Runnables::isFilled)
                            .map(Descriptions::parameter)
                            .toList();
                    if (isRunnable(definition, inputs.size())) {
                        found.add(new RunnableDefinition(
                                definition.getName(), name.get(), Extent.of(Spans.of(definition)), inputs));
                    }
                }
            }
            return found;
        });
    }

    /** An argument fills a functional place at any strategy. */
    private static Name given(Name parameter) {
        return parameter.retyped(Holding.of(parameter.type()).content());
    }

    private static boolean isRunnable(DefDeclaration definition, int filled) {
        long inputs = definition.getParameters().stream()
                .filter(parameter -> !parameter.isOut())
                .count();
        return Entries.DEFAULT.equals(definition.getName())
                || (definition.getTypeParameters().isEmpty() && inputs == filled);
    }

    private static boolean isFilled(Name parameter) {
        try {
            return Entries.primitiveInput(parameter).isPresent();
        } catch (Budget.Exceeded tooLarge) {
            return false;
        }
    }
}
