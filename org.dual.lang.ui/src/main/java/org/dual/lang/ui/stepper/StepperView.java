package org.dual.lang.ui.stepper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dual.lang.steps.Stepper;
import org.dual.lang.ui.common.Icons;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.debug.DualTarget;
import org.dual.lang.ui.debug.DualThread;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.contexts.IDebugContextListener;
import org.eclipse.debug.ui.contexts.IDebugContextService;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;

/** The run that is being debugged, one rule at a time. Its keys work while it has the keyboard. */
public final class StepperView extends ViewPart {
    public static final String ID = Plugin.ID + ".stepper";

    private static final String CONTEXT = Plugin.ID + ".stepping";

    private final DemandHighlight highlight = new DemandHighlight();
    private final Map<Action, Predicate<DualThread>> actions = new LinkedHashMap<>();
    private final List<IHandlerActivation> handlers = new ArrayList<>();
    private final IDebugEventSetListener events = this::changed;
    private final IDebugContextListener selection = event -> followSelection(event.getContext());

    private Composite control;
    private MomentPanel panel;
    private volatile Optional<DualThread> run = Optional.empty();

    public void follow(DualThread thread) {
        if (!run.equals(Optional.of(thread))) {
            run = Optional.of(thread);
            refresh();
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        panel = new MomentPanel(control);
        panel.say("No run", "Choose Debug As > Dual Program, or the Step link above a definition.");
        Predicate<DualThread> canGoBack =
                thread -> !thread.isRunning() && thread.view().index() > 0;
        Predicate<DualThread> canGoOn =
                thread -> !thread.isRunning() && thread.view().outcome().isEmpty();
        add("restart", "Back to the Start", thread -> thread.moveByRules(stepper -> stepper.goTo(0)), canGoBack);
        add("back", "Back by One Rule", thread -> thread.moveByRules(Stepper::back), canGoBack);
        add("step", "Step by One Rule", thread -> thread.moveByRules(Stepper::step), canGoOn);
        add("resume", "Run to a Breakpoint or the End", DualThread::runByRules, canGoOn);
        add("suspend", "Suspend", DualThread::suspend, DualThread::isRunning);
        add("terminate", "Terminate", DualThread::terminate, thread -> true);
        getSite().getService(IContextService.class).activateContext(CONTEXT);
        DebugPlugin.getDefault().addDebugEventListener(events);
        contexts().addDebugContextListener(selection);
        followSelection(contexts().getActiveContext());
    }

    private IDebugContextService contexts() {
        return DebugUITools.getDebugContextManager().getContextService(getSite().getWorkbenchWindow());
    }

    /** Of several runs, it shows the one that the Debug view has selected. */
    private void followSelection(ISelection selected) {
        if (selected instanceof IStructuredSelection items
                && items.getFirstElement() instanceof IDebugElement element
                && element.getDebugTarget() instanceof DualTarget target
                && !target.isTerminated()) {
            follow(target.thread());
        }
    }

    private void add(String name, String label, Consumer<DualThread> move, Predicate<DualThread> possible) {
        Action action = new Action(label, Icons.descriptor(name)) {
            @Override
            public void run() {
                run.ifPresent(move);
            }
        };
        action.setActionDefinitionId(ID + "." + name);
        action.setEnabled(false);
        actions.put(action, possible);
        getViewSite().getActionBars().getToolBarManager().add(action);
        handlers.add(getSite()
                .getWorkbenchWindow()
                .getService(IHandlerService.class)
                .activateHandler(action.getActionDefinitionId(), new ActionHandler(action)));
    }

    private void changed(DebugEvent[] happened) {
        if (Stream.of(happened).anyMatch(event -> run.equals(Optional.of(event.getSource())))) {
            Plugin.onUiThread(this::refresh);
        }
    }

    private void refresh() {
        if (control.isDisposed() || run.isEmpty()) {
            return;
        }
        DualThread thread = run.get();
        actions.forEach((action, possible) -> action.setEnabled(!thread.isTerminated() && possible.test(thread)));
        highlight.clear();
        if (thread.isTerminated()) {
            run = Optional.empty();
            panel.show(thread.view());
            panel.say("Terminated", thread.getName());
        } else if (thread.isReading()) {
            panel.say("Waiting for input", "Type a line in the Console.");
        } else if (thread.isRunning()) {
            panel.say("Running", "Suspend stops the run where it is.");
        } else {
            panel.show(thread.view());
            thread.view().demand().ifPresent(highlight::show);
        }
    }

    @Override
    public void setFocus() {
        control.setFocus();
    }

    @Override
    public void dispose() {
        DebugPlugin.getDefault().removeDebugEventListener(events);
        contexts().removeDebugContextListener(selection);
        highlight.clear();
        handlers.forEach(handler -> handler.getHandlerService().deactivateHandler(handler));
        super.dispose();
    }
}
