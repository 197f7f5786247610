package org.dual.lang.functional;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Lists;
import org.dual.lang.functional.translate.Callee;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.TypeText;
import org.dual.lang.hm.Monotype;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Fix;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Sign;
import org.dual.lang.syntax.TypeVariable;
import org.dual.lang.syntax.Variable;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The insertions that write out what the heading of a definition leaves to inference. */
record SignatureEdits(DefDeclaration syntax, Callee callee, TypeText text) {
    List<Fix.Edit> all() {
        List<Fix.Edit> edits = new ArrayList<>();
        List<TypeVariable> declared = syntax.getTypeParameters();
        List<Monotype> variables = callee.scheme.variables();
        String added = String.join(
                ", ", Lists.<Monotype, String>map(variables.subList(declared.size(), variables.size()), text::of));
        if (!added.isEmpty()) {
            edits.add(
                    declared.isEmpty()
                            ? new Fix.Edit(Spans.name(syntax).atEnd(), "[" + added + "]")
                            : new Fix.Edit(Spans.of(Lists.last(declared)).atEnd(), ", " + added));
        }
        for (int i = 0; i < callee.parameters.size(); i++) {
            Variable parameter = syntax.getParameters().get(i);
            Monotype type = callee.parameters.get(i).place.type();
            if (parameter.getType() == null) {
                edits.add(new Fix.Edit(Spans.of(parameter).atEnd(), ": " + text.of(type)));
            } else if (parameter.getType() instanceof Sign) {
                edits.add(new Fix.Edit(Spans.of(parameter).atEnd(), " " + text.afterStrategy(type)));
            }
        }
        if (syntax.getResultType() == null) {
            edits.add(new Fix.Edit(endOfHeading(), ": " + text.of(Monotypes.result(callee.type))));
        }
        return merged(edits);
    }

    /** After the last token before the {@code =}. */
    private Span endOfHeading() {
        ILeafNode last = null;
        for (ILeafNode leaf : NodeModelUtils.getNode(syntax).getLeafNodes()) {
            if (!leaf.isHidden() && leaf.getText().equals("=")) {
                break;
            }
            last = leaf.isHidden() ? last : leaf;
        }
        return Spans.of(Spans.sourceOf(syntax), last).atEnd();
    }

    /** Two insertions at one offset would have no order. */
    private static List<Fix.Edit> merged(List<Fix.Edit> edits) {
        Map<Span, String> texts = new LinkedHashMap<>();
        edits.forEach(edit -> texts.merge(edit.span(), edit.text(), String::concat));
        return Lists.map(List.copyOf(texts.entrySet()), entry -> new Fix.Edit(entry.getKey(), entry.getValue()));
    }
}
