package org.dual.lang.ide.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.dual.lang.calculus.Lists;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The rules of LSP 3.17, on the bytes that a server in this process reads and writes. */
@Timeout(120)
class ProtocolTest {
    private static final String START = "{'line':0,'character':0}";
    private static final String FILE = "{'uri':'untitled:a'}";

    private final PipedOutputStream toServer = new PipedOutputStream();
    private final PipedInputStream fromServer = new PipedInputStream(1 << 20);
    private final List<JsonObject> requestsFromServer = new ArrayList<>();
    private CompletableFuture<Boolean> served;
    private boolean cancelsProgress;

    @BeforeEach
    void start() throws IOException {
        InputStream in = new PipedInputStream(toServer, 1 << 20);
        OutputStream out = new PipedOutputStream(fromServer);
        served = CompletableFuture.supplyAsync(
                () -> Connection.serve(in, out, OptionalLong.empty()), task -> new Thread(task).start());
    }

    @AfterEach
    void hangUp() throws IOException {
        toServer.close();
    }

    private void send(String fields) throws IOException {
        byte[] body = ("{'jsonrpc':'2.0'," + fields + "}").replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        toServer.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
        toServer.write(body);
        toServer.flush();
    }

    private void tell(String method, String params) throws IOException {
        send("'method':'" + method + "','params':" + params);
    }

    /** The response. The server's own requests are noted and granted meanwhile. */
    private JsonObject ask(String method, String params) throws IOException {
        send("'id':7,'method':'" + method + "'" + (params.isEmpty() ? "" : ",'params':" + params));
        while (true) {
            StringBuilder header = new StringBuilder();
            while (header.indexOf("\r\n\r\n") < 0) {
                header.append((char) fromServer.read());
            }
            byte[] body =
                    fromServer.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
            JsonObject message = JsonParser.parseString(new String(body, StandardCharsets.UTF_8))
                    .getAsJsonObject();
            if (!message.has("method")) {
                return message;
            }
            if (cancelsProgress && message.get("method").getAsString().equals("$/progress")) {
                tell(
                        "window/workDoneProgress/cancel",
                        "{'token':" + message.getAsJsonObject("params").get("token") + "}");
            }
            if (message.has("id")) {
                requestsFromServer.add(message);
                send("'id':" + message.get("id") + ",'result':null");
            }
        }
    }

    private int errorOf(String method, String params) throws IOException {
        JsonObject error = ask(method, params).getAsJsonObject("error");
        assertFalse(error.has("data"), error::toString);
        return error.get("code").getAsInt();
    }

    private void initialize(String capabilities) throws IOException {
        assertTrue(ask("initialize", "{'capabilities':" + capabilities + "}").has("result"));
        tell("initialized", "{}");
    }

    private JsonElement codeActions() throws IOException {
        tell(
                "textDocument/didOpen",
                "{'textDocument':{'uri':'untitled:a','languageId':'dual','version':1,'text':'def fine: Bool = fnie'}}");
        String at = "{'line':0,'character':18}";
        return ask(
                        "textDocument/codeAction",
                        "{'textDocument':" + FILE + ",'range':{'start':" + at + ",'end':" + at
                                + "},'context':{'diagnostics':[]}}")
                .get("result");
    }

    @Test
    void eachPhaseOfASessionAdmitsItsOwnMessages() throws IOException {
        tell("textDocument/didOpen", "{'textDocument':{'uri':'untitled:a','languageId':'dual','version':1,'text':''}}");
        assertEquals(-32002, errorOf("workspace/symbol", "{'query':''}"));
        assertEquals(-32002, errorOf("shutdown", ""));
        initialize("{}");
        assertEquals(-32600, errorOf("initialize", "{'capabilities':{}}"));
        JsonObject shutdown = ask("shutdown", "");
        assertEquals(JsonNull.INSTANCE, shutdown.get("result"));
        for (String method : List.of("workspace/symbol", "no/such")) {
            assertEquals(-32600, errorOf(method, "{'query':''}"));
        }
        assertEquals(-32600, errorOf("shutdown", ""));
        send("'method':'exit'");
        assertTrue(served.join());
    }

