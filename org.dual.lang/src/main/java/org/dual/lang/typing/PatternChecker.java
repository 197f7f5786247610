package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.sugar.Pat;
import org.dual.lang.sugar.Site;
import org.dual.lang.typing.solver.Closer;
import org.dual.lang.typing.solver.Unifier;

/** Checks the patterns at one place of a match against the type of what they match. */
final class PatternChecker implements Pat.Cases<Supplier<Pattern>> {
    /** A place in the patterns of one match. Without types, this is what keeps its patterns to one connective. */
    static final class Column {
        private final Map<List<Object>, Column> parts = new HashMap<>();
        private Object first;
        private Type type;

        /** The type that the first pattern here has by itself. */
        Optional<Type> type() {
            return Optional.ofNullable(type);
        }
    }

    private final Inference inference;
    private final Side side;
    private final Type type;
    private final Column column;

    PatternChecker(Inference inference, Side side, Type type, Column column) {
        this.inference = inference;
        this.side = side;
        this.type = type;
        this.column = column;
    }

    Supplier<Pattern> check(Pat pattern) {
        inference.note(pattern.site(), side, type);
        return pattern.accept(this);
    }

    @Override
    public Supplier<Pattern> bind(Pat.Bind bind) {
        Local local = inference.bind(bind.binder(), type);
        return () -> new Pattern.Bind(local.name(inference.closer));
    }

    @Override
    public Supplier<Pattern> constant(Pat.Constant constant) {
        Term.Literal literal = constant.literal();
        return fits(constant.site(), Printer.literal(literal.value()), literal.type())
                ? () -> new Pattern.Literal(literal)
                : inference.giveUp(type);
    }

    @Override
    public Supplier<Pattern> shape(Pat.Shape pattern) {
        Site site = pattern.site();
        XtorInstance shape = inference.xtors.of(pattern.xtor(), site, type).orElse(null);
        List<TypeVar> hidden = shape == null
                ? null
                : inference.xtors.hiddenVariables(pattern.xtor(), site, shape).orElse(null);
        if (hidden == null || !fits(site, shape.model(), shape.type())) {
            return inference.giveUp(type);
        }
        List<Supplier<Pattern>> parts = new ArrayList<>();
        for (Xtor.Field field : shape.fields(Types.variables(hidden))) {
            Column inner = column.parts.computeIfAbsent(List.of(shape.model(), parts.size()), key -> new Column());
            parts.add(new PatternChecker(inference, field.side(), field.type(), inner)
                    .check(pattern.parts().get(parts.size())));
        }
        Closer closer = inference.closer;
        return () -> new Pattern.Shape(
                shape.xtor(closer), Lists.map(hidden, closer::variable), Lists.map(parts, Supplier::get));
    }

    @Override
    public Supplier<Pattern> annotated(Pat.Annotated annotated) {
        Type own = inference.constraints.typeOf(annotated.constraint());
        inference.expect(annotated.site(), side, type, own);
        return new PatternChecker(inference, side, own, column).check(annotated.pattern());
    }

    @Override
    public Supplier<Pattern> broken(Pat.Broken broken) {
        return inference.giveUp(type);
    }

    /** Whether a pattern of some type can share its column with those before it. */
    private boolean fits(Site site, Object head, Type own) {
        inference.expect(site, side, type, own);
        if (column.type == null) {
            column.first = head;
            column.type = own;
        } else if (inference.pragmas.untyped()
                && !inference.unifier.attempt(List.of(new Unifier.Equation(column.type, own, conflict -> {})))) {
            inference.report.add(TermErrors.mixedPatterns(site.node(), column.first, head));
            return false;
        }
        return true;
    }
}
