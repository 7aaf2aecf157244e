// The editor: a plain textarea over a backdrop of marked lines. The server checks, suggests, runs and saves.
"use strict";

const [form, text, backdrop, list, remarks, outcome, readings, state] =
  ["editor", "text", "backdrop", "suggestions", "remarks", "outcome", "readings", "state"].map((id) => document.getElementById(id));
const field = (name) => form.elements.namedItem(name);
let saved = text.value, edits = 0, timer, saving, marks = {}, offered = [], chosen = 0, rewrites = {};

// The list's top margin, in pixels.
const LINE = 22;
const before = () => text.value.slice(0, text.selectionStart).split("\n");

async function send(url, extra = {}, withFile = false) {
  const body = new FormData(form);
  if (!withFile) body.delete("printed");
  for (const [name, value] of Object.entries(extra)) body.set(name, value);
  try {
    return await (await fetch(url, { method: "POST", body, headers: { Accept: "application/json" } })).json();
  } catch {
    return { error: form.dataset.stopped };
  }
}

function paint() {
  const count = text.value.split("\n").length;
  while (backdrop.children.length > count) backdrop.lastChild.remove();
  for (let line = backdrop.children.length; line < count; line++) backdrop.append(document.createElement("li"));
  [...backdrop.children].forEach((line, place) => { line.className = marks[place + 1] ?? ""; });
  backdrop.style.top = `${-text.scrollTop}px`;
}

function report(panel, answer) {
  // The server's own template, in which every text is escaped.
  panel.innerHTML = answer.html ?? '<p class="alert alarm" role="alert"></p>';
  if (answer.error) panel.firstChild.textContent = answer.error;
}

function suggest(suggestions = [], pick = 0) {
  [offered, chosen] = [suggestions, pick];
  list.replaceChildren(...offered.map(({ text: words, hint }, place) => {
    const item = Object.assign(document.createElement("li"), { id: `suggestion-${place}`, role: "option" });
    item.append(words, Object.assign(document.createElement("small"), { textContent: hint }));
    item.ariaSelected = place === chosen;
    item.onmousedown = (event) => { event.preventDefault(); take(place); };
    return item;
  }));
  list.hidden = !offered.length;
  text.setAttribute("aria-activedescendant", offered.length ? `suggestion-${chosen}` : "");
  if (offered.length) {
    // Under the line, or over it where the sheet or the window ends too soon.
    const top = backdrop.children[before().length - 1].offsetTop - text.scrollTop;
    const room = Math.min(text.clientHeight, innerHeight - text.getBoundingClientRect().top) - top - LINE;
    list.style.top = `${list.offsetHeight > room && top > room ? top - list.offsetHeight - LINE : top}px`;
  }
  list.children[chosen]?.scrollIntoView({ block: "nearest" });
}

// By the browser's own command, so that Ctrl+Z undoes it.
const type = (words) => document.execCommand("insertText", false, words);

function take(place) {
  const { text: words, replaces, ahead } = offered[place];
  text.selectionEnd += [...text.value.slice(text.selectionEnd)].slice(0, ahead).join("").length;
  text.selectionStart -= [...before().at(-1)].slice(-replaces || Infinity).join("").length;
  type(words);
  soon(false);
}

// Puts the listed steps in the place of a free one, as they are for the text of this moment.
async function rewrite(line) {
  const asked = edits;
  await check(false);
  if (asked !== edits || !rewrites[line]) return;
  const lines = text.value.split("\n"), start = startOf(line);
  text.focus();
  text.setSelectionRange(start, start + lines[line - 1].length);
  type(rewrites[line]);
  soon(false);
}

// Brings the meaning of the caret's line into view.
function follow() {
  const aside = remarks.parentElement, reading = readings.querySelector(`[data-of="${before().length}"]`);
  if (!reading) return;
  const [seen, box] = [aside.getBoundingClientRect(), reading.getBoundingClientRect()];
  aside.scrollTop += Math.min(box.top - seen.top, Math.max(0, box.bottom - seen.bottom));
}

