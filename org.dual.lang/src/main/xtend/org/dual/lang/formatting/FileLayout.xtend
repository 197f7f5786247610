package org.dual.lang.formatting

import org.dual.lang.calculus.layout.Doc
import org.dual.lang.syntax.AliasDeclaration
import org.dual.lang.syntax.DataDeclaration
import org.dual.lang.syntax.DefDeclaration
import org.dual.lang.syntax.FunctionalPragma
import org.dual.lang.syntax.IsoDeclaration
import org.dual.lang.syntax.LawDeclaration
import org.dual.lang.syntax.SourceFile

import static org.dual.lang.calculus.layout.Doc.*

/** Lays out a file: each declaration on lines of its own, with a blank line where there was at least one. */
package class FileLayout {
    val extension Cursor cursor
    val extension TypeLayout types
    val extension CodeLayout code

    new(Cursor cursor, TypeLayout types) {
        this.cursor = cursor
        this.types = types
        this.code = new CodeLayout(cursor, types)
    }

    def Doc file(SourceFile file) {
        val parts = <Doc>newArrayList
        for (pragma : file.pragmas) {
            val strategy = if (pragma instanceof FunctionalPragma) pragma.strategy
            parts += of(keptBreak(NEWLINE), take, words(if (strategy === null) 1 else 2))
        }
        for (line : file.imports) {
            val count = 1 + (if (line.strategy === null) 0 else 1) + (if (line.qualifier === null) 0 else 2)
            parts += of(keptBreak(NEWLINE), take, words(count))
        }
        for (declaration : file.declarations) {
            parts += of(keptBreak(NEWLINE), takePrefix, take, declaration.afterName)
        }
        if (!peek.empty) {
            throw new IllegalStateException('''the layout stopped before «peek»''')
        }
        of(of(parts), comments, NEWLINE)
    }

    private def Doc words(int count) {
        if (count == 0) EMPTY else of(SPACE, take, words(count - 1))
    }

    private def dispatch Doc afterName(DataDeclaration data) {
        val head = declaredParameters
        of(head, braced(words(if (data.discipline === null) 1 else 3))[of(take, typeParameters, fields)])
    }

    private def dispatch Doc afterName(AliasDeclaration alias) {
        val head = of(declaredParameters, SPACE, takeOpener)
        of(head, hang(if (alias.body === null) of(takePrefix, take) else type))
    }

    private def dispatch Doc afterName(DefDeclaration definition) {
        code.definition(definition)
    }

    private def dispatch Doc afterName(LawDeclaration law) {
        of(signature, SPACE, takeOpener, equation([group(law.left.command)], [group(law.right.command)]))
    }

    private def dispatch Doc afterName(IsoDeclaration iso) {
        of(signature, SPACE, takeOpener, equation([type], [type]))
    }

    private def Doc signature() {
        indent(typeParameters, parameters)
    }

    /** Two sides and the sign between them, which starts a line if they do not fit on one. */
    private def Doc equation(()=>Doc left, ()=>Doc right) {
        hang(group(left.apply, keptBreak(LINE), take, SPACE, indent(right.apply)))
    }
}
