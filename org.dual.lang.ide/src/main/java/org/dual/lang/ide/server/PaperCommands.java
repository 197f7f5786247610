package org.dual.lang.ide.server;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.ide.paper.GraphSvg;
import org.dual.lang.ide.paper.Stages;
import org.dual.lang.ide.paper.Strategies;
import org.dual.lang.ide.paper.Subject;
import org.dual.lang.ide.paper.Translations;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.LibraryCopies;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.lambdamu.Shifts;
import org.dual.lang.runtime.io.CarefulWrite;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;

/**
 * The paper's services as commands, which code actions offer. The arguments of each are a document's URI, a position
 * in it, and for some a strategy or an option. A result is the answer to the command, and is also opened as a file.
 */
final class PaperCommands {
    private static final String LIGHT = "simplify";
    private static final String DERIVATIONS = "derivation";
    private static final int WIDTH = 100;

    private enum Task {
        PROOF("dual.proof", "Proving", ".proof.txt"),
        WITNESSES("dual.witnesses", "Finding the witnesses", ".witnesses.txt"),
        SPLIT("dual.workerWrapper", "Splitting into worker and wrapper", ""),
        POLARIZE("dual.polarize", "Polarizing", ".polarized.dual"),
        COMPARE("dual.compare", "Comparing the strategies", ".compared.txt"),
        EXPLORE("dual.explore", "Exploring the reductions", ".reductions.svg"),
        LATEX("dual.latex", "Writing LaTeX", ".tex"),
        STAGES("dual.stages", "Compiling", ".stages.txt");

        private final String id;
        private final String activity;
        private final String suffix;

        Task(String id, String activity, String suffix) {
            this.activity = activity;
            this.id = id;
            this.suffix = suffix;
        }
    }

    private record Offer(String title, Task task, String option) {
        String kind() {
            return task == Task.SPLIT ? CodeActionKind.RefactorRewrite : CodeActionKind.Source + "." + task.id;
        }
    }

    static final List<String> IDS =
            Stream.of(Task.values()).map(task -> task.id).toList();

    private final Task task;
    private final String uri;
    private final Position position;
    private final String option;

    /** Throws the error to answer with if the arguments do not fit the command, which is one of {@link #IDS}. */
    PaperCommands(ExecuteCommandParams command) {
        List<Object> arguments = Objects.requireNonNullElse(command.getArguments(), List.of());
        if (!(arguments.size() >= 2
                && arguments.get(0) instanceof JsonPrimitive document
                && arguments.get(1) instanceof com.google.gson.JsonObject place
                && isNumber(place.get("line"))
                && isNumber(place.get("character")))) {
            throw Gate.error(ResponseErrorCode.InvalidParams, command.getCommand() + " takes a URI and a position.");
        }
        task = Task.values()[IDS.indexOf(command.getCommand())];
        uri = document.getAsString();
        position = new Position(
                place.get("line").getAsInt(), place.get("character").getAsInt());
        option = arguments.size() > 2 && arguments.get(2) instanceof JsonPrimitive word ? word.getAsString() : "";
    }

    private static boolean isNumber(JsonElement element) {
        return element instanceof JsonPrimitive value && value.isNumber();
    }

    /** Those that fit a place and whose result the client can take, of the kinds that it asks for. */
    static List<Either<Command, CodeAction>> offeredAt(
            Answers answers, Position position, Optional<List<String>> only) {
        ClientFeatures client = answers.client();
        if (!client.appliesEdits() && !client.showsDocuments()) {
            return List.of();
        }
        Snapshot snapshot = answers.file().snapshot(answers.open().texts());
        return offers(snapshot, new Subject(snapshot, answers.file().positions().offset(position))).stream()
                .filter(offer -> offer.task() == Task.SPLIT ? client.appliesEdits() : client.showsDocuments())
                .filter(offer -> only.isEmpty()
                        || only.get().stream().anyMatch(kind -> (offer.kind() + ".").startsWith(kind + ".")))
                .map(offer -> {
                    Command command = new Command(
                            offer.title(),
                            offer.task().id,
                            List.of(answers.file().uri(), position, offer.option()));
                    CodeAction action = new CodeAction(offer.title());
                    action.setKind(offer.kind());
                    action.setCommand(command);
                    return client.codeActionLiterals()
                            ? Either.<Command, CodeAction>forRight(action)
                            : Either.<Command, CodeAction>forLeft(command);
                })
                .toList();
    }

