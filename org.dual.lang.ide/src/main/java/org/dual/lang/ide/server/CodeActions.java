package org.dual.lang.ide.server;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.assist.QuickFix;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Turns quick fixes into code actions, or for a client that takes none into commands that make the same edits. */
final class CodeActions {
    /** Its arguments are a document's URI, its version, and an edit of that version. */
    static final String APPLY = "dual.applyFix";

    private CodeActions() {}

    static List<Either<Command, CodeAction>> of(List<QuickFix> fixes, OpenFile file, ClientFeatures client) {
        if (client.codeActionLiterals()) {
            return Lists.map(fixes, fix -> Either.forRight(literal(fix, file)));
        }
        return client.appliesEdits() ? Lists.map(fixes, fix -> Either.forLeft(command(fix, file))) : List.of();
    }

    /** Throws the error to answer with if the command is none of ours, or was made for another text. */
    static WorkspaceEdit editOf(ExecuteCommandParams command, OpenFiles open) {
        List<Object> arguments = Objects.requireNonNullElse(command.getArguments(), List.of());
        if (!(APPLY.equals(command.getCommand())
                && arguments.size() == 3
                && arguments.get(0) instanceof com.google.gson.JsonPrimitive uri
                && arguments.get(1) instanceof com.google.gson.JsonPrimitive version
                && version.isNumber()
                && arguments.get(2) instanceof JsonElement edit
                && edit.isJsonObject())) {
            throw Gate.error(ResponseErrorCode.InvalidParams, "This is not a command that the server offered.");
        }
        if (open.find(uri.getAsString())
                .filter(file -> file.version() != version.getAsInt())
                .isPresent()) {
            throw Gate.error(ResponseErrorCode.ContentModified, "The text has changed since this fix was offered.");
        }
        return new MessageJsonHandler(Map.of()).getGson().fromJson(edit, WorkspaceEdit.class);
    }

    private static CodeAction literal(QuickFix fix, OpenFile file) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setEdit(edit(fix, file));
        fix.diagnostic()
                .ifPresent(mended ->
                        action.setDiagnostics(List.of(DiagnosticPublisher.convert(mended, file.positions()))));
        return action;
    }

    private static Command command(QuickFix fix, OpenFile file) {
        return new Command(fix.title(), APPLY, List.of(file.uri(), file.version(), edit(fix, file)));
    }

    private static WorkspaceEdit edit(QuickFix fix, OpenFile file) {
        return new WorkspaceEdit(Map.of(file.uri(), file.positions().edits(fix.changes())));
    }
}
