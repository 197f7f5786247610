"use strict";
const $ = id => document.getElementById(id);
const moments = JSON.parse($("moments").textContent);
const fragments = [...$("fragments").children];
const last = moments.length - 1;
let index = 0;
let player = null;

/** Each rule's shape, and the side of the cut whose code runs next. */
const RULES = {
  "beta-mu": ["⟨μα.c ‖ E⟩ ↦ c[E/α]", "producer"],
  "beta-mu~": ["⟨V ‖ μ̃x.c⟩ ↦ c[V/x]", "consumer"],
  "beta-mu-coneed": ["⟨μα.H[⟨V ‖ α⟩] ‖ E⟩ ↦ H[⟨V ‖ α⟩][E/α]", "producer"],
  "beta-mu~-need": ["⟨V ‖ μ̃x.H[⟨x ‖ E⟩]⟩ ↦ H[⟨x ‖ E⟩][V/x]", "consumer"],
  "beta-p": ["⟨p[ρ] ‖ case { p ⇒ c, … }⟩ ↦ c[ρ]", "consumer"],
  "beta-q": ["⟨cocase { q ⇒ c, … } ‖ q[ρ]⟩ ↦ c[ρ]", "producer"],
  "call": ["f(V, E) ↦ c[V/x, E/α]"],
  "prim": ["op(V, E) ↦ ⟨W ‖ E⟩"],
  "if": ["if b then c₁ else c₂ ↦ cᵢ"],
};
const STATUS = { WAITING: "", DEMANDED: "demanded", CAPTURED: "in its continuation" };

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

const fragment = id => (id ?? -1) < 0 ? "" : fragments[id].content.cloneNode(true);
const legendOf = rule => $("legend").querySelector(`[data-rule="${rule}"]`);
const heapSize = moment => moment.heap.length + moment.hidden;

/** Scrolls a pane, and not the page, until a part of it can be seen. */
function reveal(pane, part) {
  const outer = pane.getBoundingClientRect();
  const inner = part?.getClientRects()[0];
  if (inner && (inner.top < outer.top + 8 || inner.top + 24 > outer.bottom)) {
    pane.scrollTop += inner.top - outer.top - outer.height / 3;
  }
}

// The source

const KEYWORDS = /^(pragma|import|(co)?data|type|def|law|iso|out|let|in|if|then|else|(co)?case|mu~?|[μµ]\u0303?|(co)?need|forall|exists)$/;
const TOKENS = /\/\/.*|\/\*.*?(\*\/|$)|"(\\.|[^"\\])*"?|mu~|[μµ]\u0303?|[\p{L}_][\p{L}\p{N}_']*|\d+|[^]/gu;