    private static List<Offer> offers(Snapshot snapshot, Subject subject) {
        List<Offer> offers = new ArrayList<>();
        subject.nameAs(Category.LAW, Category.ISO)
                .ifPresent(name -> offers.add(new Offer("Show the proof of " + name, Task.PROOF, "")));
        if (snapshot.analysis().hasErrors()) {
            return offers;
        }
        subject.nameAs(Category.ISO)
                .ifPresent(name -> offers.add(new Offer("Show the witnesses of " + name, Task.WITNESSES, "")));
        subject.nameAs(Category.DEFINITION).filter(name -> subject.canSplit()).ifPresent(name -> {
            offers.add(new Offer("Split " + name + " into worker and wrapper", Task.SPLIT, ""));
            offers.add(
                    new Offer("Split " + name + " into worker and wrapper, with lighter encodings", Task.SPLIT, LIGHT));
        });
        for (Discipline strategy : Strategies.ofPolarizing(snapshot.analysis())) {
            offers.add(new Offer("Polarize by " + strategy.strategy(), Task.POLARIZE, strategy.strategy()));
        }
        if (!Strategies.of(snapshot.analysis()).isEmpty() && subject.hasEntry()) {
            offers.add(new Offer("Compare the strategies on " + subject.entry(), Task.COMPARE, ""));
        }
        if (Strategies.canExplore(snapshot.analysis()) && subject.hasEntry()) {
            offers.add(new Offer("Explore the reductions of " + subject.entry(), Task.EXPLORE, ""));
        }
        for (Discipline strategy : Strategies.of(snapshot.analysis())) {
            offers.add(new Offer(
                    "Show the stages of compilation by " + strategy.strategy(), Task.STAGES, strategy.strategy()));
        }
        if (Strategies.of(snapshot.analysis()).isEmpty()) {
            offers.add(new Offer("Show the stages of compilation", Task.STAGES, ""));
        }
        offers.add(new Offer("Export the file as LaTeX", Task.LATEX, ""));
        subject.nameAs(Category.DEFINITION)
                .ifPresent(name -> offers.add(
                        new Offer("Export the typing derivation of " + name + " as LaTeX", Task.LATEX, DERIVATIONS)));
        return offers;
    }

    TextDocumentIdentifier document() {
        return new TextDocumentIdentifier(uri);
    }

    /** What is shown while it runs. */
    String activity() {
        return task.activity;
    }

    Object run(Answers answers, LanguageClient client) {
        try {
            return DeepStack.call(() -> perform(answers, client));
        } catch (UsageException | Budget.Exceeded refusal) {
            throw Gate.error(ResponseErrorCode.RequestFailed, refusal.getMessage());
        }
    }

    private Object perform(Answers answers, LanguageClient client) {
        OpenFile file = answers.file();
        Snapshot snapshot = file.snapshot(answers.open().texts());
        Subject subject = new Subject(snapshot, file.positions().offset(position));
        if (task == Task.SPLIT) {
            WorkspaceEdit edit = new WorkspaceEdit(
                    Map.of(file.uri(), file.positions().edits(List.of(subject.split(option.equals(LIGHT))))));
            if (answers.client().appliesEdits()) {
                CompletableFuture<?> unused = client.applyEdit(new ApplyWorkspaceEditParams(edit));
            }
            return edit;
        }
        String text = textOf(snapshot, subject);
        if (answers.client().showsDocuments()) {
            ShowDocumentParams shown =
                    new ShowDocumentParams(keep(file.path(), text).toUri().toString());
            shown.setExternal(task == Task.EXPLORE);
            shown.setTakeFocus(true);
            CompletableFuture<?> unused = client.showDocument(shown);
        }
        return text;
    }

    private String textOf(Snapshot snapshot, Subject subject) {
        Discipline strategy =
                Discipline.ofStrategy(option).or(snapshot.analysis()::strategy).orElse(Discipline.VALUE);
        boolean derivation = option.equals(DERIVATIONS);
        return switch (task) {
            case PROOF -> subject.proof();
            case WITNESSES -> subject.witnesses();
            case POLARIZE -> Strategies.polarize(subject.checked(), strategy, Shifts.GENERIC);
            case COMPARE -> subject.comparison();
            case EXPLORE -> GraphSvg.of(subject.reductions(Strategies.EXPLORE_FUEL));
            case LATEX ->
                Translations.latex(subject.checked(), subject.name().filter(name -> derivation), derivation, strategy);
            case STAGES ->
                Stages.of(snapshot, strategy, option.equals(LIGHT), WIDTH).stream()
                        .map(stage -> "// " + stage.level().title() + "\n\n"
                                + stage.text().strip() + "\n")
                        .collect(Collectors.joining("\n"));
            case SPLIT -> throw new IllegalStateException("a split is an edit");
        };
    }

    /** A result replaces the last of its kind for the same source. */
    private Path keep(Path source, String text) {
        Path result = LibraryCopies.cache()
                .resolve("results")
                .resolve(UUID.nameUUIDFromBytes(source.toString().getBytes(StandardCharsets.UTF_8))
                        .toString())
                .resolve(source.getFileName().toString().replaceFirst("\\.dual$", "") + task.suffix);
        try {
            CarefulWrite.readOnlyCopy(result, text);
            return result;
        } catch (IOException e) {
            throw new UsageException("cannot write " + result + ": " + FileText.reason(e));
        }
    }
}
