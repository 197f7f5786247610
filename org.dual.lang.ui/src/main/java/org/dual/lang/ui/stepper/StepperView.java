package org.dual.lang.ui.stepper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Icons;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchListener;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;

/** The view of the newest run from Debug As. While that run lives, its keys work all over the window. */
public final class StepperView extends ViewPart {
    public static final String ID = Plugin.ID + ".stepper";

    private static final String CONTEXT = Plugin.ID + ".stepping";

    private final SourceHighlight highlight = new SourceHighlight();
    private final Map<Action, Predicate<StepperLaunch>> actions = new LinkedHashMap<>();
    private final List<IHandlerActivation> handlers = new ArrayList<>();
    private final ILaunchListener listener = new ILaunchListener() {
        @Override
        public void launchAdded(ILaunch added) {}

        @Override
        public void launchChanged(ILaunch changed) {
            Plugin.onUiThread(() -> refresh(changed));
        }

        @Override
        public void launchRemoved(ILaunch removed) {
            if (removed instanceof StepperLaunch stepping) {
                stepping.terminate();
                launchChanged(removed);
            }
        }
    };
    private Composite control;
    private MomentPanel panel;
    private Optional<StepperLaunch> launch = Optional.empty();
    private Optional<IContextActivation> keys = Optional.empty();

    static void open(StepperLaunch launch) {
        try {
            StepperView view = (StepperView) Editors.page().showView(ID);
            view.launch.ifPresent(StepperLaunch::terminate);
            view.launch = Optional.of(launch);
            view.refresh(launch);
        } catch (PartInitException e) {
            launch.terminate();
            Plugin.log(e);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        panel = new MomentPanel(control);
        panel.say("No run", "Choose Debug As > Dual Program, or the Step link above a definition.");
        Predicate<StepperLaunch> canGoBack =
                run -> !run.isRunning() && run.view().index() > 0;
        Predicate<StepperLaunch> canGoOn =
                run -> !run.isRunning() && run.view().outcome().isEmpty();
        add("restart", "Back to the Start", StepperLaunch::restart, canGoBack);
        add("back", "Step Back", StepperLaunch::back, canGoBack);
        add("step", "Step", StepperLaunch::step, canGoOn);
        add("resume", "Run to a Breakpoint or the End", StepperLaunch::resume, canGoOn);
        add("suspend", "Suspend", StepperLaunch::suspend, StepperLaunch::isRunning);
        add("terminate", "Terminate", StepperLaunch::terminate, run -> true);
        DebugPlugin.getDefault().getLaunchManager().addLaunchListener(listener);
    }

    private void add(String name, String label, Consumer<StepperLaunch> move, Predicate<StepperLaunch> possible) {
        Action action = new Action(label, Icons.descriptor(name)) {
            @Override
            public void run() {
                launch.ifPresent(move);
            }
        };
        action.setActionDefinitionId(ID + "." + name);
        action.setEnabled(false);
        actions.put(action, possible);
        getViewSite().getActionBars().getToolBarManager().add(action);
        handlers.add(service(IHandlerService.class)
                .activateHandler(action.getActionDefinitionId(), new ActionHandler(action)));
    }

    private void refresh(ILaunch changed) {
        if (control.isDisposed() || !launch.equals(Optional.of(changed))) {
            return;
        }
        StepperLaunch run = launch.get();
        actions.forEach((action, possible) -> action.setEnabled(!run.isTerminated() && possible.test(run)));
        if (run.isTerminated()) {
            release();
            panel.say("Terminated", changed.getLaunchConfiguration().getName());
        } else if (run.isRunning()) {
            highlight.clear();
            panel.say("Running", "Suspend stops the run where it is.");
        } else {
            keys = keys.or(() -> Optional.of(service(IContextService.class).activateContext(CONTEXT)));
            panel.show(run.view());
            highlight.show(run.view());
        }
    }

    private void release() {
        launch.ifPresent(StepperLaunch::terminate);
        launch = Optional.empty();
        keys.ifPresent(activation -> activation.getContextService().deactivateContext(activation));
        keys = Optional.empty();
        highlight.clear();
    }

    private <T> T service(Class<T> type) {
        return getSite().getWorkbenchWindow().getService(type);
    }

    @Override
    public void setFocus() {
        control.setFocus();
    }

    @Override
    public void dispose() {
        DebugPlugin.getDefault().getLaunchManager().removeLaunchListener(listener);
        release();
        handlers.forEach(handler -> handler.getHandlerService().deactivateHandler(handler));
        super.dispose();
    }
}
