package org.dual.lang.export;

import static org.dual.lang.export.TypedSketch.spaced;
import static org.dual.lang.export.TypedSketch.typed;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Alias;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.steps.Gaps;
import org.dual.lang.steps.Phrase;
import org.dual.lang.steps.Sketch;

/** Declarations in the paper's notation, where the type of a constructor or a destructor is a sequent. */
final class TexDeclarations {
    private final TypedSketch sketch = new TypedSketch(Sketch.Detail.FULL, true);

    /** The heading, and then a phrase for each constructor or destructor. */
    List<Phrase> of(DeclaredType type) {
        List<Phrase> words = new ArrayList<>(List.of(sketch.constant(type)));
        type.parameters().forEach(parameter -> words.add(Sketch.enclosed("(", List.of(sketch.kinded(parameter)), ")")));
        Phrase name = spaced(words.toArray(Phrase[]::new));
        if (type instanceof Alias alias) {
            return List.of(equation(spaced(Phrase.keyword("type"), name), sketch.type(alias.body())));
        }
        Connective connective = (Connective) type;
        Phrase keyword = Phrase.keyword(connective.side().pick("data", "codata"));
        Phrase heading =
                spaced(keyword, typed(name, TypedSketch.kind(connective.discipline())), Phrase.keyword("where"));
        return Lists.concat(List.of(heading), Lists.map(connective.xtors(), this::signature));
    }

    Phrase of(Definition definition) {
        return equation(heading("def", definition.signature()), sketch.command(definition.body()));
    }

    Phrase of(Claim claim) {
        if (claim instanceof Claim.Law law) {
            Phrase heading = spaced(heading("law", law.signature()), Phrase.symbol(":"));
            Phrase left = sketch.command(law.left());
            Phrase right = spaced(Phrase.symbol("="), sketch.command(law.right()));
            return Phrase.group(2, List.of(heading, Gaps.BREAK, left, Gaps.BREAK, right));
        }
        Claim.Iso iso = (Claim.Iso) claim;
        Phrase name = spaced(
                Phrase.keyword("iso"),
                named(Phrase.Role.DEFINITION, iso.name(), iso.to().typeParameters()));
        return typed(name, spaced(sketch.type(iso.left()), Phrase.symbol("≈"), sketch.type(iso.right())));
    }

    /** {@code K : (A ⊢ F | B)} or {@code O : (A | G ⊢ B)}. */
    private Phrase signature(Xtor xtor) {
        Connective owner = xtor.owner();
        Phrase name = named(Phrase.Role.CONSTANT, xtor.text(), xtor.hidden());
        Phrase own = sketch.type(owner.applied(Types.variables(owner.parameters())));
        Phrase sequent = sequent(fields(xtor, Side.PRODUCER), xtor.side(), own, fields(xtor, Side.CONSUMER));
        return Phrase.of(Gaps.SPACE, Gaps.SPACE, Gaps.SPACE, typed(name, Sketch.enclosed("(", List.of(sequent), ")")));
    }

    /** {@code Γ ⊢ subject | Δ} for a producer, and {@code Γ | subject ⊢ Δ} for a consumer. */
    static Phrase sequent(Phrase inputs, Side side, Phrase subject, Phrase outputs) {
        Phrase turnstile = Phrase.symbol("⊢");
        Phrase bar = Phrase.symbol("∣");
        return spaced(inputs, side.pick(turnstile, bar), subject, side.pick(bar, turnstile), outputs);
    }

    private Phrase fields(Xtor xtor, Side side) {
        List<Phrase> types = xtor.fields().stream()
                .filter(field -> field.side() == side)
                .map(field -> sketch.type(field.type()))
                .toList();
        return Phrase.group(0, Phrase.commas(types, Gaps.SPACE));
    }

    private Phrase heading(String keyword, Signature signature) {
        Phrase name = named(Phrase.Role.DEFINITION, signature.text(), signature.typeParameters());
        return spaced(
                Phrase.keyword(keyword), Sketch.applied(name, Lists.map(signature.parameters(), this::parameter)));
    }

    private Phrase parameter(Name name) {
        Phrase out = name.side().pick(Phrase.of(), Phrase.keyword("out"));
        return spaced(out, typed(sketch.bind(name), sketch.type(name.type())));
    }

    private Phrase named(Phrase.Role role, String text, List<TypeVar> variables) {
        Phrase name = new Phrase.Token(role, text);
        return variables.isEmpty()
                ? name
                : Phrase.of(name, Sketch.enclosed("[", Lists.map(variables, sketch::kinded), "]"));
    }

    private static Phrase equation(Phrase left, Phrase right) {
        return Phrase.group(2, List.of(spaced(left, Phrase.symbol("=")), Gaps.BREAK, right));
    }
}
