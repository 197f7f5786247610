package org.dual.lang.export

import java.util.ArrayList
import java.util.LinkedHashMap
import java.util.List
import java.util.Map
import java.util.Optional
import java.util.function.Consumer
import org.dual.lang.calculus.layout.Doc
import org.dual.lang.source.Span
import org.dual.lang.steps.Snapshot
import org.dual.lang.steps.View

/**
 * A trace as one self-contained page. Users' text stands only in escaped elements. The script's data refers to those
 * by number, so that nothing of the user's is ever part of a script, and code that many steps show is stored once.
 */
final class HtmlTrace implements TraceWriter {
    static val int MOST_CHARACTERS = 12_000_000
    static val int WIDTH = 40

    val String title
    val Consumer<String> print
    val Listing listing = new Listing
    val Map<String, Integer> fragments = new LinkedHashMap
    val List<String> moments = new ArrayList
    val List<String> output = new ArrayList
    var long characters

    new(String title, Consumer<String> print) {
        this.title = title
        this.print = print
    }

    override void step(Snapshot before, Snapshot after) {
        moments += counted(moment(View.of(before)).toString)
        before.step.get.printed.ifPresent[output += counted(Html.escape(Listing.shortened(it, 0, length)))]
    }

    override boolean isFull() {
        characters + listing.characters > MOST_CHARACTERS
    }

    override void end(Snapshot last) {
        moments += moment(View.of(last)).toString
        val note = if (last.outcome.present) "" else TraceWriter.cutNote(last)
        print.accept(new HtmlPage(title, note, listing, fragments.keySet, moments, output).render.toString)
    }

    private def CharSequence moment(View view) '''
        {"rule":"«view.rule.map[text].orElse("")»","span":«place(view.span)»,"demand":«place(view.demand)»,
        «IF view.cut.present»
            "discipline":"«view.cut.get.discipline»",
            "producer":«code(view.cut.get.producer, WIDTH)»,"consumer":«code(view.cut.get.consumer, WIDTH)»,
        «ELSE»
            "command":«code(view.command, 2 * WIDTH)»,
        «ENDIF»
        "heap":[«FOR binding : view.heap SEPARATOR ","»«binding(binding)»«ENDFOR»],"hidden":«view.hiddenBindings»,
        "printed":«view.output.count»,"entered":«plain(view.entered)»,"ending":«plain(view.ending)»}'''

    private def CharSequence binding(View.Binding it) {
        '''[«code(name.doc, WIDTH)»,«code(term, 2 * WIDTH)»,"«discipline»","«status»",«place(span)»]'''
    }

    private def String place(Optional<Span> span) {
        if (span.present) '''[«listing.add(span.get).join(",")»]''' else "null"
    }

    private def int code(Doc phrase, int width) {
        fragment(Html.code(phrase, width))
    }

    private def String plain(Optional<String> text) {
        text.map[fragment(Html.escape(Listing.shortened(it, 0, length))).toString].orElse("null")
    }

    private def int fragment(String html) {
        if (!fragments.containsKey(html)) {
            fragments.put(counted(html), fragments.size)
        }
        fragments.get(html)
    }

    private def String counted(String text) {
        characters += text.length
        text
    }
}
