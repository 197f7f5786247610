package org.dual.lang.ui.paper;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.paper.GraphPicture;
import org.dual.lang.ide.paper.GraphSvg;
import org.dual.lang.ide.text.Style;
import org.dual.lang.lambdamu.ReductionGraph;
import org.dual.lang.ui.common.Dialogs;
import org.dual.lang.ui.common.Palette;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.part.ViewPart;

/** A reduction graph. Normal forms have a thick border, and commands with reducts that are not drawn a dashed one. */
public final class GraphView extends ViewPart {
    public static final String ID = Plugin.ID + ".graph";

    private static final double ZOOM_STEP = 1.25;
    private static final double SMALLEST = 0.02;
    private static final double READABLE = 0.75;
    private static final double LARGEST = 3;

    /** No window system makes a much larger control. */
    private static final double MOST_PIXELS = 30_000;

    private StyledText caption;
    private ScrolledComposite scroller;
    private Canvas canvas;
    private Optional<GraphPicture> picture = Optional.empty();
    private double zoom = 1;

    /** Until the user zooms, the picture follows the size of the view. */
    private boolean fitting;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        caption = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        caption.setAlwaysShowScrollBars(false);
        caption.setMargins(4, 2, 4, 2);
        caption.setFont(JFaceResources.getTextFont());
        caption.setText("Choose Explore Reductions in the Calculus menu of a file under pragma lambdamu.");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 5 * caption.getLineHeight() + 4)
                .applyTo(caption);
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
        canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
        canvas.addPaintListener(event -> picture.ifPresent(shown -> paint(event.gc, shown)));
        canvas.addListener(SWT.MouseWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0) {
                zoomTo(zoom * Math.pow(ZOOM_STEP, Integer.signum(event.count)));
                event.doit = false;
            }
        });
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.addListener(SWT.Resize, event -> {
            if (fitting) {
                fitWidth();
            }
        });
        addAction("All", "Show the Whole Graph", () -> picture.map(GraphPicture::size)
                .ifPresent(size -> zoomTo(Math.min(
                        1,
                        Math.min(
                                scroller.getClientArea().width / (double) size.x(),
                                scroller.getClientArea().height / (double) size.y())))));
        addAction("+", "Zoom In", () -> zoomTo(zoom * ZOOM_STEP));
        addAction("\u2212", "Zoom Out", () -> zoomTo(zoom / ZOOM_STEP));
        addAction("SVG", "Save as SVG...", () -> picture.ifPresent(this::save));
    }

    void show(String title, GraphPicture shown) {
        picture = Optional.of(shown);
        List<String> lines = shown.caption().lines().toList();
        // The verdict comes first here, since there may be many normal forms.
        caption.setText(title + ": " + Lists.last(lines) + "\n" + String.join("\n", Lists.withoutLast(lines)));
        fitWidth();
    }

    /** As far as the text stays readable, and with the start in the middle. */
    private void fitWidth() {
        picture.ifPresent(shown -> {
            zoomTo(Math.max(
                    READABLE,
                    Math.min(
                            1,
                            scroller.getClientArea().width
                                    / (double) shown.size().x())));
            GraphPicture.Box start = shown.boxes().get(0);
            centre(start.corner().x() + start.size().x() / 2.0, 0);
            fitting = true;
        });
    }

    private void centre(double x, double y) {
        Rectangle room = scroller.getClientArea();
        scroller.setOrigin((int) (x * zoom) - room.width / 2, (int) (y * zoom) - room.height / 2);
    }

    private void addAction(String label, String tip, Runnable work) {
        Action action = new Action(label) {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setToolTipText(tip);
        getViewSite().getActionBars().getToolBarManager().add(action);
    }

    private void zoomTo(double wanted) {
        picture.map(GraphPicture::size).ifPresent(size -> {
            fitting = false;
            double middleX = (scroller.getOrigin().x + scroller.getClientArea().width / 2.0) / zoom;
            double middleY = (scroller.getOrigin().y + scroller.getClientArea().height / 2.0) / zoom;
            zoom = Math.min(Math.max(SMALLEST, Math.min(LARGEST, wanted)), MOST_PIXELS / Math.max(size.x(), size.y()));
            scroller.setMinSize((int) (size.x() * zoom), (int) (size.y() * zoom));
            centre(middleX, middleY);
            canvas.redraw();
        });
    }

    private void save(GraphPicture shown) {
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
        dialog.setFileName("reductions.svg");
        dialog.setOverwrite(false);
        Optional.ofNullable(dialog.open())
                .ifPresent(name -> Dialogs.write("Save as SVG", Path.of(name), GraphSvg.of(shown)));
    }

    private void paint(GC pen, GraphPicture shown) {
        pen.setBackground(caption.getBackground());
        pen.fillRectangle(canvas.getClientArea());
        pen.setAntialias(SWT.ON);
        pen.setFont(JFaceResources.getTextFont());
        Transform scale = new Transform(pen.getDevice());
        scale.scale((float) zoom, (float) zoom);
        pen.setTransform(scale);
        Color line = Palette.colour(Style.OPERATOR);
        pen.setForeground(line);
        pen.setBackground(line);
        for (GraphPicture.Arrow arrow : shown.arrows()) {
            pen.drawPolyline(coordinates(arrow.route()));
            pen.fillPolygon(coordinates(arrow.head()));
        }
        for (GraphPicture.Box box : shown.boxes()) {
            pen.setLineWidth(box.status() == ReductionGraph.Status.NORMAL ? 3 : 1);
            pen.setLineStyle(box.status() == ReductionGraph.Status.UNFINISHED ? SWT.LINE_DASH : SWT.LINE_SOLID);
            pen.drawRectangle(
                    box.corner().x(),
                    box.corner().y(),
                    box.size().x(),
                    box.size().y());
        }
        // The user's font is scaled to the cell that the layout has assumed.
        float fit = GraphPicture.CELL_WIDTH * 100f / pen.stringExtent("m".repeat(100)).x;
        scale.scale(fit, fit);
        pen.setTransform(scale);
        pen.setForeground(Palette.colour(Style.KEYWORD));
        shown.arrows()
                .forEach(arrow -> write(
                        pen, fit, arrow.rule(), arrow.label().x(), arrow.label().y()));
        pen.setForeground(caption.getForeground());
        for (GraphPicture.Box box : shown.boxes()) {
            for (int i = 0; i < box.lines().size(); i++) {
                int top = box.corner().y() + GraphPicture.PADDING + i * GraphPicture.CELL_HEIGHT;
                write(pen, fit, box.lines().get(i), box.corner().x() + GraphPicture.PADDING, top);
            }
        }
        pen.setTransform(null);
        scale.dispose();
    }

    private static void write(GC pen, float fit, String text, int left, int top) {
        pen.drawString(text, Math.round(left / fit), Math.round(top / fit), true);
    }

    private static int[] coordinates(List<GraphPicture.Spot> spots) {
        return spots.stream()
                .flatMapToInt(spot -> IntStream.of(spot.x(), spot.y()))
                .toArray();
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }
}
