package org.dual.lang.scoping;

import java.util.Optional;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.source.Pragmas;
import org.dual.lang.syntax.FunctionalPragma;
import org.dual.lang.syntax.Pragma;
import org.dual.lang.syntax.Sign;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What the pragmas and imports at the top of a file say. */
public final class Headers {
    private Headers() {}

    /** Of the file that a node stands in. */
    public static Pragmas pragmasOf(EObject node) {
        SourceFile file = (SourceFile) EcoreUtil.getRootContainer(node);
        return functional(file) != null
                ? new Pragmas(false, false, false, true)
                : new Pragmas(has(file, "core"), has(file, "untyped"), has(file, "lambdamu"), false);
    }

    /** The strategy that a functional file names. Empty for a generic file, and for any other. */
    public static Optional<Discipline> strategyOf(SourceFile file) {
        return Optional.ofNullable(functional(file))
                .map(FunctionalPragma::getStrategy)
                .map(Headers::discipline);
    }

    /** The discipline that a sign or the word for a strategy stands for. */
    public static Discipline discipline(Sign sign) {
        return switch (sign.getValue()) {
            case VALUE, BY_VALUE -> Discipline.VALUE;
            case NAME, BY_NAME -> Discipline.NAME;
            case NEED -> Discipline.NEED;
            case CONEED -> Discipline.CONEED;
        };
    }

    private static FunctionalPragma functional(SourceFile file) {
        return !file.getPragmas().isEmpty() && file.getPragmas().get(0) instanceof FunctionalPragma pragma
                ? pragma
                : null;
    }

    private static boolean has(SourceFile file, String name) {
        for (Pragma pragma : file.getPragmas()) {
            if (name.equals(pragma.getName())) {
                return true;
            }
        }
        return false;
    }
}
