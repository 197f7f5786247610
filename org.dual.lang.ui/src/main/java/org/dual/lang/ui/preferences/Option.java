package org.dual.lang.ui.preferences;

import java.util.stream.Stream;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditor;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** A switch of the editor. Workspaces store the keys, so those never change. */
public enum Option {
    FORMAT_ON_SAVE("editor.formatOnSave", "&Format on save", false),
    CLOSE_PAIRS("editor.closePairs", "&Close brackets and quotes", true),
    MARK_OCCURRENCES("editor.markOccurrences", "&Mark occurrences of the name at the caret", true),
    RENAME_IN_PLACE("editor.renameInPlace", "&Rename in the editor, without a dialog", true),
    RUN_LINKS("editor.runLinks", "Show &links to run a definition", true),
    SIGNATURE_HINTS("editor.signatureHints", "Show inferred &signatures", true),
    SORT_OUTLINE("outline.sort", "Sort the &Outline by name", false);

    private static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, Plugin.ID);

    static {
        Stream.of(values()).forEach(option -> STORE.setDefault(option.key, option.byDefault));
    }

    private final String key;
    private final String label;
    private final boolean byDefault;

    Option(String key, String label, boolean byDefault) {
        this.key = key;
        this.label = label;
        this.byDefault = byDefault;
    }

    public static IPreferenceStore store() {
        return STORE;
    }

    public boolean isOn() {
        return STORE.getBoolean(key);
    }

    public void set(boolean on) {
        STORE.setValue(key, on);
    }

    FieldEditor field(Composite parent) {
        return new BooleanFieldEditor(key, label, parent);
    }
}
