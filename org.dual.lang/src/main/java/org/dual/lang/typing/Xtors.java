package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Headers;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.sugar.Site;
import org.dual.lang.sugar.XtorUse;
import org.dual.lang.syntax.Sign;
import org.dual.lang.syntax.TypeExpression;
import org.dual.lang.syntax.TypeVariable;
import org.dual.lang.typing.solver.OpenConnective;
import org.dual.lang.typing.solver.OpenDiscipline;
import org.eclipse.emf.ecore.EObject;

/** Gives the xtor of a structure or a pattern its type, and its hidden types. */
final class Xtors {
    private final Inference inference;

    Xtors(Inference inference) {
        this.inference = inference;
    }

    /** Empty after an error. The wanted type lends its arguments if it has the right head. */
    Optional<XtorInstance> of(XtorUse form, Site site, Type wanted) {
        Xtor model = form.model();
        Type.Apply known =
                !inference.pragmas.untyped() && inference.solutions.expose(wanted) instanceof Type.Apply apply
                        ? apply
                        : null;
        Head head = head(form, site, model, known).orElse(null);
        if (head == null) {
            return Optional.empty();
        }
        if (known != null && known.head().equals(head)) {
            return Optional.of(new XtorInstance(model, head, known.arguments()));
        }
        List<Type> arguments = new ArrayList<>();
        for (Kind kind = head.kind(); kind instanceof Kind.Arrow arrow; kind = arrow.to()) {
            arguments.add(inference.unknown(arrow.from()));
        }
        return Optional.of(new XtorInstance(model, head, arguments));
    }

    /** The hidden types of a structure, written or left to inference. Empty after an error. */
    Optional<List<Type>> hiddenArguments(XtorUse form, Site site, XtorInstance shape) {
        return hidden(form, site, shape, (written, kind) -> {
            if (written instanceof TypeExpression type && !(type instanceof Sign)) {
                return inference.reader.read(type, kind);
            }
            return inference.unknown(kind);
        });
    }

    /** The hidden types that a pattern binds, named or not. Empty after an error. */
    Optional<List<TypeVar>> hiddenVariables(XtorUse form, Site site, XtorInstance shape) {
        return hidden(form, site, shape, (written, kind) -> {
            TypeVar variable =
                    inference.hiddenType(written instanceof TypeVariable named ? named.getName() : "X", kind);
            if (written instanceof TypeVariable) {
                inference.declarations.facts.heads.put(written, variable);
            }
            return variable;
        });
    }

    private <T> Optional<List<T>> hidden(
            XtorUse form, Site site, XtorInstance shape, BiFunction<EObject, Kind, T> make) {
        List<Kind> kinds = shape.hiddenKinds();
        List<? extends EObject> written = isShift(shape.model()) ? List.of() : form.brackets();
        if (!written.isEmpty() && written.size() != kinds.size()) {
            inference.report.add(TermErrors.hiddenArity(site.node(), form));
            return Optional.empty();
        }
        List<T> made = new ArrayList<>();
        for (int i = 0; i < kinds.size(); i++) {
            EObject annotation = written.isEmpty() ? null : written.get(i);
            if (annotation instanceof Sign sign
                    && !inference.solutions.unifyKinds(kinds.get(i), Headers.discipline(sign))) {
                inference.report.add(new Diagnostic(
                                Code.KIND_MISMATCH, Spans.of(sign), "this hidden type has kind `" + kinds.get(i) + "`")
                        .withHelp("write that discipline, or leave the brackets out"));
            }
            made.add(make.apply(annotation, OpenDiscipline.resolve(kinds.get(i))));
        }
        return Optional.of(made);
    }

    private static boolean isShift(Xtor model) {
        return Family.memberOf(model.owner())
                .filter(member -> !member.family().isQuantifier())
                .isPresent();
    }

    private Optional<Head> head(XtorUse form, Site site, Xtor model, Type.Apply known) {
        Family family =
                Family.memberOf(model.owner()).map(Family.Member::family).orElse(null);
        if (family == null) {
            return Optional.of(model.owner());
        }
        if (isShift(model) && !form.brackets().isEmpty()) {
            if (form.brackets().size() == 1 && form.brackets().get(0) instanceof Sign sign) {
                return Optional.of(family.at(Headers.discipline(sign)));
            }
            inference.report.add(new Diagnostic(
                            Code.ARITY,
                            Spans.of(form.brackets().get(0)),
                            "the brackets of `" + model + "` hold one discipline")
                    .withHelp("write `" + model + "[need]`, for example, or leave them out"));
            return Optional.empty();
        }
        Kind index = Optional.ofNullable(known)
                .flatMap(type -> OpenConnective.view(type.head()))
                .filter(open -> open.family() == family)
                .map(OpenConnective::index)
                .orElseGet(OpenDiscipline::new);
        if (isShift(model)) {
            inference.mustDecide(site.node(), index);
        }
        return Optional.of(OpenConnective.of(family, index));
    }
}