async function check(suggesting) {
  const [asked, caret, lines] = [edits, text.selectionStart, before()];
  const where = suggesting ? { line: lines.length, column: [...lines.at(-1)].length } : {};
  const answer = await send(form.dataset.check, where);
  if (asked !== edits) return;
  report(remarks, answer);
  readings.replaceChildren(...remarks.querySelectorAll(".meaning"));
  rewrites = answer.rewrites ?? {};
  const fresh = !outcome.matches(".stale");
  // A free step that failed in a run stays marked as wrong.
  const failed = Object.entries(marks).filter(([, mark]) => fresh && mark === "wrong");
  marks = { ...(fresh ? marks : {}), ...answer.marks, ...Object.fromEntries(failed) };
  if (!fresh) follow();
  paint();
  if (suggesting && caret === text.selectionStart && document.activeElement === text) suggest(answer.suggestions);
}

function soon(suggesting) {
  clearTimeout(timer);
  timer = setTimeout(check, 200, suggesting);
}

async function run() {
  const asked = edits, panel = field("printed") ? remarks : outcome;
  suggest();
  if (panel === outcome) soon(false);
  busy(true);
  const answer = await send(form.dataset.run, {}, true);
  busy(false);
  report(panel, answer);
  if (field("printed")) field("printed").value = "";
  if (asked !== edits) return;
  panel.classList.remove("stale");
  panel.parentElement.scrollTop = 0;
  marks = answer.marks ?? {};
  paint();
}

async function save() {
  const [sent, name] = [text.value, field("name").value.trim()];
  const answer = await send(form.action);
  state.textContent = answer.error ?? (sent === text.value ? answer.status : form.dataset.unsaved);
  state.className = answer.error ? "wrong" : "good";
  if (answer.error) return;
  [saved, field("version").value, field("opened").value] = [sent, answer.version, name];
  history.replaceState(null, "", answer.address);
  for (const back of document.getElementsByName("back")) back.value = answer.here;
}

const startOf = (line) => text.value.split("\n").slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);

function goTo(line) {
  const start = startOf(line);
  text.focus();
  text.setSelectionRange(start, start);
  text.scrollTop = (backdrop.children[line - 1]?.offsetTop ?? 0) - text.clientHeight / 3;
}

text.addEventListener("input", (event) => {
  edits++;
  [state.textContent, state.className] = [form.dataset.unsaved, "quiet"];
  outcome.classList.add("stale");
  suggest();
  paint();
  soon(event.inputType === "insertText" && /\S/.test(before().at(-1)));
});
text.addEventListener("scroll", paint);
for (const moving of ["keyup", "click"]) text.addEventListener(moving, (event) => event.ctrlKey || follow());
for (const leaving of ["blur", "click"]) text.addEventListener(leaving, () => suggest());
text.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.ctrlKey && event.key === " ") check(true);
  else if (event.ctrlKey || event.metaKey || event.isComposing) return;
  else if (offered.length && step) suggest(offered, (chosen + step + offered.length) % offered.length);
  else if (offered.length && event.key === "Tab" && !event.shiftKey) take(chosen);
  else if (event.key === "F2") rewrite(before().length);
  else if (event.key === "Enter") type(`\n${before().at(-1).match(/^ */)}`);
  else return suggest();
  event.preventDefault();
});
addEventListener("keydown", (event) => {
  const button = (event.ctrlKey || event.metaKey) && { s: "save", Enter: "run" }[event.key];
  if (!button) return;
  event.preventDefault();
  document.getElementById(button)?.click();
});
// One after another, since each save needs the version that the last one gave.
form.addEventListener("submit", (event) => { event.preventDefault(); saving = Promise.resolve(saving).then(save); });
document.getElementById("run")?.addEventListener("click", run);
field("printed")?.addEventListener("change", run);
addEventListener("click", ({ target }) => target.dataset.line && goTo(target.dataset.line));
addEventListener("click", ({ target }) => target.dataset.rewrite && rewrite(target.dataset.rewrite));
addEventListener("beforeunload", (event) => {
  if (text.value === saved) return;
  event.preventDefault();
  busy(false);
});

paint();
goTo(Number(new URLSearchParams(location.search).get("line")) || 1);
check(false);
