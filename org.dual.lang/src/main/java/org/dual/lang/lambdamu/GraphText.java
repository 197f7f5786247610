package org.dual.lang.lambdamu;

import java.util.List;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.print.Printer;

/** Writes a reduction graph for people, or for Graphviz. */
public final class GraphText {
    private GraphText() {}

    /** The normal forms, and a line on confluence. */
    public static String summary(ReductionGraph graph) {
        boolean complete = graph.ending() == ReductionGraph.Ending.COMPLETE;
        List<Command> normal = graph.normalForms();
        StringBuilder text =
                new StringBuilder(normal.isEmpty() ? "no normal form" : count(normal.size(), "normal form"));
        text.append(complete ? "" : " so far").append(normal.isEmpty() ? "\n" : ":\n");
        normal.forEach(
                command -> text.append("  ").append(Printer.bare(command)).append('\n'));
        String verdict =
                switch (graph.confluence()) {
                    case CONFLUENT -> "confluent";
                    case NOT_CONFLUENT ->
                        "not confluent" + (normal.size() > 1 ? "" : ": some reducts loop and never meet the others");
                    case UNKNOWN -> "confluence unknown";
                };
        return text + verdict + " (" + count(graph.nodes().size(), "command") + ", "
                + count(graph.edges().size(), "step") + ")\n";
    }

    /** Normal forms have a double border, and commands that may have more reducts a dashed one. */
    public static String dot(ReductionGraph graph) {
        StringBuilder text = new StringBuilder("digraph reductions {\n  node [shape=box, fontname=\"monospace\"];\n");
        Printer.Style style = new Printer.Style(Printer.Sugar.NONE, Printer.Annotations.NONE, 80);
        for (int i = 0; i < graph.nodes().size(); i++) {
            ReductionGraph.Node node = graph.nodes().get(i);
            String border =
                    switch (node.status()) {
                        case NORMAL -> ", peripheries=2";
                        case UNFINISHED -> ", style=dashed";
                        case EXPLORED -> "";
                    };
            // No name holds a quote or a backslash, so only line ends need escaping. \l aligns a line to the left.
            String label = new Printer(style).show(node.command()).replace("\n", "\\l");
            text.append("  n" + i + " [label=\"" + label + (label.contains("\\l") ? "\\l\"" : "\"") + border + "];\n");
        }
        for (ReductionGraph.Edge edge : graph.edges()) {
            text.append("  n" + edge.from() + " -> n" + edge.to() + " [label=\"" + edge.rule() + "\"];\n");
        }
        return text.append("}\n").toString();
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
