package org.dual.lang.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.frontend.FrontEnd;
import org.dual.lang.ide.hover.HoverText.Part;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.Descriptions;
import org.dual.lang.ide.services.Documentation;
import org.dual.lang.ide.services.Nodes;
import org.dual.lang.ide.services.Occurrence;
import org.dual.lang.ide.services.Sides;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Library;
import org.dual.lang.scoping.Names;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.syntax.Variable;
import org.dual.lang.typing.Facts;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The parts of a hover that are about a declaration, wherever it is named. */
final class DeclarationHover {
    private static final int LONGEST_CODE = 2000;

    private DeclarationHover() {}

    /** The declaration in brief. A use of an iso shows the witness that the suffix picks. */
    static List<Part> heading(EObject declaration, Occurrence at, Snapshot snapshot) {
        String witnessSuffix = at.witnessSuffix(snapshot.text());
        Facts facts = snapshot.facts();
        String name = Nodes.nameOf(declaration) + witnessSuffix;
        if (declaration instanceof Variable variable) {
            Side side = Sides.of(variable, facts);
            return snapshot.sourceFacts()
                    .typeOf(variable)
                    .map(type -> name + ": " + type)
                    .or(() -> facts.typing(variable).map(typing -> Descriptions.typed(name, side, typing.type())))
                    .or(() -> Optional.of(name).filter(bare -> !snapshot.allows("mu~")))
                    .map(typed -> List.of(Part.ofCode(typed)))
                    .orElse(List.of(Part.ofCode(Descriptions.mark(side) + name), Part.ofProse(side.noun())));
        }
        if (!witnessSuffix.isEmpty()) {
            return facts.signatures(declaration).stream()
                    .filter(witness -> witness.text().equals(name))
                    .map(witness -> Part.ofCode("def " + name + Descriptions.parameters(witness)))
                    .toList();
        }
        String brief = name
                + (at.declares()
                        ? Descriptions.detail(declaration, snapshot)
                        : Descriptions.detailOfUse(declaration, Names.usedBy(at.node()), snapshot));
        Category category = Category.of(declaration, facts);
        return switch (category) {
            case DEFINITION -> List.of(Part.ofCode("def " + brief));
            case ISO -> List.of(Part.ofCode("iso " + brief));
            case LAW -> List.of(Part.ofCode(written(declaration)));
            case TYPE_VARIABLE -> List.of(Part.ofCode(brief), Part.ofProse("type variable"));
            case CONSTRUCTOR, DESTRUCTOR ->
                List.of(
                        Part.ofCode(brief),
                        Part.ofProse(category.name().toLowerCase(Locale.ROOT) + " of "
                                + Nodes.nameOf(declaration.eContainer())));
            default -> ofType((TypeTarget) declaration, snapshot);
        };
    }

    /** The doc comment, and a declared type's core encoding. */
    static List<Part> background(EObject declaration, Snapshot snapshot) {
        List<Part> parts = new ArrayList<>();
        new Documentation().of(declaration).ifPresent(comment -> parts.add(Part.ofProse(comment)));
        if (declaration instanceof TypeTarget type && !isBuiltIn(type) && snapshot.hasKinds()) {
            snapshot.facts().head(type).flatMap(CoreEncodings::of).ifPresent(core -> {
                parts.add(Part.ofProse("In core D:"));
                parts.add(Part.ofCode(shortened(core)));
            });
        }
        return parts;
    }

    private static boolean isBuiltIn(EObject declaration) {
        return Library.moduleOf(declaration).filter(Library.PRELUDE::equals).isPresent();
    }

    private static List<Part> ofType(TypeTarget declaration, Snapshot snapshot) {
        String brief = (Names.of(declaration) + " " + Descriptions.detail(declaration, snapshot)).strip();
        if (isBuiltIn(declaration)) {
            return List.of(Part.ofCode(brief));
        }
        if (!snapshot.hasKinds()
                && FrontEnd.of((SourceFile) EcoreUtil.getRootContainer(declaration))
                        .allows("+")) {
            // Its source is in words that this file's language lacks.
            List<String> xtors = declaration instanceof DataDeclaration data
                    ? Lists.map(data.getXtors(), xtor -> Nodes.nameOf(xtor) + Descriptions.detail(xtor, snapshot))
                    : List.of();
            return List.of(Part.ofCode(shortened(brief + Descriptions.enclosed(" { ", xtors, " }"))));
        }
        List<Part> parts = new ArrayList<>(List.of(Part.ofCode(written(declaration))));
        snapshot.facts()
                .head(declaration)
                .filter(head -> snapshot.hasKinds())
                .ifPresent(head -> parts.add(Part.ofProse("type of kind " + head.kind())));
        return parts;
    }

    private static String written(EObject declaration) {
        return shortened(Spans.of(declaration).text());
    }

    private static String shortened(String code) {
        String shown = code.length() <= LONGEST_CODE
                ? code
                : code.substring(0, code.offsetByCodePoints(LONGEST_CODE, -1)) + "…";
        return shown.lines().collect(Collectors.joining("\n"));
    }
}
