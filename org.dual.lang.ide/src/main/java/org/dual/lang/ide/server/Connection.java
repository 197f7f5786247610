package org.dual.lang.ide.server;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;

/** Runs the language server on a pair of streams. */
public final class Connection {
    private Connection() {}

    /** Serves until the client exits or hangs up. Returns whether it asked for a shutdown first, as it should. */
    public static boolean serve(InputStream in, OutputStream out) {
        ExecutorService threads = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "dual-lsp");
            thread.setDaemon(true);
            return thread;
        });
        Lifecycle lifecycle = new Lifecycle();
        DualLanguageServer server = Guice.createInjector(
                        Modules.override(new ServerModule()).with(binder -> {
                            binder.bind(ExecutorService.class).toInstance(threads);
                            binder.bind(ILanguageServerShutdownAndExitHandler.class)
                                    .toInstance(lifecycle);
                            binder.bind(IResourceServiceProvider.Registry.class)
                                    .toInstance(new ResourceServiceProviderRegistryImpl());
                        }))
                .getInstance(DualLanguageServer.class);
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, threads, messages -> messages);
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        threads.execute(() -> lifecycle.exitAfter(listening));
        boolean orderly = lifecycle.exited.join();
        server.getRequestManager().shutdown();
        return orderly;
    }

    /** Takes the place of Xtext's handler, which would end the whole process. */
    private static final class Lifecycle implements ILanguageServerShutdownAndExitHandler {
        private final CompletableFuture<Boolean> exited = new CompletableFuture<>();
        private volatile boolean shutDown;

        @Override
        public void shutdown() {
            shutDown = true;
        }

        @Override
        public void exit() {
            exited.complete(shutDown);
        }

        void exitAfter(Future<Void> listening) {
            try {
                listening.get();
                exit();
            } catch (InterruptedException | ExecutionException e) {
                exited.complete(false);
            }
        }
    }
}
