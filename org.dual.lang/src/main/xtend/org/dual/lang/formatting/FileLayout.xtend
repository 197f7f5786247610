package org.dual.lang.formatting

import org.dual.lang.calculus.layout.Doc
import org.dual.lang.calculus.layout.Forms
import org.dual.lang.syntax.AliasDeclaration
import org.dual.lang.syntax.DataDeclaration
import org.dual.lang.syntax.DefDeclaration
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
        for (line : 0 ..< file.pragmas.size + file.imports.size) {
            parts += of(keptBreak(NEWLINE), takePrefix, take)
        }
        for (declaration : file.declarations) {
            parts += of(keptBreak(NEWLINE), takePrefix, take, declaration.afterName)
        }
        if (!peek.empty) {
            throw new IllegalStateException('''the layout stopped before «peek»''')
        }
        of(of(parts), comments, NEWLINE)
    }

    private def dispatch Doc afterName(DataDeclaration data) {
        val head = declaredParameters
        of(head, braced(of(takeSpaced, take, SPACE, take))[of(take, typeParameters, fields)])
    }

    private def dispatch Doc afterName(AliasDeclaration alias) {
        of(declaredParameters, SPACE, takeOpener, hang(type))
    }

    private def dispatch Doc afterName(DefDeclaration definition) {
        val head = of(signature, if (at(":")) of(take, SPACE, type) else EMPTY, SPACE, takeOpener)
        if (definition.body !== null)
            Forms.introducing(head, definition.body.command)
        else
            of(head, Forms.value(definition.result.expression))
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
