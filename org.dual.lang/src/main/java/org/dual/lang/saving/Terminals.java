package org.dual.lang.saving;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.runtime.CommonToken;
import org.dual.lang.parser.antlr.internal.InternalDualParser;
import org.dual.lang.parsing.TokenValues;
import org.dual.lang.parsing.Tokens;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/** Writes a value as one token. */
final class Terminals {
    private Terminals() {}

    /** Empty if the grammar has no token here that reads back as the value. Of several spellings, a habit comes first. */
    static Optional<String> spell(AbstractElement terminal, Object value, Set<EObject> habits) {
        if (terminal instanceof Keyword keyword) {
            return Optional.of(keyword.getValue()).filter(text -> value instanceof Boolean || text.equals(value));
        } else if (terminal instanceof EnumLiteralDeclaration literal) {
            return Optional.of(literal.getLiteral().getValue())
                    .filter(text -> literal.getEnumLiteral().getName().equals(((Enumerator) value).getName()));
        } else if (terminal instanceof CrossReference reference) {
            return spell(reference.getTerminal(), value, habits);
        } else if (terminal instanceof RuleCall call) {
            return call.getRule() instanceof TerminalRule rule
                    ? Optional.of(new TokenValues().toString(value, rule.getName()))
                            .filter(text -> isToken(text, rule))
                    : spell(call.getRule().getAlternatives(), value, habits);
        }
        return ((Alternatives) terminal)
                .getElements().stream()
                        .sorted(Comparator.comparing(choice -> !habits.contains(choice)))
                        .flatMap(choice -> spell(choice, value, habits).stream())
                        .findFirst();
    }

    private static boolean isToken(String text, TerminalRule rule) {
        List<CommonToken> tokens = Tokens.of(text);
        return tokens.size() == 1
                && InternalDualParser.tokenNames[tokens.get(0).getType()].equals("RULE_" + rule.getName());
    }
}
