package org.dual.lang.ide.paper;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.lambdamu.GraphText;
import org.dual.lang.lambdamu.ReductionGraph;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * A reduction graph, laid out from the top down for a font of fixed width whose letters fill a cell of
 * {@link #CELL_WIDTH} by {@link #CELL_HEIGHT}.
 *
 * @param caption the normal forms and the verdict on confluence, of the whole graph even if only its start is drawn
 */
public record GraphPicture(Spot size, List<Box> boxes, List<Arrow> arrows, String caption) {
    public static final int CELL_WIDTH = 8;
    public static final int CELL_HEIGHT = 17;

    /** Between a box and its text. */
    public static final int PADDING = 6;

    private static final int MOST_BOXES = 120;
    private static final int COLUMNS = 52;
    private static final int MOST_LINES = 12;
    private static final double HEAD = 8;
    private static final double HEAD_ANGLE = 0.4;

    public record Spot(int x, int y) {
        private static Spot near(double x, double y) {
            return new Spot((int) Math.round(x), (int) Math.round(y));
        }

        private static Spot of(ElkShape shape) {
            return near(shape.getX(), shape.getY());
        }
    }

    /** A command. One with reducts that are not drawn is unfinished. */
    public record Box(Spot corner, Spot size, List<String> lines, ReductionGraph.Status status) {}

    /** A step, with the corner of its rule's name. */
    public record Arrow(List<Spot> route, String rule, Spot label) {
        /** The corners of its head. */
        public List<Spot> head() {
            Spot tip = Lists.last(route);
            Spot before = route.get(route.size() - 2);
            double back = Math.atan2(before.y() - tip.y(), before.x() - tip.x());
            DoubleFunction<Spot> barb =
                    angle -> Spot.near(tip.x() + HEAD * Math.cos(angle), tip.y() + HEAD * Math.sin(angle));
            return List.of(barb.apply(back - HEAD_ANGLE), tip, barb.apply(back + HEAD_ANGLE));
        }
    }

    public static GraphPicture of(ReductionGraph graph) {
        int drawn = Math.min(graph.nodes().size(), MOST_BOXES);
        List<List<String>> texts = Lists.map(graph.nodes().subList(0, drawn), node -> linesOf(node.command()));
        ElkNode page = ElkGraphUtil.createGraph();
        for (List<String> lines : texts) {
            fit(ElkGraphUtil.createNode(page), lines, PADDING);
        }
        Set<Integer> cutOff = new HashSet<>();
        List<ElkEdge> steps = new ArrayList<>();
        for (ReductionGraph.Edge edge : graph.edges()) {
            if (edge.from() >= drawn || edge.to() >= drawn) {
                cutOff.add(edge.from());
            } else {
                steps.add(ElkGraphUtil.createSimpleEdge(
                        page.getChildren().get(edge.from()), page.getChildren().get(edge.to())));
                fit(ElkGraphUtil.createLabel(edge.rule(), Lists.last(steps)), List.of(edge.rule()), 0);
            }
        }
        layOut(page);
        List<Box> boxes = new ArrayList<>();
        for (int i = 0; i < drawn; i++) {
            ElkNode box = page.getChildren().get(i);
            boxes.add(new Box(
                    Spot.of(box),
                    Spot.near(box.getWidth(), box.getHeight()),
                    texts.get(i),
                    cutOff.contains(i)
                            ? ReductionGraph.Status.UNFINISHED
                            : graph.nodes().get(i).status()));
        }
        String omitted = drawn < graph.nodes().size() ? "; the first " + drawn + " are drawn" : "";
        return new GraphPicture(
                Spot.near(page.getWidth(), page.getHeight()),
                boxes,
                Lists.map(steps, GraphPicture::arrowOf),
                GraphText.summary(graph).stripTrailing() + omitted);
    }

    private static List<String> linesOf(Command command) {
        List<String> lines = new Printer(new Printer.Style(Printer.Sugar.NONE, Printer.Annotations.NONE, COLUMNS))
                .show(command)
                .lines()
                .toList();
        return lines.size() <= MOST_LINES ? lines : Lists.append(lines.subList(0, MOST_LINES - 1), "...");
    }

    private static void fit(ElkShape shape, List<String> lines, int padding) {
        int columns = lines.stream()
                .mapToInt(line -> line.codePointCount(0, line.length()))
                .max()
                .orElse(0);
        shape.setDimensions(columns * CELL_WIDTH + 2.0 * padding, lines.size() * CELL_HEIGHT + 2.0 * padding);
    }

    private static void layOut(ElkNode page) {
        // By default ELK asks the thread's class loader, which in Eclipse may know another ELK or none.
        LayoutMetaDataService.getInstance(GraphPicture.class.getClassLoader());
        page.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        page.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
        page.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, (double) CELL_HEIGHT);
        page.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        new LayeredLayoutProvider().layout(page, new NullElkProgressMonitor());
    }

    private static Arrow arrowOf(ElkEdge step) {
        ElkEdgeSection section = step.getSections().get(0);
        List<Spot> route = new ArrayList<>(List.of(Spot.near(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> route.add(Spot.near(bend.getX(), bend.getY())));
        route.add(Spot.near(section.getEndX(), section.getEndY()));
        ElkLabel label = step.getLabels().get(0);
        return new Arrow(route, label.getText(), Spot.of(label));
    }
}
