package org.dual.lang.formatting

import java.util.List
import org.dual.lang.calculus.layout.Doc
import org.dual.lang.calculus.layout.Forms
import org.dual.lang.calculus.layout.Forms.Piece
import org.dual.lang.syntax.Abstraction
import org.dual.lang.syntax.CallCommand
import org.dual.lang.syntax.CallStack
import org.dual.lang.syntax.CaseCommand
import org.dual.lang.syntax.CaseExpression
import org.dual.lang.syntax.CommandSyntax
import org.dual.lang.syntax.Construction
import org.dual.lang.syntax.CutCommand
import org.dual.lang.syntax.DefDeclaration
import org.dual.lang.syntax.DestructorCall
import org.dual.lang.syntax.Expression
import org.dual.lang.syntax.FunctionCall
import org.dual.lang.syntax.IfCommand
import org.dual.lang.syntax.Lambda
import org.dual.lang.syntax.LetCommand
import org.dual.lang.syntax.MatchClause
import org.dual.lang.syntax.MatchExpression
import org.dual.lang.syntax.Operation
import org.dual.lang.syntax.Operator
import org.dual.lang.syntax.Reference
import org.dual.lang.syntax.Tuple
import org.dual.lang.syntax.UnaryOperation

import static org.dual.lang.calculus.layout.Doc.*

/** Lays out commands and expressions. Each method takes the tokens of its node from left to right. */
package class CodeLayout {
    val extension Cursor cursor
    val extension TypeLayout types
    val extension PatternLayout patterns
    val extension StatementLayout statements

    new(Cursor cursor, TypeLayout types) {
        this.cursor = cursor
        this.types = types
        this.patterns = new PatternLayout(cursor, types)
        this.statements = new StatementLayout(cursor, types, patterns, this)
    }

    /** What follows the name of a definition at the top level. */
    def Doc definition(DefDeclaration definition) {
        val head = definitionHead
        if (definition.body !== null)
            introduced(head, definition.body)
        else if (definition.result !== null)
            of(head, Forms.value(definition.result.expression))
        else
            of(head, hang(takePrefix, take))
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
        of(binding(let.variable, let.value), let.body.command)
    }

    def dispatch Doc command(IfCommand test) {
        val condition = of(takePrefix, test.condition.expression.doc, SPACE, takeOpener)
        val whenTrue = test.whenTrue.command
        val chained = test.whenFalse instanceof IfCommand
        val otherwise = of(keptBreak(EMPTY), if (chained) take else takeOpener)
        Forms.conditional(condition, whenTrue, otherwise, test.whenFalse.command, chained)
    }

    def dispatch Doc command(CaseCommand match) {
        branches(match.subject, match.clauses)
    }

    /** A command after what introduces it. A <code>case</code> starts on that line, as it does in an expression. */
    def Doc introduced(Doc head, CommandSyntax body) {
        if (body instanceof CaseCommand) of(head, flow(body.command)) else Forms.introducing(head, body.command)
    }

    def Piece expression(Expression expression) {
        val before = comments
        val piece = expression.form
        new Piece(of(before, piece.doc), piece.block)
    }

    private def Doc discipline() {
        if (at(":")) of(takeSpaced, take) else EMPTY
    }

    private def dispatch Piece form(Expression other) {
        Piece.plain(if (other.readsAsStatement) other.statement else of(takeIf("-"), take))
    }

    private def dispatch Piece form(Lambda lambda) {
        val parts = newArrayList(take)
        while (!at("=>")) {
            val parameter = of(pattern, annotation(EMPTY), takeIf(","))
            parts += if (parts.size == 1) parameter else flow(parameter)
        }
        new Piece(of(indent(of(parts)), SPACE, takeOpener, Forms.value(lambda.body.expression)), true)
    }

    private def dispatch Piece form(UnaryOperation operation) {
        val doubled = at("-")
        val operator = of(take, if (doubled && at("-")) SPACE else EMPTY)
        val operand = operation.operand.expression
        new Piece(of(operator, operand.doc), operand.block)
    }

    private def dispatch Piece form(FunctionCall call) {
        call.function.expression.doc.with(call.arguments, "(")
    }

    private def dispatch Piece form(DestructorCall call) {
        val subject = call.subject.expression.doc
        val below = atLineStart
        val piece = of(keptLine, take, take).with(call.arguments, "(")
        new Piece(of(subject, if (below) indent(piece.doc) else piece.doc), piece.block)
    }

    private def dispatch Piece form(CaseExpression match) {
        new Piece(branches(match.subject, match.clauses), !match.clauses.empty)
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
        val operator = of(keptLine, if (operation.operator == Operator.OR) takeAsWritten else take, SPACE)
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
        new Piece(introduced(of(takePrefix, take, takeOpener), mu.body), true)
    }

    private def dispatch Piece form(MatchExpression match) {
        new Piece(match.match, !match.clauses.empty)
    }

    private def Piece with(Doc head, List<Expression> arguments, String bracket) {
        val remaining = arguments.iterator
        val list = list(bracket) [
            val piece = if (at(":")) Piece.plain(EMPTY) else remaining.next.expression
            if (at(":")) Piece.plain(of(piece.doc, annotation(SPACE))) else piece
        ]
        new Piece(of(head, list.doc), list.block)
    }

    private def Doc branches(Expression subject, List<MatchClause> clauses) {
        val opening = of(takePrefix, group(subject.expression.doc), SPACE, take)
        val remaining = clauses.iterator
        braced(opening)[remaining.next.clause(false)]
    }

    private def Doc match(MatchExpression match) {
        val opening = of(take, SPACE, take)
        val clauses = match.clauses.iterator
        if (match.clauses.size != 1 || match.clauses.head.body === null || atLineStart)
            return braced(opening)[clauses.next.clause(false)]
        val only = clauses.next
        val clause = of(only.clause(only.body.matchesName), takeIf(","))
        of(opening, SPACE, clause, if (atLineStart) of(indent(comments), NEWLINE) else SPACE, take)
    }

    private def Doc clause(MatchClause clause, boolean level) {
        val matched = pattern
        val guard = if (clause.guard === null) EMPTY else flow(keptLine, takePrefix, clause.guard.expression.doc)
        val head = of(matched, guard, SPACE, if (level) of(take, keptLine) else takeOpener)
        if (clause.body === null)
            of(head, Forms.value(clause.result.expression))
        else if (level)
            Forms.continuing(head, clause.body.command)
        else
            introduced(head, clause.body)
    }

    /** Whether a command is a match with one branch on a name. A run of those stays level, as one of lets does. */
    private def boolean matchesName(CommandSyntax command) {
        if (command instanceof CutCommand) {
            val sides = #[command.producer, command.consumer]
            sides.filter(Reference).exists[!applied] && sides.filter(MatchExpression).exists[clauses.size == 1]
        } else
            false
    }
}
