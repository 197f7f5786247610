package org.dual.lang.ide.server;

import com.google.common.base.Throwables;
import com.google.inject.Inject;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.util.CancelIndicator;

/** Runs work as Xtext's read requests. Xtext cancels by raising a flag, and the compiler by interruption. */
final class Reads {
    private static final long POLL_MILLIS = 10;

    private final IRequestManager requests;
    private final ExecutorService threads;

    @Inject
    Reads(IRequestManager requests, ExecutorService threads) {
        this.requests = requests;
        this.threads = threads;
    }

    /** Cancelling the answer cancels the work. */
    <T> CompletableFuture<T> run(Supplier<T> work) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        CompletableFuture<Boolean> read = requests.runRead(cancelled -> {
            try {
                return answer.complete(await(threads.submit(work::get), cancelled));
            } catch (ResponseErrorException refusal) {
                // An answer like any other, which Xtext would log as a failure.
                return answer.completeExceptionally(refusal);
            }
        });
        // An answer that the client has cancelled is complete already, so this one was cancelled by an edit.
        onFailure(
                read,
                failure -> answer.completeExceptionally(
                        failure instanceof CancellationException
                                ? Gate.error(ResponseErrorCode.ContentModified, "The text has changed.")
                                : failure));
        onFailure(answer, failure -> read.cancel(true));
        return answer;
    }

    private static void onFailure(CompletableFuture<?> future, Consumer<Throwable> reaction) {
        CompletableFuture<?> unused = future.exceptionally(failure -> {
            reaction.accept(failure);
            return null;
        });
    }

    /** Cancels the reads under way, whose answers an edit has made useless. */
    void cancelAll() {
        CompletableFuture<Object> unused = requests.runWrite(Object::new, (cancelled, nothing) -> nothing);
    }

    private static <T> T await(Future<T> task, CancelIndicator cancelled) {
        try {
            while (!cancelled.isCanceled()) {
                try {
                    return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillWorking) {
                    // Time to look at the flag again.
                }
            }
        } catch (ExecutionException e) {
            Throwables.throwIfUnchecked(e.getCause());
            throw new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        task.cancel(true);
        throw new CancellationException();
    }
}
