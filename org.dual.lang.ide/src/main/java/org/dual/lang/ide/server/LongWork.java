package org.dual.lang.ide.server;

import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;

/** Shows the client that work is under way, with a button that cancels it. */
final class LongWork {
    private final LanguageClient client;
    private final ClientFeatures features;
    private final Map<Either<String, Integer>, CompletableFuture<?>> running = new ConcurrentHashMap<>();

    LongWork(LanguageClient client, ClientFeatures features) {
        this.client = client;
        this.features = features;
    }

    /** Under the client's token if it gave one, or else under a new one if it takes those. */
    <T> CompletableFuture<T> shown(String title, Optional<Either<String, Integer>> given, CompletableFuture<T> work) {
        if (given.isPresent()) {
            // The client's token is void once the answer is sent, so the answer waits for the end to be told.
            CompletableFuture<T> answer = show(title, given.get(), work);
            CompletableFuture<T> unused = answer.whenComplete((result, failure) -> work.cancel(true));
            return answer;
        }
        if (features.showsProgress()) {
            Either<String, Integer> token = Either.forLeft(UUID.randomUUID().toString());
            CompletableFuture<?> unused = client.createProgress(new WorkDoneProgressCreateParams(token))
                    .thenCompose(created -> show(title, token, work));
        }
        return work;
    }

    private <T> CompletableFuture<T> show(String title, Either<String, Integer> token, CompletableFuture<T> work) {
        WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
        begin.setTitle(title);
        begin.setCancellable(true);
        running.put(token, work);
        tell(token, begin);
        CompletableFuture<T> told = new CompletableFuture<>();
        CompletableFuture<?> unused = work.handle((result, failure) -> {
            running.remove(token);
            tell(token, new WorkDoneProgressEnd());
            return failure == null ? told.complete(result) : told.completeExceptionally(failure);
        });
        return told;
    }

    private void tell(Either<String, Integer> token, WorkDoneProgressNotification progress) {
        client.notifyProgress(new ProgressParams(token, Either.forLeft(progress)));
    }

    void cancel(Either<String, Integer> token) {
        Optional.ofNullable(running.get(token)).ifPresent(work -> work.cancel(true));
    }
}
