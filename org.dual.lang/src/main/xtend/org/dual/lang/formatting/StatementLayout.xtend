package org.dual.lang.formatting

import org.dual.lang.calculus.layout.Doc
import org.dual.lang.calculus.layout.Forms
import org.dual.lang.calculus.layout.Forms.Piece
import org.dual.lang.syntax.Expression
import org.dual.lang.syntax.IfExpression
import org.dual.lang.syntax.LetExpression
import org.dual.lang.syntax.Sequence
import org.dual.lang.syntax.Variable

import static org.dual.lang.calculus.layout.Doc.*

/**
 * Lays out the expressions that read as statements: <code>let</code>, <code>;</code> and <code>if</code>. A chain of
 * them is one group, so it stands on one line or gives each link a line, level with the first.
 */
package class StatementLayout {
    val extension Cursor cursor
    val extension TypeLayout types
    val PatternLayout patterns
    val CodeLayout code

    new(Cursor cursor, TypeLayout types, PatternLayout patterns, CodeLayout code) {
        this.cursor = cursor
        this.types = types
        this.patterns = patterns
        this.code = code
    }

    def boolean readsAsStatement(Expression expression) {
        expression instanceof IfExpression || expression.isStep
    }

    def Doc statement(Expression statement) {
        align(group(if (statement instanceof IfExpression) statement.conditional else statement.steps))
    }

    /** From <code>let</code> to the place where its body starts. It binds a pattern if there is no variable. */
    def Doc binding(Variable variable, Expression value) {
        bound(of(takePrefix, if (variable === null) patterns.pattern else parameter(SPACE), SPACE, takeOpener), value)
    }

    /** From the name of a definition to its <code>=</code>. */
    def Doc definitionHead() {
        of(indent(typeParameters, parameters), annotation(EMPTY), SPACE, takeOpener)
    }

    private def boolean isStep(Expression expression) {
        expression instanceof LetExpression || expression instanceof Sequence
    }

    private def Doc steps(Expression first) {
        val parts = <Doc>newArrayList
        var rest = first
        while (rest.isStep) {
            switch step : rest {
                LetExpression: {
                    parts += if (step.definition === null)
                        binding(step.variable, step.value)
                    else
                        bound(of(takePrefix, takePrefix, take, definitionHead), step.definition.result)
                    rest = step.body
                }
                Sequence: {
                    parts += of(code.expression(step.first).doc, take, keptBreak(LINE))
                    rest = step.next
                }
            }
        }
        of(of(parts), code.expression(rest).doc)
    }

    /** An <code>in</code> that starts a line stays there, level with its <code>let</code>. */
    private def Doc bound(Doc head, Expression expression) {
        val value = code.expression(expression)
        if (atLineStart)
            of(head, Forms.value(value), keptLine, take, keptBreak(LINE))
        else
            of(head, Forms.value(new Piece(of(value.doc, SPACE, take), value.block)), keptBreak(LINE))
    }

    private def Doc conditional(IfExpression first) {
        val parts = <Doc>newArrayList
        var Expression rest = first
        while (rest instanceof IfExpression) {
            parts += of(takePrefix, code.expression(rest.condition).doc, SPACE, takeOpener)
            parts += of(Forms.value(code.expression(rest.whenTrue)), keptBreak(LINE))
            parts += if (rest.whenFalse instanceof IfExpression) takePrefix else takeOpener
            rest = rest.whenFalse
        }
        of(of(parts), Forms.value(code.expression(rest)))
    }
}
