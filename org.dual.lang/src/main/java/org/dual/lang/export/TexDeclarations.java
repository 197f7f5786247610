package org.dual.lang.export;

import java.util.List;
import java.util.stream.Stream;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Forms;
import org.dual.lang.calculus.layout.Token;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.print.Sketch;
import org.dual.lang.calculus.print.XtorForms;
import org.dual.lang.calculus.types.Alias;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;

/** Declarations in the paper's notation, where the type of a constructor or a destructor is a sequent. */
final class TexDeclarations {
    private final Sketch sketch = Sketch.typed(Sketch.Detail.FULL, Printer.Annotations.FULL);

    /** The heading, and then a phrase for each constructor or destructor. */
    List<Doc> of(DeclaredType type) {
        List<Doc> parameters = Lists.map(type.parameters(), parameter -> enclosed(sketch.kinded(parameter)));
        Doc name = spaced(sketch.head(type), Doc.join(Doc.SPACE, parameters));
        if (type instanceof Alias alias) {
            return List.of(Forms.introducing(spaced(Doc.text("type"), name, Doc.text("=")), sketch.type(alias.body())));
        }
        Connective connective = (Connective) type;
        Doc keyword = Doc.text(connective.side().pick("data", "codata"));
        Doc heading = spaced(keyword, typed(name, Doc.text(connective.discipline() + " where")));
        return Lists.concat(List.of(heading), Lists.map(connective.xtors(), this::signature));
    }

    Doc of(Definition definition) {
        return Forms.introducing(heading("def", definition.signature(), "="), sketch.command(definition.body()));
    }

    Doc of(Claim claim) {
        if (claim instanceof Claim.Law law) {
            return Forms.introducing(
                    heading("law", law.signature(), ":"),
                    Doc.of(sketch.command(law.left()), Doc.LINE, Doc.text("= "), sketch.command(law.right())));
        }
        Claim.Iso iso = (Claim.Iso) claim;
        Doc name = spaced(Doc.text("iso"), named(iso.name(), iso.to().typeParameters(), List.of()));
        return typed(name, spaced(sketch.type(iso.left()), Doc.text("≈"), sketch.type(iso.right())));
    }

    /** {@code K : (A ⊢ F | B)} or {@code O : (A | G ⊢ B)}. */
    private Doc signature(Xtor xtor) {
        Connective owner = xtor.owner();
        Doc name = named(xtor.text(), xtor.hidden(), List.of());
        Doc own = sketch.type(owner.applied(Types.variables(owner.parameters())));
        Doc sequent = sequent(fields(xtor, Side.PRODUCER), xtor.side(), own, fields(xtor, Side.CONSUMER));
        return Doc.of(Doc.text("   "), typed(name, enclosed(sequent)));
    }

    /** {@code Γ ⊢ subject | Δ} for a producer, and {@code Γ | subject ⊢ Δ} for a consumer. */
    static Doc sequent(Doc inputs, Side side, Doc subject, Doc outputs) {
        return spaced(inputs, Doc.text(side.pick("⊢", "∣")), subject, Doc.text(side.pick("∣", "⊢")), outputs);
    }

    /** The parts that are not empty, with spaces between them. */
    static Doc spaced(Doc... parts) {
        return Doc.join(
                Doc.SPACE, Stream.of(parts).filter(part -> part.width() > 0).toList());
    }

    /** {@code subject : classifier}. */
    static Doc typed(Doc subject, Doc classifier) {
        return spaced(subject, Doc.text(":"), classifier);
    }

    static Doc enclosed(Doc doc) {
        return Doc.of(Doc.text("("), doc, Doc.text(")"));
    }

    private Doc fields(Xtor xtor, Side side) {
        List<Doc> types = xtor.fields().stream()
                .filter(field -> field.side() == side)
                .map(field -> sketch.type(field.type()))
                .toList();
        return Doc.join(Doc.text(", "), types);
    }

    private Doc heading(String keyword, Signature signature, String sign) {
        return spaced(
                Doc.text(keyword),
                named(signature.text(), signature.typeParameters(), signature.parameters()),
                Doc.text(sign));
    }

    private Doc named(String text, List<TypeVar> variables, List<Name> parameters) {
        return XtorForms.applied(
                new Token(Token.Role.DEFINITION, text).doc(),
                Lists.map(variables, sketch::kinded),
                Lists.map(
                        parameters,
                        name -> Forms.Piece.plain(Doc.of(
                                Doc.text(name.side().pick("", "out ")),
                                typed(sketch.bind(name).doc(), sketch.type(name.type()))))));
    }
}
