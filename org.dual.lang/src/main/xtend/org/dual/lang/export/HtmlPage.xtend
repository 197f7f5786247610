package org.dual.lang.export

import java.util.Collection
import java.util.List
import org.dual.lang.steps.Rule

import static extension org.dual.lang.export.Html.escape

/** The markup of a trace's page. Its look is in trace.css and its behaviour in trace.js. */
package final class HtmlPage {
    val String title
    val String note
    val Listing listing
    val Collection<String> fragments
    val List<String> moments
    val List<String> output

    new(String title, String note, Listing listing, Collection<String> fragments, List<String> moments,
        List<String> output) {
        this.title = title
        this.note = note
        this.listing = listing
        this.fragments = fragments
        this.moments = moments
        this.output = output
    }

    def CharSequence render() '''
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        <title>«title.escape» · Dual trace</title>
        <style>
        «Html.resource("trace.css")»
        </style>
        </head>
        <body>
        «header»
        <main>
        «sources»
        «state»
        «console»
        </main>
        <footer>
          <span><mark>the command</mark> <mark class="demand">what demands it</mark></span>
          <span><kbd>←</kbd> <kbd>→</kbd> step</span> <span><kbd>Space</kbd> play</span>
          <span><kbd>Home</kbd> <kbd>End</kbd></span> <span><kbd>c</kbd> next call</span>
          <span><kbd>d</kbd> next demand</span> <span><kbd>p</kbd> next print</span>
          <span><kbd>Shift</kbd> seeks back</span> <span>Click a line to run to it</span>
        </footer>
        «data»
        <script>
        «Html.resource("trace.js")»
        </script>
        </body>
        </html>
    '''

    private def CharSequence header() '''
        <header>
          <h1><span class="logo" aria-hidden="true">⟨<var>μ</var>‖<var class="co">μ̃</var>⟩</span> «title.escape»</h1>
          <nav>
            <button id="first" title="To the start (Home)" aria-label="To the start">⇤</button>
            <button id="back" title="Step back (←)" aria-label="Step back">←</button>
            <button id="play" title="Play (Space)">Play</button>
            <button id="next" title="Step (→)" aria-label="Step">→</button>
            <button id="last" title="To the end (End)" aria-label="To the end">⇥</button>
            <output id="counter" aria-live="polite"></output>
          </nav>
          <div id="timeline" title="Each bar is a step: its colour is the rule, its height the size of the heap">
            <canvas id="chart"></canvas>
            <input id="slider" type="range" min="0" max="«moments.size - 1»" value="0" aria-label="Steps taken">
          </div>
          <ul id="legend">
            «FOR rule : Rule.values»
                <li data-rule="«rule.text»" title="«rule.explanation.escape»"><button>«rule.text»</button></li>
            «ENDFOR»
          </ul>
          «IF !note.empty»<p id="note">«note.escape»</p>«ENDIF»
          <noscript>This page needs JavaScript to step through the run.</noscript>
        </header>
    '''

    private def CharSequence sources() '''
        <section id="sources">
        «FOR source : listing.sources»
            <article hidden><h2>«source.name.escape»</h2><ol>
            «FOR line : listing.lines(source)»
                <li value="«line»">«Listing.text(source, line).escape»</li>
            «ENDFOR»
            </ol></article>
        «ENDFOR»
        </section>
    '''

    private def CharSequence state() '''
        <section id="state">
          <div id="verdict">
            <strong id="rule"></strong><span id="schema"></span><span id="entered"></span><p id="explanation"></p>
          </div>
          <div id="cut">
            <div class="side"><h2>Producer</h2><div id="producer" class="code"></div></div>
            <div id="bar"><span id="discipline"></span></div>
            <div class="side co"><h2>Consumer</h2><div id="consumer" class="code"></div></div>
          </div>
          <div id="whole"><h2>Command</h2><div id="command" class="code"></div></div>
          <div id="heap"><h2>Heap <small id="heap-size"></small></h2><div id="bindings"></div></div>
        </section>
    '''

    private def CharSequence console() '''
        <section id="console"><h2>Output</h2><ol id="output">
        «FOR line : output»
            <li hidden>«line»</li>
        «ENDFOR»
        </ol><p id="ending"></p></section>
    '''

    private def CharSequence data() '''
        <div id="fragments" hidden>
        «FOR fragment : fragments»
            <template>«fragment»</template>
        «ENDFOR»
        </div>
        <script type="application/json" id="moments">[
        «moments.join(",\n")»
        ]</script>
    '''
}
