package org.dual.lang.ide.paper;

import com.google.common.xml.XmlEscapers;
import java.util.List;
import org.dual.lang.calculus.Lists;

/** Draws a reduction graph as SVG. Normal forms have a thick border, and unfinished commands a dashed one. */
public final class GraphSvg {
    private static final int FONT_SIZE = 13;

    private GraphSvg() {}

    public static String of(GraphPicture picture) {
        StringBuilder svg = new StringBuilder("<svg xmlns='http://www.w3.org/2000/svg' xml:space='preserve' width='"
                + picture.size().x() + "' height='" + picture.size().y() + "' font-family='monospace' font-size='"
                + FONT_SIZE + "'>\n<title>" + escaped(picture.caption()) + "</title>\n"
                + "<rect width='100%' height='100%' fill='white'/>\n");
        for (GraphPicture.Box box : picture.boxes()) {
            String border =
                    switch (box.status()) {
                        case NORMAL -> " stroke-width='3'";
                        case UNFINISHED -> " stroke-dasharray='4'";
                        case EXPLORED -> "";
                    };
            GraphPicture.Spot corner = box.corner();
            svg.append("<rect x='" + corner.x() + "' y='" + corner.y() + "' width='"
                    + box.size().x() + "' height='" + box.size().y() + "' fill='none' stroke='black'" + border
                    + "/>\n");
            for (int i = 0; i < box.lines().size(); i++) {
                svg.append(text(
                        corner.x() + GraphPicture.PADDING,
                        corner.y() + GraphPicture.PADDING + i * GraphPicture.CELL_HEIGHT,
                        box.lines().get(i)));
            }
        }
        for (GraphPicture.Arrow arrow : picture.arrows()) {
            svg.append("<polyline points='" + points(arrow.route()) + "' fill='none' stroke='gray'/>\n");
            svg.append("<polygon points='" + points(arrow.head()) + "' fill='gray'/>\n");
            svg.append(text(arrow.label().x(), arrow.label().y(), arrow.rule()));
        }
        return svg.append("</svg>\n").toString();
    }

    private static String text(int left, int top, String line) {
        return "<text x='" + left + "' y='" + (top + FONT_SIZE) + "'>" + escaped(line) + "</text>\n";
    }

    private static String points(List<GraphPicture.Spot> spots) {
        return String.join(" ", Lists.map(spots, spot -> spot.x() + "," + spot.y()));
    }

    private static String escaped(String text) {
        return XmlEscapers.xmlContentEscaper().escape(text);
    }
}
