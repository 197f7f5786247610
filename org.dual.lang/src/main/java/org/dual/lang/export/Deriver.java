package org.dual.lang.export;

import static org.dual.lang.export.TexDeclarations.spaced;
import static org.dual.lang.export.TexDeclarations.typed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.FreeNames;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.print.Sketch;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.steps.FreeNameIndex;

/**
 * Builds the typing derivation of a checked definition, by the rules of System CD. To fit a page, a sequent lists only
 * the names that its subject uses, large terms are abbreviated, and large premises become derivations of their own.
 */
final class Deriver {
    static final int MOST_INFERENCES = 600;

    private static final int WIDEST = 170;
    private static final int TALLEST = 14;
    private static final int MOST_NAMES = 6;
    private static final int MOST_PREMISES = 10;

    private final Sketch sketch = Sketch.typed(new Sketch.Detail(7, 3, 16), Printer.Annotations.DISCIPLINES);
    private final List<ProofTree> apart = new ArrayList<>();
    private int inferences;
    private boolean cut;

    /** The main tree, and then the trees that it refers to: the one at position n is called D with the index n. */
    List<ProofTree> derive(Definition definition) {
        FreeNameIndex.build(definition.body());
        ProofTree main = under(definition.signature().parameters(), definition.body());
        return Lists.concat(List.of(main), apart);
    }

    /** Whether some premises were left out. */
    boolean isCut() {
        return cut;
    }

    private ProofTree under(List<Name> binders, Command body) {
        return sketch.under(binders, () -> command(body));
    }

    private ProofTree command(Command command) {
        if (++inferences > MOST_INFERENCES) {
            return omitted();
        }
        Set<Name> used = FreeNames.of(command).names();
        Doc sequent = spaced(context(used, Side.PRODUCER), Doc.text("⊢"), context(used, Side.CONSUMER));
        Doc judgement = typed(sketch.command(command), TexDeclarations.enclosed(sequent));
        if (command instanceof Command.Cut both) {
            return infer(
                    "\\mathit{Cut}",
                    List.of(term(both.producer()), kinding(both.type()), term(both.consumer())),
                    judgement);
        }
        if (command instanceof Command.Call call) {
            return infer("\\mathit{Call}", premises(call.arguments(), this::term), judgement);
        }
        Command.If test = (Command.If) command;
        return infer(
                "\\mathit{If}",
                List.of(term(test.condition()), command(test.whenTrue()), command(test.whenFalse())),
                judgement);
    }

    private ProofTree term(Term term) {
        if (++inferences > MOST_INFERENCES) {
            return omitted();
        }
        Set<Name> used = FreeNames.of(term).names();
        Doc subject = typed(sketch.term(term), sketch.type(term.type()));
        Doc judgement = TexDeclarations.sequent(
                context(used, Side.PRODUCER), term.side(), subject, context(used, Side.CONSUMER));
        String side = term.side().pick("R", "L");
        if (term instanceof Name) {
            return infer("\\mathit{V" + side + "}", List.of(), judgement);
        }
        if (term instanceof Term.Mu mu) {
            return infer("\\mathit{A" + side + "}", List.of(under(List.of(mu.binder()), mu.body())), judgement);
        }
        if (term instanceof Term.Structure structure) {
            Xtor xtor = structure.xtor();
            String which = xtor.owner().xtors().size() > 1 ? "_{" + (xtor.index() + 1) + "}" : "";
            return infer(
                    connective(xtor.owner()) + side + which,
                    Lists.concat(
                            premises(structure.hidden(), this::kinding), premises(structure.arguments(), this::term)),
                    judgement);
        }
        List<Branch> branches = term instanceof Term.Match match ? match.branches() : List.of();
        Head head = branches.isEmpty()
                ? ((Type.Apply) Types.expose(term.type())).head()
                : branches.get(0).xtor().owner();
        return infer(
                connective(head) + side,
                premises(branches, branch -> under(branch.binders(), branch.body())),
                judgement);
    }

    /** Kinding is stated, but not derived. */
    private ProofTree kinding(Type type) {
        return ProofTree.of(
                "", List.of(), typed(sketch.type(type), Doc.text(type.kind().toString())));
    }

    private String connective(Head head) {
        return Tex.math(sketch.head(head));
    }

    private <T> List<ProofTree> premises(List<T> parts, Function<T, ProofTree> derive) {
        return parts.size() <= MOST_PREMISES
                ? Lists.map(parts, derive)
                : Lists.append(Lists.map(parts.subList(0, MOST_PREMISES), derive), omitted());
    }

    private ProofTree omitted() {
        cut = true;
        return ProofTree.leaf("\\vdots");
    }

    private Doc context(Set<Name> used, Side side) {
        List<Name> names = used.stream().filter(name -> name.side() == side).toList();
        List<Doc> entries = Lists.map(
                names.subList(0, Math.min(MOST_NAMES, names.size())),
                name -> Doc.of(sketch.name(name).doc(), Doc.text(":"), sketch.type(name.type())));
        return Doc.join(Doc.text(", "), names.size() > MOST_NAMES ? Lists.append(entries, Doc.text("...")) : entries);
    }

    private ProofTree infer(String rule, List<ProofTree> all, Doc judgement) {
        List<ProofTree> premises =
                new ArrayList<>(Lists.map(all, tree -> tree.height() < TALLEST ? tree : setApart(tree)));
        while (ProofTree.widthOf(premises) > WIDEST) {
            ProofTree widest = Collections.max(premises, Comparator.comparingInt(ProofTree::width));
            premises.set(premises.indexOf(widest), setApart(widest));
        }
        return ProofTree.of(rule, premises, judgement);
    }

    private ProofTree setApart(ProofTree tree) {
        apart.add(tree);
        return ProofTree.leaf("\\mathcal{D}_{" + apart.size() + "}");
    }
}