function tagOf(token) {
  if (/^\/[/*]/.test(token)) return "i";
  if (/^(["\d]|true$|false$)/.test(token)) return "samp";
  return KEYWORDS.test(token) ? "b" : /^\p{Lu}/u.test(token) ? "dfn" : "";
}

const files = [...$("sources").children].map((article, file) => {
  let inComment = false;
  const lines = [...article.querySelectorAll("li")].map(item => {
    const tokens = ((inComment ? "/*" : "") + item.textContent).match(TOKENS) ?? [];
    const tagged = tokens.map((text, i) => [tagOf(text), inComment && i === 0 ? text.slice(2) : text]);
    inComment = /^\/\*(?!.*\*\/$)/.test(tokens.at(-1) ?? "");
    item.onclick = () => getSelection().isCollapsed
      && seek(moment => moment.span?.[0] === file && moment.span[1] === item.value, 1, true);
    return { item, tagged, painted: null };
  });
  return { article, lines };
});

/** The offsets that a span covers in a line, without the line's indent. */
function covered(span, file, { item, tagged }) {
  if (!span || span[0] !== file || item.value < span[1] || item.value > span[3]) return [0, 0];
  const indent = tagged.findIndex(([, text]) => text.trim());
  return [item.value === span[1] ? span[2] : indent, item.value === span[3] ? span[4] : Infinity];
}

function paint(line, current, demand) {
  const key = `${current} ${demand}`;
  if (line.painted === key) return;
  line.painted = key;
  line.item.replaceChildren();
  let offset = 0;
  let parent = line.item;
  let open = "";
  for (const [tag, text] of line.tagged) {
    const within = ([from, to]) => from <= offset && offset < to;
    const mark = within(demand) ? "demand" : within(current) ? "current" : "";
    if (mark !== open) parent = mark ? line.item.appendChild(element("mark", mark)) : line.item;
    open = mark;
    parent.append(/^[μµ]\u0303$/.test(text) ? element("b", "tilde", text[0]) : tag ? element(tag, "", text) : text);
    offset += text.length;
  }
}

function showSource(span, demand) {
  files.forEach(({ article, lines }, file) => {
    article.hidden = file !== (span?.[0] ?? 0);
    for (const line of article.hidden ? [] : lines) {
      paint(line, covered(span, file, line), covered(demand, file, line));
      line.item.classList.toggle("here", line.item.value === span?.[1]);
    }
  });
  reveal($("sources"), $("sources").querySelector("article:not([hidden]) .here"));
}

// The state

function showRule(moment) {
  const [schema, side] = RULES[moment.rule] ?? [""];
  const demanded = moment.heap.find(binding => binding[3] === "DEMANDED");
  $("verdict").dataset.rule = moment.rule;
  $("rule").textContent = moment.rule || "end";
  $("schema").textContent = schema;
  $("explanation").textContent = (demanded ? `${fragment(demanded[0]).textContent} is demanded. ` : "")
    + (moment.rule ? legendOf(moment.rule).title : "The run stops here.");
  $("entered").replaceChildren(...moment.entered === null ? [] : ["entered ", element("dfn", "", fragment(moment.entered))]);
  $("cut").hidden = !moment.discipline;
  $("whole").hidden = !!moment.discipline;
  $("discipline").textContent = moment.discipline?.replace("-", "−") ?? "";
  for (const part of ["producer", "consumer", "command"]) {
    $(part).replaceChildren(fragment(moment[part]));
    $(part).parentNode.classList.toggle("acts", part === side);
  }
}

function showHeap(moment) {
  const earlier = new Set(moments[index - 1]?.heap.map(([name]) => name));
  const rows = moment.heap.map(([name, term, discipline, status, span]) => {
    const row = element("div", `binding ${discipline} ${status} ${earlier.has(name) ? "" : "fresh"}`,
      element("small", "", discipline), element("div", "code", fragment(name)), element("span", "code", "="),
      element("div", "code", fragment(term)), element("small", "", STATUS[status]));
    row.onmouseenter = () => showSource(span ?? moment.span, null);
    row.onmouseleave = () => showSource(moment.span, moment.demand);
    return row;
  });
  $("bindings").replaceChildren(...rows);
  const size = heapSize(moment);
  $("heap-size").textContent = size === 0 ? "empty"
    : `${size} ${size === 1 ? "binding" : "bindings, oldest first"}${moment.hidden ? `; ${moment.hidden} not shown` : ""}`;
  reveal($("heap"), $("bindings").querySelector(".DEMANDED") ?? rows.at(-1));
}

function showOutput(moment) {
  [...$("output").children].forEach((line, i) => { line.hidden = i >= moment.printed; });
  $("ending").replaceChildren(fragment(moment.ending));
  $("console").scrollTop = $("console").scrollHeight;
}

function drawChart() {
  const chart = $("chart");
  const { clientWidth: width, clientHeight: height } = chart;
  [chart.width, chart.height] = [width * devicePixelRatio, height * devicePixelRatio];
  const pen = chart.getContext("2d");
  const colours = Object.fromEntries(Object.keys(RULES).map(
    rule => [rule, getComputedStyle(legendOf(rule)).getPropertyValue("--rule")]));
  const tallest = moments.reduce((most, moment) => Math.max(most, heapSize(moment)), 0);
  const bar = width / moments.length;
  const gap = bar > 6 ? 1 : 0;
  pen.scale(devicePixelRatio, devicePixelRatio);
  moments.forEach((moment, i) => {
    const tall = height * (tallest ? 0.3 + 0.7 * heapSize(moment) / tallest : 0.6);
    pen.globalAlpha = i <= index ? 1 : 0.35;
    pen.fillStyle = colours[moment.rule] ?? getComputedStyle(document.body).color;
    pen.fillRect(i * bar + gap, height - tall, Math.max(1, bar - 2 * gap), tall);
  });
  $("slider").style.setProperty("--bar", `${Math.max(3, bar)}px`);
}

// Moving

function go(wanted) {
  index = Math.max(0, Math.min(last, wanted));
  const moment = moments[index];
  showSource(moment.span, moment.demand);
  showRule(moment);
  showHeap(moment);
  showOutput(moment);
  drawChart();
  $("slider").value = index;
  $("counter").textContent = `${index} of ${last} steps`;
  $("first").disabled = $("back").disabled = index === 0;
  $("last").disabled = $("next").disabled = index === last;
  if (index === last) pause();
  // Browsers limit how often the address may change.
  clearTimeout(go.addressTimer);
  go.addressTimer = setTimeout(() => location.replace(`#${index}`), 250);
}

function seek(wanted, direction, wrap) {
  const count = moments.length;
  for (let i = index + direction, tried = 0; tried < count && (wrap || moments[i]); i += direction, tried++) {
    const at = (i + count) % count;
    if (wanted(moments[at], at)) return go(at);
  }
}

function pause() {
  clearInterval(player);
  player = null;
  $("play").textContent = "Play";
}

function playOrPause() {
  if (player) return pause();
  if (index === last) go(0);
  player = setInterval(() => go(index + 1), 650);
  $("play").textContent = "Pause";
}

const MOVES = {
  arrowleft: () => go(index - 1),
  arrowright: () => go(index + 1),
  pageup: () => go(index - 10),
  pagedown: () => go(index + 10),
  home: () => go(0),
  end: () => go(last),
  " ": playOrPause,
  c: direction => seek(moment => moment.rule === "call", direction),
  d: direction => seek(moment => moment.demand, direction),
  p: direction => seek((moment, i) => moment.printed > moments[i - 1]?.printed, direction),
};

document.onkeydown = event => {
  const move = MOVES[event.key.toLowerCase()];
  if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  if (move !== playOrPause) pause();
  move(event.shiftKey ? -1 : 1);
};
for (const [id, key] of [["first", "home"], ["back", "arrowleft"], ["next", "arrowright"], ["last", "end"]]) {
  $(id).onclick = () => { pause(); MOVES[key](); };
}
$("play").onclick = playOrPause;
$("slider").oninput = () => { pause(); go($("slider").valueAsNumber); };
for (const item of $("legend").children) {
  const uses = moment => moment.rule === item.dataset.rule;
  const count = moments.slice(0, last).filter(uses).length;
  item.hidden = count === 0;
  item.firstChild.append(` ×${count}`);
  item.onclick = () => seek(uses, 1, true);
}
$("state").onmouseover = ({ target }) => {
  for (const name of $("state").querySelectorAll("var")) {
    name.classList.toggle("same", target.tagName === "VAR" && name.textContent === target.textContent);
  }
};

const addressed = () => parseInt(location.hash.slice(1), 10) || 0;
onhashchange = () => addressed() !== index && go(addressed());
onresize = drawChart;
go(addressed());
