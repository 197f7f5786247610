package org.dual.lang.typing;

import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.sugar.Binder;
import org.dual.lang.sugar.Constraint;
import org.dual.lang.typing.solver.OpenConnective;
import org.dual.lang.typing.solver.OpenDiscipline;
import org.dual.lang.typing.solver.Wrong;

/** Makes the most general type that a constraint allows. */
final class Constraints implements Constraint.Cases<Type> {
    private final Inference inference;

    Constraints(Inference inference) {
        this.inference = inference;
    }

    Type typeOf(Constraint constraint) {
        return constraint.accept(this);
    }

    @Override
    public Type written(Constraint.Written written) {
        Discipline discipline = written.discipline();
        if (written.type() == null) {
            return inference.unknown(discipline == null ? new OpenDiscipline() : discipline);
        }
        return discipline == null
                ? inference.reader.readProper(written.type())
                : inference.reader.read(written.type(), discipline);
    }

    @Override
    public Type exactly(Type type) {
        return type;
    }

    @Override
    public Type like(Binder binder) {
        return inference.local(binder).map(local -> local.type).orElse(Wrong.TYPE);
    }

    @Override
    public Type callable(int inputs) {
        Kind result = new OpenDiscipline();
        Type function = OpenConnective.of(Family.TO_NEG, result).applied(inference.unknown(result));
        for (int i = 0; i < inputs; i++) {
            function = Core.FUNCTION.applied(inference.unknown(Discipline.VALUE), function);
        }
        return function;
    }
}
