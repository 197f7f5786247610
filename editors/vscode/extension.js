const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start() {
  const command = vscode.workspace.getConfiguration("dual").get("command");
  // On Windows the command is a batch file, which only a shell can start.
  const shell = process.platform === "win32";
  client = new LanguageClient(
    "dual",
    "Dual",
    { command: shell ? `"${command}"` : command, args: ["lsp"], options: { shell } },
    { documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "dual" })) },
  );
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(`Cannot start "${command} lsp". Set dual.command to the path of the dual command.`);
  }
}

async function stop() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

async function activate(context) {
  const restart = () => stop().then(start);
  context.subscriptions.push(
    vscode.commands.registerCommand("dual.restartServer", restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("dual.command") && restart()),
  );
  await start();
}

module.exports = { activate, deactivate: stop };
