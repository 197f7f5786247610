package org.dual.lang.ide.server;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;

/** Runs the language server on a pair of streams. */
public final class Connection {
    private Connection() {}

    /**
     * Serves until the client exits, hangs up or dies. Returns whether it asked for a shutdown first, as it should.
     *
     * @param clientProcess the client's process id, if it has given it already
     */
    public static boolean serve(InputStream in, OutputStream out, OptionalLong clientProcess) {
        ExecutorService threads = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "dual-lsp");
            thread.setDaemon(true);
            return thread;
        });
        DualLanguageServer server = Guice.createInjector(
                        Modules.override(new ServerModule()).with(binder -> {
                            binder.bind(ExecutorService.class).toInstance(threads);
                            binder.bind(IResourceServiceProvider.Registry.class)
                                    .toInstance(new ResourceServiceProviderRegistryImpl());
                        }))
                .getInstance(DualLanguageServer.class);
        Gate gate = new Gate(server);
        Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                .setLocalService(gate)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(threads)
                .create();
        server.connect(launcher.getRemoteProxy());
        server.onClientProcess(id -> endWith(id, gate));
        clientProcess.ifPresent(id -> endWith(id, gate));
        Future<Void> listening = launcher.startListening();
        threads.execute(() -> endAfter(listening, gate));
        boolean orderly = gate.awaitEnd();
        server.getRequestManager().shutdown();
        return orderly;
    }

    /** An id that no process has is ignored: the client may run outside the server's container. */
    private static void endWith(long process, Gate gate) {
        ProcessHandle.of(process)
                .filter(client -> !client.equals(ProcessHandle.current()))
                .ifPresent(client -> {
                    CompletableFuture<Void> unused = client.onExit().thenRun(gate::end);
                });
    }

    private static void endAfter(Future<Void> listening, Gate gate) {
        try {
            listening.get();
        } catch (InterruptedException | ExecutionException broken) {
            // A broken stream ends the session as a closed one does.
        } finally {
            gate.end();
        }
    }
}
