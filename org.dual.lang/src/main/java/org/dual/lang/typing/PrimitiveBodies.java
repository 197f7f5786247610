package org.dual.lang.typing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Mutable;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.TypeEquality;
import org.dual.lang.calculus.types.TypeSubstitution;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Spelling;
import org.dual.lang.syntax.AliasDeclaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.PrimitiveName;

/** Checks a declaration whose body is {@code primitive "name"} against what has that name. */
final class PrimitiveBodies {
    private static final List<Head> TYPES = Stream.<List<? extends Head>>of(
                    List.of(Primitive.values()),
                    List.of(Mutable.values()),
                    List.of(Core.empty(Side.CONSUMER), Core.unit(Side.CONSUMER)))
            .<Head>flatMap(List::stream)
            .toList();

    private PrimitiveBodies() {}

    static Optional<Head> head(AliasDeclaration alias, List<TypeVar> parameters, Report report) {
        PrimitiveName body = alias.getPrimitive();
        Optional<Head> head = TYPES.stream()
                .filter(type -> type.text().equals(body.getName()))
                .findFirst();
        if (head.isEmpty()) {
            unknown(body, "type", Lists.map(TYPES, Head::text), report);
        } else if (!report.hasFailed()
                && !head.get()
                        .kind()
                        .equals(Kind.of(
                                parameters, head.get() instanceof Connective ? Discipline.NAME : Discipline.VALUE))) {
            report.add(new Diagnostic(
                            Code.KIND_MISMATCH,
                            Spans.name(alias),
                            "the parameters of `" + alias.getName() + "` do not fit the primitive")
                    .withHelp("`" + body.getName() + "` has kind `" + head.get().kind() + "`"));
        }
        return head.filter(found -> !report.hasFailed());
    }

    /** The row's own signature, so that a call of the definition is a call of the row. After an error, the written one. */
    static Signature signature(DefDeclaration def, Signature written, Report report) {
        PrimitiveName body = def.getPrimitive();
        Optional<Signature> row =
                Optional.ofNullable(body.getName()).flatMap(Builtin::named).map(Builtin::signature);
        if (row.isEmpty()) {
            unknown(body, "operation", Builtin.all().stream().map(Builtin::name).toList(), report);
        } else if (!report.hasFailed() && !fits(written, row.get())) {
            report.add(new Diagnostic(
                            Code.TYPE_MISMATCH,
                            Spans.name(def),
                            "the signature of `" + def.getName() + "` is not that of the primitive")
                    .withHelp("the primitive is `" + Printer.signature(row.get()) + "`"));
        }
        return row.filter(found -> !report.hasFailed()).orElse(written);
    }

    private static boolean fits(Signature written, Signature row) {
        if (!Lists.pairwise(written.typeParameters(), row.typeParameters(), (one, other) -> one.kind()
                .equals(other.kind()))) {
            return false;
        }
        TypeSubstitution instance =
                TypeSubstitution.of(row.typeParameters(), Types.variables(written.typeParameters()));
        return Lists.pairwise(
                written.parameters(),
                row.parameters(),
                (one, other) ->
                        one.side() == other.side() && TypeEquality.holds(one.type(), instance.apply(other.type())));
    }

    private static void unknown(PrimitiveName body, String what, List<String> known, Report report) {
        if (body.getName() == null) {
            report.taint();
            return;
        }
        Diagnostic error = new Diagnostic(
                Code.UNKNOWN_NAME,
                Spans.of(body),
                "no primitive " + what + " is called " + Printer.literal(body.getName()));
        report.add(error.withHelp(Spelling.nearest(body.getName(), known)
                .map(near -> "did you mean \"" + near + "\"?")
                .orElse("the library declares every primitive; import its module")));
    }
}
