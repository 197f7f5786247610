package org.dual.lang.parsing;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;

/**
 * A place in the grammar where a rule is entered.
 *
 * @param counter which of the depths of {@link Nesting} the rule adds to, or -1
 * @param isFirstOperand whether the caller starts with this call, and may give its result as its own
 */
record RuleEntry(String name, int counter, boolean isFirstOperand) {
    /** Of a call, or of the rule that the parser starts with. */
    static RuleEntry of(EObject element) {
        String name = (element instanceof RuleCall call ? call.getRule() : (AbstractRule) element).getName();
        return new RuleEntry(
                name,
                Nesting.counterOf(name),
                element instanceof RuleCall call
                        && call.eContainer() instanceof Group group
                        && group.getElements().get(0) == call
                        && call.getRule() instanceof ParserRule called
                        && !called.isFragment()
                        && called.getType().getClassifier() instanceof EClass);
    }
}
