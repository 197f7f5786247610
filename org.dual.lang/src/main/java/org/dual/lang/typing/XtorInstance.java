package org.dual.lang.typing;

import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.typing.solver.Closer;
import org.dual.lang.typing.solver.OpenConnective;

/**
 * An xtor whose connective has been given arguments.
 *
 * @param model the xtor; for a shift or a quantifier, that of any member of the family
 * @param head the connective, which may be an {@link OpenConnective}
 */
record XtorInstance(Xtor model, Head head, List<Type> arguments) {
    Side side() {
        return model.side();
    }

    Type type() {
        return head.applied(arguments);
    }

    List<Kind> hiddenKinds() {
        return Lists.map(
                model.hidden(),
                variable -> OpenConnective.view(head).map(OpenConnective::index).orElse(variable.kind()));
    }

    List<Xtor.Field> fields(List<Type> hidden) {
        return model.fieldsWith(arguments, hidden);
    }

    Xtor xtor(Closer closer) {
        return ((Connective) closer.head(head)).xtor(model.index());
    }
}