    @Test
    void whatIsNotOfferedIsNotFound() throws IOException {
        initialize("{}");
        tell("$/unknown", "{}");
        tell("workspace/didCreateFiles", "{'files':[]}");
        for (String method : List.of(
                "no/such", "$/such", "textDocument/codeLens", "textDocument/moniker", "textDocument/rangeFormatting")) {
            assertEquals(-32601, errorOf(method, "{'textDocument':" + FILE + "}"), method);
        }
    }

    @Test
    void missingParametersAreInvalid() throws IOException {
        initialize("{}");
        tell("textDocument/didOpen", "{}");
        assertEquals(-32602, errorOf("textDocument/hover", ""));
        assertEquals(-32602, errorOf("textDocument/hover", "{'textDocument':" + FILE + "}"));
        assertEquals(-32602, errorOf("textDocument/documentSymbol", "{'textDocument':{}}"));
        assertEquals(-32602, errorOf("workspace/executeCommand", "{'command':'other'}"));
    }

    @Test
    void aWatcherIsRegisteredWhenTheClientOffersOne() throws IOException {
        initialize("{'workspace':{'didChangeWatchedFiles':{'dynamicRegistration':true}}}");
        ask("shutdown", "");
        assertEquals(1, requestsFromServer.size());
        String request = requestsFromServer.get(0).toString();
        for (String part : List.of("client/registerCapability", "workspace/didChangeWatchedFiles", "**/*.dual")) {
            assertTrue(request.contains(part), request);
        }
    }

    @Test
    void aClientThatOffersNothingIsAskedNothingAndGetsNoActions() throws IOException {
        initialize("{}");
        assertEquals("[]", codeActions().toString());
        assertEquals(List.of(), requestsFromServer);
    }

    @Test
    void thePapersServicesAreCommands() throws IOException {
        initialize("{'workspace':{'applyEdit':true}}");
        tell(
                "textDocument/didOpen",
                "{'textDocument':{'uri':'untitled:a','languageId':'dual','version':1,'text':"
                        + "'data C : + { A, B }\\ndef f(c: C): Int = 1\\niso i : C ~ 1 + 1'}}");
        String at = "{'line':1,'character':5}";
        JsonElement split = ask(
                        "textDocument/codeAction",
                        "{'textDocument':" + FILE + ",'range':{'start':" + at + ",'end':" + at
                                + "},'context':{'diagnostics':[],'only':['refactor']}}")
                .getAsJsonArray("result")
                .get(0);
        assertTrue(ask("workspace/executeCommand", split.toString()).has("result"));
        assertTrue(requestsFromServer.get(0).toString().contains("def f_worker"), requestsFromServer::toString);

        String command = "{'command':'dual.%s','arguments':['untitled:a'," + at + "]}";
        Map.of("proof", "proved i", "witnesses", "def i_to", "latex", "\\begin{document}", "stages", "// Core D")
                .forEach((name, part) -> assertTrue(org.junit.jupiter.api.Assertions.assertDoesNotThrow(
                                () -> ask("workspace/executeCommand", command.formatted(name)))
                        .get("result")
                        .getAsString()
                        .contains(part)));
        assertEquals(-32803, errorOf("workspace/executeCommand", command.formatted("compare")));
        assertEquals(-32602, errorOf("workspace/executeCommand", "{'command':'dual.proof'}"));
    }

    private void open(String uri, String text) throws IOException {
        tell(
                "textDocument/didOpen",
                "{'textDocument':{'uri':'" + uri + "','languageId':'dual','version':1,'text':'" + text + "'}}");
    }

    @Test
    void aFunctionalFileIsPolarizedUnderItsOwnStrategy() throws IOException {
        initialize("{}");
        open("untitled:a", "pragma functional need\\ndef inc(n) = n + 1");
        assertTrue(
                ask("workspace/executeCommand", "{'command':'dual.polarize','arguments':['untitled:a'," + START + "]}")
                        .get("result")
                        .getAsString()
                        .contains("def inc(n: FromPos[need] Int): Int"));
    }

