package org.dual.lang.export

import java.util.function.Consumer
import org.dual.lang.calculus.Command
import org.dual.lang.calculus.layout.Doc
import org.dual.lang.calculus.print.Sketch
import org.dual.lang.steps.Rule
import org.dual.lang.steps.Snapshot
import org.dual.lang.steps.View

/** A trace as a reduction sequence in the paper's notation. */
final class LatexTrace implements TraceWriter {
    static val int WIDTH = 96
    static val int MOST_BINDINGS = 6
    static val int MOST_PRINTED = 2000
    static val Sketch.Detail DETAIL = new Sketch.Detail(160, 24, 80)

    val Consumer<String> print

    new(Consumer<String> print) {
        this.print = print
    }

    override void step(Snapshot before, Snapshot after) {
        open(before)
        print.accept(row('''\mapsto_{«name(before.step.get.rule)»}''', after))
        before.step.get.printed.ifPresent[print.accept(remark("prints", it))]
    }

    override void end(Snapshot last) {
        open(last)
        print.accept(View.of(last).ending.map[remark("ends", it)].orElse(LatexDocument.note(TraceWriter.cutNote(last))))
        print.accept(LatexDocument.closing)
    }

    private def void open(Snapshot moment) {
        if (moment.index == 0) {
            print.accept(LatexDocument.opening + row("", moment))
        }
    }

    private def String row(String arrow, Snapshot moment) '''
        \begin{dualstep}{«arrow»}
        «Tex.lines(command(moment), WIDTH)»
        \end{dualstep}
    '''

    private def String remark(String label, String text) '''
        \begin{dualstep}{\quad\text{\emph{«label»}}}
        \dualline{0}{«Tex.verbatim(if (text.length > MOST_PRINTED) text.substring(0, MOST_PRINTED) + "…" else text)»}
        \end{dualstep}
    '''

    /** The older bindings of a large heap are written as a context H. */
    private def Doc command(Snapshot moment) {
        val heap = moment.state.heap
        var Command command = moment.state.eye
        for (binding : heap.newest(MOST_BINDINGS).reverseView) {
            command = binding.around(command)
        }
        val phrase = View.sketchFor(moment, DETAIL).command(command)
        if (heap.size > MOST_BINDINGS) Doc.of(Doc.text("H["), phrase, Doc.text("]")) else phrase
    }

    private def String name(Rule rule) {
        switch rule {
            case BETA_MU: "\\beta_\\mu"
            case BETA_MU_TILDE: "\\beta_{\\tilde\\mu}"
            case BETA_MU_CONEED: "\\beta_\\mu^{\\mathrm{coneed}}"
            case BETA_MU_TILDE_NEED: "\\beta_{\\tilde\\mu}^{\\mathrm{need}}"
            case BETA_P: "\\beta_p"
            case BETA_Q: "\\beta_q"
            default: '''\mathit{«rule.text»}'''
        }
    }
}
