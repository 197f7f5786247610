package org.dual.lang.ui.common;

import java.util.Locale;
import org.dual.lang.ide.services.Category;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;

/** The images in the bundle's {@code icons} folder. */
public final class Icons {
    private static final ImageRegistry IMAGES = JFaceResources.getImageRegistry();

    private Icons() {}

    public static ImageDescriptor descriptor(String name) {
        return ImageDescriptor.createFromURL(Plugin.bundle().getEntry("icons/" + name + ".png"));
    }

    public static Image image(String name) {
        String key = Plugin.ID + "." + name;
        if (IMAGES.getDescriptor(key) == null) {
            IMAGES.put(key, descriptor(name));
        }
        return IMAGES.get(key);
    }

    public static Image of(Category category) {
        return image(category.name().toLowerCase(Locale.ROOT));
    }
}
