package org.dual.lang.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.dual.lang.ide.manual.ManualPage;
import org.dual.lang.ide.manual.ManualPage.Mark;
import org.dual.lang.ide.manual.ManualPage.Role;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ui.common.Palette;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;

/** The manual that the plug-in brings along. It is drawn as styled text, since not every Eclipse has a browser. */
public final class ManualView extends ViewPart {
    private static final URI HOME = URI.create("manual/README.md");
    private static final int INDENT = 24;
    private static final int WIDEST_PICTURE = 720;

    private final Deque<URI> history = new ArrayDeque<>();
    private final List<Image> pictures = new ArrayList<>();
    private StyledText text;

    @Override
    public void createPartControl(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(16, 12, 16, 12);
        text.setLineSpacing(2);
        text.addListener(SWT.MouseUp, event -> linkAt(event)
                .filter(link -> text.getSelectionCount() == 0)
                .ifPresent(this::follow));
        text.addListener(
                SWT.MouseMove,
                event -> text.setCursor(
                        linkAt(event).isPresent() ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        text.addPaintObjectListener(event -> {
            if (event.style.data instanceof Image picture) {
                event.gc.drawImage(picture, event.x, event.y + event.ascent - event.style.metrics.ascent);
            }
        });
        text.addDisposeListener(event -> pictures.forEach(Image::dispose));
        addButton("Back", ISharedImages.IMG_TOOL_BACK, this::back);
        addButton("Contents", ISharedImages.IMG_ETOOL_HOME_NAV, () -> open(HOME));
        open(HOME);
    }

    @Override
    public void setFocus() {
        text.setFocus();
    }

    private void addButton(String label, String icon, Runnable pressed) {
        getViewSite()
                .getActionBars()
                .getToolBarManager()
                .add(
                        new Action(
                                label,
                                PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(icon)) {
                            @Override
                            public void run() {
                                pressed.run();
                            }
                        });
    }

    private Optional<URI> linkAt(Event event) {
        int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
        StyleRange range = 0 <= offset && offset < text.getCharCount() ? text.getStyleRangeAtOffset(offset) : null;
        return range != null && range.data instanceof URI link ? Optional.of(link) : Optional.empty();
    }

    private void follow(URI link) {
        if (link.isAbsolute()) {
            Program.launch(link.toString());
        } else {
            open(link);
        }
    }

    private void back() {
        if (history.size() > 1) {
            history.pop();
            open(history.pop());
        }
    }

    private void open(URI address) {
        try (InputStream in = Plugin.bundle().getEntry(address.getPath()).openStream()) {
            ManualPage page = ManualPage.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            history.push(address);
            text.setText(page.text());
            pictures.forEach(Image::dispose);
            pictures.clear();
            page.marks().forEach(mark -> paint(mark, page, address));
            text.setTopIndex(text.getLineAtOffset(page.offsetOf(address.getFragment())));
        } catch (IOException e) {
            Plugin.log(e);
        }
    }

    private void paint(Mark mark, ManualPage page, URI base) {
        Extent extent = mark.extent();
        StyleRange range = new StyleRange(extent.start(), extent.length(), null, null);
        switch (mark.role()) {
            case TITLE -> range.font = JFaceResources.getHeaderFont();
            case HEADING -> range.font = JFaceResources.getBannerFont();
            case STRONG -> range.fontStyle = SWT.BOLD;
            case EMPHASIS -> range.fontStyle = SWT.ITALIC;
            case CODE, CODE_BLOCK -> {
                StyleRange around = text.getStyleRangeAtOffset(extent.start());
                range = around == null ? range : (StyleRange) around.clone();
                range.start = extent.start();
                range.length = extent.length();
                range.font = JFaceResources.getTextFont();
            }
            case LINK -> link(range, base.resolve(mark.target()));
            case IMAGE ->
                picture(
                        range,
                        Plugin.bundle().getEntry(base.resolve(mark.target()).getPath()));
            case INDENTED -> {}
        }
        text.setStyleRange(range);
        if (mark.role() == Role.INDENTED || mark.role() == Role.CODE_BLOCK) {
            int first = text.getLineAtOffset(extent.start());
            int count = text.getLineAtOffset(extent.end() - 1) - first + 1;
            text.setLineIndent(first, count, INDENT);
            text.setLineWrapIndent(first, count, INDENT);
        }
        if (mark.role() == Role.CODE_BLOCK && mark.target().startsWith("dual")) {
            Palette.colourCode(text, extent.start(), extent.in(page.text()));
        }
    }

    /** What the plug-in does not bring along, such as a source file, stays plain text. */
    private static void link(StyleRange range, URI target) {
        if (target.isAbsolute()
                || (target.getPath().endsWith(".md") && Plugin.bundle().getEntry(target.getPath()) != null)) {
            range.underline = true;
            range.underlineStyle = SWT.UNDERLINE_LINK;
            range.foreground = JFaceColors.getHyperlinkText(Display.getCurrent());
            range.data = target;
        }
    }

    private void picture(StyleRange range, URL file) {
        if (file != null) {
            Image full = ImageDescriptor.createFromURL(file).createImage();
            Rectangle size = full.getBounds();
            int width = Math.min(size.width, WIDEST_PICTURE);
            Image picture = new Image(text.getDisplay(), width, size.height * width / size.width);
            GC painter = new GC(picture);
            painter.setInterpolation(SWT.HIGH);
            painter.drawImage(full, 0, 0, size.width, size.height, 0, 0, width, picture.getBounds().height);
            painter.dispose();
            full.dispose();
            pictures.add(picture);
            range.data = picture;
            range.metrics = new GlyphMetrics(picture.getBounds().height, 0, width);
        }
    }
}