    @Test
    void longWorkShowsProgressAndIsCancelledThroughIt() throws IOException {
        initialize("{'window':{'workDoneProgress':true}}");
        open("untitled:a", "pragma functional\\ndef spin(n) = spin(n + 1)\\ndef main = spin(0)");
        cancelsProgress = true;
        assertEquals(
                -32800,
                errorOf(
                        "workspace/executeCommand",
                        "{'command':'dual.compare','arguments':['untitled:a'," + START + "]}"));
        assertEquals(
                "window/workDoneProgress/create",
                requestsFromServer.get(0).get("method").getAsString());
    }

    @Test
    void hintsAreRefreshedWhenAnImportChanges(@TempDir Path folder) throws IOException {
        initialize("{'workspace':{'inlayHint':{'refreshSupport':true}}}");
        String imported = folder.resolve("a.dual").toUri().toString();
        String importer = folder.resolve("b.dual").toUri().toString();
        open(imported, "pragma functional\\ndef one = 1");
        open(importer, "pragma functional\\nimport \\'a.dual\\'\\ndef same = one");
        String hints = "{'textDocument':{'uri':'" + importer + "'},'range':{'start':" + START
                + ",'end':{'line':9,'character':0}}}";
        assertTrue(ask("textDocument/inlayHint", hints).toString().contains(": Int"));
        assertEquals(List.of(), requestsFromServer);
        tell(
                "textDocument/didChange",
                "{'textDocument':{'uri':'" + imported
                        + "','version':2},'contentChanges':[{'text':'pragma functional\\ndef one = true'}]}");
        assertTrue(ask("textDocument/inlayHint", hints).toString().contains(": Bool"));
        assertEquals(
                "workspace/inlayHint/refresh",
                requestsFromServer.get(0).get("method").getAsString());
    }

    @Test
    void aColonOpensCompletionOnlyAfterAQualifier() throws IOException {
        initialize("{}");
        open("untitled:a", "import \\'std:math\\' as m\\ndef f(x: Float): Float = m::");
        String typed = "{'textDocument':" + FILE
                + ",'position':{'line':1,'character':%d},'context':{'triggerKind':2,'triggerCharacter':':'}}";
        assertTrue(
                ask("textDocument/completion", typed.formatted(28)).toString().contains("m::sqrt"));
        assertTrue(ask("textDocument/completion", typed.formatted(8)).toString().contains("\"items\":[]"));
    }

    @Test
    void aClientWithoutLiteralsGetsCommandsThatMakeTheEdit() throws IOException {
        initialize("{'workspace':{'applyEdit':true}}");
        JsonObject command = codeActions().getAsJsonArray().get(0).getAsJsonObject();
        assertEquals(Set.of("title", "command", "arguments"), command.keySet());
        assertTrue(ask("workspace/executeCommand", command.toString()).has("result"));
        JsonObject request = requestsFromServer.get(0);
        assertEquals("workspace/applyEdit", request.get("method").getAsString());
        assertEquals(
                command.getAsJsonArray("arguments").get(2),
                request.getAsJsonObject("params").get("edit"));

        tell(
                "textDocument/didChange",
                "{'textDocument':{'uri':'untitled:a','version':2},'contentChanges':[{'text':''}]}");
        assertEquals(-32801, errorOf("workspace/executeCommand", command.toString()));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void theServerEndsWithItsClientsProcess() throws Exception {
        Process editor = new ProcessBuilder("cat").start();
        Process server =
                new ProcessBuilder(Lists.append(Client.command(), "--clientProcessId=" + editor.pid())).start();
        try {
            ask("initialize", "{'capabilities':{},'processId':" + editor.pid() + "}");
            String request = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"shutdown\"}";
            server.getOutputStream()
                    .write(("Content-Length: " + request.length() + "\r\n\r\n" + request)
                            .getBytes(StandardCharsets.UTF_8));
            server.getOutputStream().flush();
            assertEquals('C', server.getInputStream().read());
            editor.destroy();
            assertFalse(served.join());
            assertEquals(1, server.waitFor());
        } finally {
            editor.destroy();
            server.destroy();
        }
    }
}
