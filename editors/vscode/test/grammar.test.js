const assert = require("node:assert");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const wasm = fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"));
const grammar = new textmate.Registry({
  onigLib: oniguruma.loadWASM(wasm).then(() => oniguruma),
  loadGrammar: async () => require("../syntaxes/dual.tmLanguage.json"),
}).loadGrammar("source.dual");

const SOFT = ["as", "functional", "name", "primitive", "value"];

/** The text of each token in a line that has the scope. */
async function scoped(line, scope) {
  return (await grammar)
    .tokenizeLine(line, textmate.INITIAL)
    .tokens.filter((token) => token.scopes.at(-1).startsWith(scope))
    .map((token) => line.slice(token.startIndex, token.endIndex));
}

test("producers and consumers differ in both spellings", async () => {
  const line = "<mu a. ⟨μb. c ‖ μ̃x. d⟩ || mu~ y. <cocase {} || case {}>>";
  assert.deepStrictEqual(await scoped(line, "storage.type.producer"), ["mu", "μ", "cocase"]);
  assert.deepStrictEqual(await scoped(line, "keyword.control.consumer"), ["μ̃", "mu~", "case"]);
});

test("no keyword is found inside a name", async () => {
  const names = ["inner", "in'", "begin", "define", "α₁", "needé"];
  assert.deepStrictEqual(await scoped(names.join(" "), "variable.other.dual"), names);
});

test("a comment does not begin inside a string", async () => {
  assert.deepStrictEqual(await scoped('print("a \\" // b") // c', "comment"), ["// c"]);
});

test("words that are not reserved are keywords only in their places", async () => {
  const discipline = "storage.modifier.discipline";
  assert.deepStrictEqual(await scoped("pragma functional name", discipline), ["name"]);
  assert.deepStrictEqual(await scoped('import "a.dual" value as a', "keyword.other"), ["import", "as"]);
  assert.deepStrictEqual(await scoped("def f(x: value, y: name Int) = g(name, value)", discipline), ["value", "name"]);
  assert.deepStrictEqual(await scoped(SOFT.join(", "), "variable.other.dual"), SOFT);
});

test("a functional file has its places and local functions", async () => {
  const data = "data T (A) { K(value A, name list::List A, need (A -> A), coneed 1) }";
  assert.deepStrictEqual(await scoped(data, "storage.modifier.discipline"), ["value", "name", "need", "coneed"]);
  const local = "def f(name) = let def go(value) = name in let x : name = go(1) in x";
  assert.deepStrictEqual(await scoped(local, "entity.name.function"), ["f", "go"]);
  assert.deepStrictEqual(await scoped(local, "storage.modifier.discipline"), ["name"]);
});

test("direct style has its colours", async () => {
  const line = "case list::head(xs) { x if x > 2.0e-3 && !b => s#Size }";
  assert.deepStrictEqual(await scoped(line, "keyword.other"), ["case", "if"]);
  assert.deepStrictEqual(await scoped(line, "entity.name.namespace"), ["list::"]);
  assert.deepStrictEqual(await scoped(line, "constant.numeric"), ["2.0e-3"]);
  assert.strictEqual((await scoped(line, "keyword.operator")).join(""), ">&&!=>#");
});

test("every reserved word of the Xtext grammar is known", async () => {
  const xtext = path.join(__dirname, "../../../org.dual.lang/src/main/java/org/dual/lang/Dual.xtext");
  const words = [...fs.readFileSync(xtext, "utf8").matchAll(/'([A-Za-z]{2,})'/g)]
    .map((match) => match[1])
    .filter((word) => !SOFT.includes(word));
  assert.ok(words.includes("cocase"));
  assert.deepStrictEqual(await scoped(words.join(", "), "variable.other.dual"), []);
  assert.deepStrictEqual(await scoped(words.join(", "), "entity.name.type"), []);
});
