package org.dual.lang.ide.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.renderer.text.TextContentRenderer;
import org.dual.lang.ide.manual.ManualPage.Mark;
import org.dual.lang.ide.manual.ManualPage.Role;
import org.dual.lang.ide.text.Extent;

/** Writes Markdown as text with marks. A table becomes a list, which wraps in a window of any width. */
final class PageWriter extends AbstractVisitor {
    private final StringBuilder text = new StringBuilder();
    private final List<Mark> marks = new ArrayList<>();

    ManualPage page() {
        return new ManualPage(text.toString(), List.copyOf(marks));
    }

    @Override
    public void visit(Text words) {
        text.append(words.getLiteral());
    }

    @Override
    public void visit(SoftLineBreak lineBreak) {
        text.append(' ');
    }

    @Override
    public void visit(Paragraph paragraph) {
        visitChildren(paragraph);
        text.append(paragraph.getParent() instanceof ListItem ? "\n" : "\n\n");
    }

    @Override
    public void visit(Heading heading) {
        String anchor = TextContentRenderer.builder()
                .build()
                .render(heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
        mark(heading.getLevel() == 1 ? Role.TITLE : Role.HEADING, anchor, () -> visitChildren(heading));
        text.append("\n\n");
    }

    @Override
    public void visit(Code code) {
        mark(Role.CODE, "", () -> text.append(code.getLiteral()));
    }

    @Override
    public void visit(FencedCodeBlock block) {
        mark(Role.CODE_BLOCK, block.getInfo(), () -> text.append(block.getLiteral()));
        text.append('\n');
    }

    @Override
    public void visit(Emphasis emphasis) {
        mark(Role.EMPHASIS, "", () -> visitChildren(emphasis));
    }

    @Override
    public void visit(StrongEmphasis emphasis) {
        mark(Role.STRONG, "", () -> visitChildren(emphasis));
    }

    @Override
    public void visit(Link link) {
        mark(Role.LINK, link.getDestination(), () -> visitChildren(link));
    }

    @Override
    public void visit(Image image) {
        mark(Role.IMAGE, image.getDestination(), () -> text.append('\uFFFC'));
    }

    @Override
    public void visit(BulletList list) {
        items(list, index -> "• ");
    }

    @Override
    public void visit(OrderedList list) {
        items(list, index -> (index + 1) + ". ");
    }

    private void items(ListBlock list, IntFunction<String> bullet) {
        List<Node> items = children(list);
        mark(Role.INDENTED, "", () -> {
            for (int i = 0; i < items.size(); i++) {
                text.append(bullet.apply(i));
                visitChildren(items.get(i));
            }
        });
        text.append('\n');
    }

    @Override
    public void visit(CustomBlock block) {
        if (block instanceof TableBlock table) {
            List<Node> headings = children(table.getFirstChild().getFirstChild());
            children(table).stream()
                    .skip(1)
                    .flatMap(body -> children(body).stream())
                    .forEach(row -> row(children(row), headings));
            text.append('\n');
        }
    }

    /** The first cell names the row. Where more than one follows, each has the heading of its column. */
    private void row(List<Node> cells, List<Node> headings) {
        mark(Role.STRONG, "", () -> visitChildren(cells.get(0)));
        text.append('\n');
        for (int i = 1; i < cells.size(); i++) {
            Node cell = cells.get(i);
            Node heading = headings.get(i);
            if (cell.getFirstChild() != null) {
                mark(Role.INDENTED, "", () -> {
                    if (cells.size() > 2 && heading.getFirstChild() != null) {
                        mark(Role.EMPHASIS, "", () -> visitChildren(heading));
                        text.append(": ");
                    }
                    visitChildren(cell);
                    text.append('\n');
                });
            }
        }
    }

    private void mark(Role role, String target, Runnable content) {
        int start = text.length();
        int index = marks.size();
        content.run();
        if (text.length() > start) {
            marks.add(index, new Mark(role, new Extent(start, text.length()), target));
        }
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }
}
