package org.dual.lang.ui.debug;

import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.ide.services.Navigation;
import org.dual.lang.ide.services.Outline;
import org.dual.lang.ide.services.OutlineItem;
import org.dual.lang.ide.services.Snapshot;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.ui.PlatformUI;

/** What names stand for in the frame that the Debug view has selected, for an editor's hover. */
public final class CurrentValues {
    private CurrentValues() {}

    /** {@code name = value}, if the offset is on a variable of the definition in which that frame is. */
    public static Optional<String> at(Snapshot snapshot, int offset) {
        IAdaptable selected = PlatformUI.getWorkbench().getDisplay().syncCall(DebugUITools::getDebugContext);
        if (!(selected instanceof DualFrame frame)
                || !frame.isSuspended()
                || !frame.file().equals(Optional.of(snapshot.file()))
                || Outline.of(snapshot).stream()
                        .map(OutlineItem::whole)
                        .noneMatch(whole -> whole.touches(offset) && whole.touches(frame.getCharStart()))) {
            return Optional.empty();
        }
        return Navigation.declaration(snapshot, offset)
                .map(link -> link.origin().in(snapshot.text()))
                .flatMap(name -> Stream.of(frame.getVariables())
                        .map(DualVariable.class::cast)
                        .filter(variable -> variable.getName().equals(name))
                        .map(variable -> name + " = " + variable.getValue().getValueString())
                        .findFirst());
    }
}
