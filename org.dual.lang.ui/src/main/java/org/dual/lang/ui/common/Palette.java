package org.dual.lang.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dual.lang.ide.text.Highlight;
import org.dual.lang.ide.text.LexicalColouring;
import org.dual.lang.ide.text.Style;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;

/** The colours of the current theme. They are declared in plugin.xml, and for the dark theme in dark.css. */
public final class Palette {
    public static final String KEY_PREFIX = Plugin.ID + ".colour.";

    private Palette() {}

    public static Color colour(Style style) {
        return PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .get(KEY_PREFIX + style.name().toLowerCase(Locale.ROOT));
    }

    /** Consumers also slant, so that the two sides differ by more than colour. */
    public static StyleRange range(int start, int end, Style style) {
        int font =
                switch (style) {
                    case KEYWORD, HOLE, CONSTRUCTOR -> SWT.BOLD;
                    case DESTRUCTOR -> SWT.BOLD | SWT.ITALIC;
                    case CONSUMER -> SWT.ITALIC;
                    default -> SWT.NORMAL;
                };
        return new StyleRange(start, end - start, colour(style), null, font);
    }

    /** Gives a piece of Dual source inside other text the editor's font and colours. */
    public static void colourCode(StyledText text, int start, String code) {
        List<StyleRange> ranges = new ArrayList<>(List.of(new StyleRange(start, code.length(), null, null)));
        for (Highlight highlight : LexicalColouring.of(code)) {
            ranges.add(range(start + highlight.start(), start + highlight.end(), highlight.style()));
        }
        for (StyleRange range : ranges) {
            range.font = JFaceResources.getTextFont();
            text.setStyleRange(range);
        }
    }
}
