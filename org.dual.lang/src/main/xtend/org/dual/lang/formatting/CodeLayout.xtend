package org.dual.lang.formatting

import java.util.List
import org.dual.lang.calculus.layout.Doc
import org.dual.lang.calculus.layout.Forms
import org.dual.lang.calculus.layout.Forms.Piece
import org.dual.lang.syntax.Abstraction
import org.dual.lang.syntax.CallCommand
import org.dual.lang.syntax.CallStack
import org.dual.lang.syntax.CommandSyntax
import org.dual.lang.syntax.Construction
import org.dual.lang.syntax.CutCommand
import org.dual.lang.syntax.Expression
import org.dual.lang.syntax.IfCommand
import org.dual.lang.syntax.LetCommand
import org.dual.lang.syntax.MatchClause
import org.dual.lang.syntax.MatchExpression
import org.dual.lang.syntax.Operation
import org.dual.lang.syntax.Reference
import org.dual.lang.syntax.Tuple

import static org.dual.lang.calculus.layout.Doc.*

/** Lays out commands, expressions and patterns. Each method takes the tokens of its node from left to right. */
package class CodeLayout {
    val extension Cursor cursor
    val extension TypeLayout types

    new(Cursor cursor, TypeLayout types) {
        this.cursor = cursor
        this.types = types
    }

    def dispatch Doc command(CutCommand cut) {
        val open = takeSymbol
        val producer = cut.producer.expression
        val bars = of(keptLine, if (at("||")) takeOpener else of(take, SPACE, type, discipline, SPACE, takeOpener))
        val consumer = cut.consumer.expression
        of(open, producer.doc, consumer.following(of(bars, SPACE)), takeSymbol)
    }

    def dispatch Doc command(CallCommand statement) {
        val call = statement.call.expression.doc
        if (statement.next === null) call else of(call, take, keptBreak(LINE), statement.next.command)
    }

    def dispatch Doc command(LetCommand let) {
        val head = of(takePrefix, parameter(SPACE), SPACE, takeOpener)
        val value = let.value.expression
        of(head, Forms.value(new Piece(of(value.doc, SPACE, take), value.block)), keptBreak(LINE), let.body.command)
    }

    def dispatch Doc command(IfCommand test) {
        val condition = of(takePrefix, test.condition.expression.doc, SPACE, takeOpener)
        val whenTrue = test.whenTrue.command
        val chained = test.whenFalse instanceof IfCommand
        val otherwise = of(keptBreak(EMPTY), if (chained) take else takeOpener)
        Forms.conditional(condition, whenTrue, otherwise, test.whenFalse.command, chained)
    }

    def Piece expression(Expression expression) {
        val before = comments
        val piece = expression.form
        new Piece(of(before, piece.doc), piece.block)
    }

    private def Doc discipline() {
        if (at(":")) of(takeSpaced, take) else EMPTY
    }

    private def dispatch Piece form(Expression literal) {
        Piece.plain(of(takeIf("-"), take))
    }

    private def dispatch Piece form(Reference reference) {
        of(take, typeArguments).with(reference.arguments, "(")
    }

    private def dispatch Piece form(Construction construction) {
        of(take, typeArguments).with(construction.arguments, "(")
    }

    private def dispatch Piece form(Tuple tuple) {
        EMPTY.with(tuple.arguments, peek)
    }

    private def dispatch Piece form(Operation operation) {
        val left = operation.left.expression.doc
        val operator = of(keptLine, take, SPACE)
        Piece.plain(of(left, operation.right.expression.following(operator)))
    }

    private def dispatch Piece form(CallStack stack) {
        val parts = newArrayList(stack.argument.expression.doc)
        var Expression rest = stack
        var block = false
        while (rest instanceof CallStack) {
            val next = rest.rest
            val dot = of(keptLine, takeSymbol, SPACE)
            val piece = (if (next instanceof CallStack) next.argument else next).expression
            parts += piece.following(dot)
            block = piece.block
            rest = next
        }
        new Piece(of(parts), block)
    }

    private def dispatch Piece form(Abstraction mu) {
        new Piece(Forms.introducing(of(takePrefix, take, takeOpener), mu.body.command), true)
    }

    private def dispatch Piece form(MatchExpression match) {
        new Piece(match.match, !match.clauses.empty)
    }

    private def Piece with(Doc head, List<Expression> arguments, String bracket) {
        val remaining = arguments.iterator
        val list = list(bracket)[remaining.next.expression]
        new Piece(of(head, list.doc), list.block)
    }

    private def Doc match(MatchExpression match) {
        val opening = of(take, SPACE, take)
        val clauses = match.clauses.iterator
        if (match.clauses.size != 1 || atLineStart)
            return braced(opening)[clauses.next.clause(false)]
        val only = clauses.next
        val clause = of(only.clause(only.body.matchesName), takeIf(","))
        of(opening, SPACE, clause, if (atLineStart) of(indent(comments), NEWLINE) else SPACE, take)
    }

    private def Doc clause(MatchClause clause, boolean level) {
        val head = of(Forms.pattern(pattern), SPACE, if (level) of(take, keptLine) else takeOpener)
        if (level) Forms.continuing(head, clause.body.command) else Forms.introducing(head, clause.body.command)
    }

    /** Whether a command is a match with one branch on a name. A run of those stays level, as one of lets does. */
    private def boolean matchesName(CommandSyntax command) {
        if (command instanceof CutCommand) {
            val sides = #[command.producer, command.consumer]
            sides.filter(Reference).exists[!applied] && sides.filter(MatchExpression).exists[clauses.size == 1]
        } else
            false
    }

    private def Doc pattern() {
        val parts = newArrayList(patternAtom)
        while (at(".")) {
            parts += flow(takeSymbol, SPACE, patternAtom)
        }
        of(parts)
    }

    private def Doc patternAtom() {
        if (at("(") || at("[")) subpatterns(peek) else of(take, hiddenTypes, subpatterns("("))
    }

    private def Doc subpatterns(String bracket) {
        list(bracket)[Piece.plain(pattern)].doc
    }
}
