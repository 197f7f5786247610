package org.dual.lang.functional.translate;

import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.XtorDeclaration;
import org.dual.lang.typing.Facts;

/** The declarations of {@code std:functional} that translations call. */
final class Support {
    private final Facts facts;
    private final FileScope scope;

    Support(Facts facts, SourceFile file) {
        this.facts = facts;
        this.scope = FileScope.of(file);
    }

    Signature definition(String name) {
        return facts.signatures(scope.find(Namespace.VALUES, name).get(0)).get(0);
    }

    Xtor constructor(String name) {
        return facts.xtor((XtorDeclaration) scope.find(Namespace.XTORS, name).get(0))
                .orElseThrow();
    }
}
