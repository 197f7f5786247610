package org.dual.lang.testing.generated;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;

/**
 * Well-typed programs from a seed. They mix all four disciplines, control, printing, declared data and codata, hidden
 * types, polymorphic definitions and shared bindings that resume twice. Their patterns are flat, and they are not
 * focused. No definition is recursive, but types are, so a rare program runs forever: give runs fuel.
 */
public final class ProgramGenerator {
    /**
     * What programs may use.
     *
     * @param primitives numbers, printing and {@code if}; without them {@code main} answers at {@code 1 + 1}
     * @param functions the type {@code ->}
     * @param size roughly the number of commands on a path through {@code main}
     */
    public record Options(boolean primitives, boolean functions, int size) {
        public static final Options ALL = new Options(true, true, 30);
    }

    private ProgramGenerator() {}

    /** A program whose last definition is {@code main(out k)}. */
    public static Program program(long seed) {
        return program(seed, Options.ALL);
    }

    public static Program program(long seed, Options options) {
        Dice dice = new Dice(seed);
        TypeGenerator types = new TypeGenerator(dice, options);
        CodeGenerator code = new CodeGenerator(dice, types, options.primitives());
        Type unit = Core.unit(Side.PRODUCER).applied();
        Type answer = options.primitives()
                ? Primitive.INT.applied()
                : Core.sum(Side.PRODUCER).applied(unit, unit);
        List<Definition> definitions = new ArrayList<>();
        for (int i = dice.below(3); i > 0; i--) {
            List<TypeVar> variables = dice.upTo(1, types::variable);
            List<Name> parameters = dice.upTo(3, () -> Name.fresh(dice.side(), types.any(variables)));
            Signature signature = new Signature(
                    "f" + definitions.size(), variables, Lists.append(parameters, Name.fresh(Side.CONSUMER, answer)));
            definitions.add(define(signature, code, options.size() / 3));
            code.allow(signature);
        }
        Signature main = new Signature("main", List.of(), List.of(Name.fresh(Side.CONSUMER, answer)));
        definitions.add(define(main, code, options.size()));
        return new Program(types.declared(), List.copyOf(definitions), false);
    }

    /** The program of a seed as a source file. */
    public static String text(long seed) {
        return Printer.program(program(seed), false);
    }

    private static Definition define(Signature signature, CodeGenerator code, int size) {
        List<Name> parameters = signature.parameters();
        Context context = new Context(
                Lists.last(parameters), parameters, signature.typeParameters(), Lists.withoutLast(parameters));
        return new Definition(signature, code.command(context, size));
    }
}
