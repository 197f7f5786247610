package org.dual.lang.functional;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.functional.translate.Callee;
import org.dual.lang.hm.Monotype;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Sign;
import org.dual.lang.typing.Report;

/** A top-level definition in one copy of its file. */
final class TopDefinition {
    final FileCopy copy;
    final DefDeclaration syntax;
    final Report report;
    final Callee callee;
    /** The type variables that it and its local definitions declare. */
    final WrittenTypes.Variables variables = new WrittenTypes.Variables();
    /** The names of all type variables that it and its local definitions are general in. */
    final Map<Monotype, TypeVar> names = new HashMap<>();

    List<Definition> translated = List.of();
    /** Whether its type is free of errors, as far as it is known. */
    boolean sound = true;

    private final boolean fullyTyped;

    TopDefinition(FileCopy copy, DefDeclaration syntax) {
        this.copy = copy;
        this.syntax = syntax;
        this.report = copy.report(syntax);
        this.callee = new Callee(Objects.toString(syntax.getName(), "_"), 0);
        this.fullyTyped = isFullyTyped(syntax);
    }

    /** Whether its heading tells its type, so that it may call itself at other types. */
    static boolean isFullyTyped(DefDeclaration syntax) {
        return syntax.getResultType() != null
                && syntax.getParameters().stream()
                        .allMatch(parameter -> parameter.getType() != null && !(parameter.getType() instanceof Sign));
    }

    boolean isFullyTyped() {
        return fullyTyped;
    }

    Optional<Callee> usable() {
        return sound && callee.type != null ? Optional.of(callee) : Optional.empty();
    }

    /** Gives up on it, and on all that is known of its type. */
    void abandon() {
        report.taint();
        sound = false;
        callee.type = null;
    }
}
