package org.dual.lang.ui.preferences;

import java.util.stream.Stream;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PreferenceLinkArea;
import org.eclipse.ui.preferences.IWorkbenchPreferenceContainer;

/** Preferences &gt; Dual. */
public final class DualPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    /** Made by the workbench. */
    public DualPreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Option.store());
    }

    @Override
    protected void createFieldEditors() {
        Stream.of(Option.values()).forEach(option -> addField(option.field(getFieldEditorParent())));
        if (getContainer() instanceof IWorkbenchPreferenceContainer pages) {
            new PreferenceLinkArea(
                    getFieldEditorParent(),
                    SWT.NONE,
                    "org.eclipse.ui.preferencePages.ColorsAndFonts",
                    "See <a>{0}</a> for the colours.",
                    pages,
                    "selectCategory:" + Plugin.ID + ".colours");
        }
    }
}
