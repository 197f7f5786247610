package org.dual.lang.export

import java.util.ArrayDeque
import java.util.ArrayList
import java.util.Deque
import java.util.HashSet
import java.util.LinkedHashMap
import java.util.List
import java.util.Map
import java.util.Set
import org.dual.lang.calculus.Claim
import org.dual.lang.calculus.Command
import org.dual.lang.calculus.Definition
import org.dual.lang.calculus.Program
import org.dual.lang.calculus.Signature
import org.dual.lang.calculus.Walker
import org.dual.lang.calculus.layout.Doc
import org.dual.lang.source.Spelling
import org.dual.lang.source.UsageException

/** Declarations, definitions and typing derivations, gathered into one LaTeX document. */
final class LatexProgram {
    static val int WIDTH = 100

    val Map<String, Runnable> adders = new LinkedHashMap
    val Map<Signature, Command> bodies
    val boolean derivations
    val Set<Signature> lifted = new HashSet
    val List<CharSequence> blocks = new ArrayList

    new(Program program, List<Claim> claims, boolean derivations) {
        this.bodies = program.bodies
        this.derivations = derivations
        for (type : program.types) {
            adders.putIfAbsent(type.text)[blocks += block(new TexDeclarations().of(type))]
        }
        for (definition : program.definitions.filter[!signature.isGenerated]) {
            adders.putIfAbsent(definition.signature.text)[addWithLifted(definition.signature)]
        }
        for (claim : claims) {
            adders.putIfAbsent(claim.name)[blocks += block(#[new TexDeclarations().of(claim)])]
        }
    }

    /** Adds the declaration of a name, or throws a {@link UsageException} if there is none. */
    def void add(String name) {
        if (!adders.containsKey(name)) {
            val hint = Spelling.nearest(name, adders.keySet.toList).map["; did you mean `" + it + "`?"].orElse("")
            throw new UsageException("there is no declaration `" + name + "`" + hint)
        }
        adders.get(name).run
    }

    /** Adds a declaration that is laid out already. */
    def void addPhrases(List<Doc> phrases) {
        blocks += block(phrases)
    }

    /** Flattening makes a definition of a branch that is reached in several ways. Those follow their caller. */
    private def void addWithLifted(Signature first) {
        val Deque<Signature> pending = new ArrayDeque(#[first])
        val callees = new Walker {
            override void command(Command command) {
                if (command instanceof Command.Call) {
                    if (command.callee.isGenerated && lifted.add(command.callee)) {
                        pending += command.callee
                    }
                }
                super.command(command)
            }
        }
        while (!pending.empty) {
            val definition = new Definition(pending.peek, bodies.get(pending.remove))
            blocks += block(#[new TexDeclarations().of(definition)])
            if (derivations) {
                addDerivation(definition)
            }
            callees.command(definition.body)
        }
    }

    private def void addDerivation(Definition definition) {
        val deriver = new Deriver
        val trees = deriver.derive(definition)
        blocks += '''
            \dualtree{«tree(trees.head)»}
            «FOR index : trees.size >.. 1»
                \dualtree{\mathcal{D}_{«index»} = «tree(trees.get(index))»}
            «ENDFOR»
            «IF deriver.isCut»
                «LatexDocument.note("The derivation is too large to draw in full. Dots stand for the premises left out.")»
            «ENDIF»
        '''
    }

    def String render() '''
        «LatexDocument.opening»
        «FOR block : blocks SEPARATOR "\\bigskip\n"»
            «block»
        «ENDFOR»
        «IF blocks.empty»«LatexDocument.note("There are no declarations.")»«ENDIF»
        «LatexDocument.closing»
    '''

    private def CharSequence block(List<Doc> phrases) '''
        «FOR phrase : phrases»
            «Tex.lines(phrase, WIDTH)»
        «ENDFOR»
    '''

    private def CharSequence tree(ProofTree it) {
        if (rule.empty) conclusion else '''
            \dualinfer{«rule»}{
              «FOR premise : premises SEPARATOR "\\quad"»
                  «tree(premise)»
              «ENDFOR»
            }{«conclusion»}'''
    }
}
