package org.dual.lang.sugar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Xtor;
import org.eclipse.emf.ecore.EObject;

/**
 * The xtor of a structure or a pattern.
 *
 * @param model for a shift or a quantifier, that of any member of the family
 * @param brackets what stands in {@code [ ]} after it
 */
public record XtorUse(Xtor model, List<? extends EObject> brackets) {
    static final XtorUse STACK = of(Core.FUNCTION.xtor(0));
    static final XtorUse WRAP = of(Family.TO_POS.at(Discipline.VALUE).xtor(0));
    static final XtorUse UNWRAP = of(Family.TO_NEG.at(Discipline.VALUE).xtor(0));

    private static final Map<String, Xtor> CORE = new HashMap<>();

    static {
        Core.simple().forEach(type -> type.xtors().forEach(xtor -> CORE.put(xtor.text(), xtor)));
        for (Family family : Family.values()) {
            CORE.put(family.xtorText(), family.at(Discipline.VALUE).xtor(0));
        }
    }

    static XtorUse of(Xtor model) {
        return new XtorUse(model, List.of());
    }

    /** The xtor that a keyword stands for. */
    static Xtor core(String keyword) {
        return CORE.get(keyword);
    }
}
