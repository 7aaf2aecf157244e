// What every page needs. The server decides everything; this only shows and hides.
"use strict";

// A part of a form is offered if an option chosen before it lists that part among its needs.
function offer(form) {
  const needs = new Set();
  for (const each of form.querySelectorAll("[data-when], select")) {
    if (each.dataset.when) {
      each.hidden = !needs.has(each.dataset.when);
      for (const control of each.querySelectorAll("input, select")) control.disabled = each.hidden;
    } else if (!each.disabled) {
      for (const need of each.selectedOptions[0]?.dataset.needs?.split(" ") ?? []) needs.add(need);
    }
  }
}

const busy = (is) => { document.getElementById("busy").hidden = !is; };

// What was made from a form's values, such as a verdict, is shown only while the form still has them.
const madeFrom = (form) => document.querySelectorAll(`[data-made-from="${form?.getAttribute("id")}"]`);
const outdate = (form, is) => madeFrom(form).forEach((each) => { each.hidden = is; });

// Also after Back, when the browser has put back what was typed last.
addEventListener("pageshow", ({ persisted }) => {
  busy(false);
  for (const form of document.forms) {
    if (madeFrom(form).length && (persisted || !edited)) { form.reset(); outdate(form, false); }
    offer(form);
  }
});

// What was typed and not yet sent comes along into the other language, with the version that it was typed over.
const controls = () => [...document.querySelectorAll(`.fields :is(input, select, textarea), .tools :is(input:not([type=hidden]), select),
  [autocomplete=off] > :is([name=version], [name=seen])`)]
  .filter((each) => !each.closest("#editor"));
const stateOf = (control) => (control.type === "checkbox" ? "checked" : "value");
let edited = false;
document.querySelector("nav.parts form").addEventListener("submit", () => {
  if (edited) sessionStorage.typed = JSON.stringify(controls().map((each) => [each.name, each[stateOf(each)]]));
});
const typed = JSON.parse(sessionStorage.typed ?? "[]");
delete sessionStorage.typed;
controls().forEach((each, place) => {
  if (typed[place]?.[0] !== each.name || each[stateOf(each)] === typed[place][1]) return;
  [each[stateOf(each)], edited] = [typed[place][1], true];
  outdate(each.form, true);
});
[...document.forms].forEach(offer);

// A long form asks before it is left unsent.
addEventListener("input", ({ target }) => { edited = true; outdate(target.form, true); });
addEventListener("submit", () => { edited = false; });
addEventListener("beforeunload", (event) => {
  if (edited && document.querySelector("[data-warns]")) { event.preventDefault(); busy(false); }
});

addEventListener("change", ({ target }) => {
  if (target.matches("[data-send]") && target.files.length) target.form.requestSubmit();
  else if (target.form) offer(target.form);
});
// A double click, or Enter twice, would send a form twice.
let lastSent = {};
for (const type of ["input", "pageshow"]) addEventListener(type, () => { lastSent = {}; });
addEventListener("submit", (event) => {
  if (lastSent.form === event.target && event.timeStamp < lastSent.until) {
    event.preventDefault();
    event.stopImmediatePropagation();
    return;
  }
  busy(!event.defaultPrevented);
  if (!event.defaultPrevented) lastSent = { form: event.target, until: event.timeStamp + 3000 };
});
addEventListener("click", (event) => {
  if (event.target.dataset.copied) {
    event.target.previousElementSibling.select();
    // The clipboard's own interface may ask for a permission; this never does.
    if (document.execCommand("copy")) event.target.textContent = event.target.dataset.copied;
  }
  const link = event.target.closest("a[href]");
  if (link?.matches("[data-back]") && history.length > 1) {
    event.preventDefault();
    history.back();
  } else if (link && !link.matches("[data-file], [target], [href^='#']")) {
    busy(!(event.ctrlKey || event.metaKey || event.shiftKey));
  }
});

// A file that misses its field would be opened in place of the page.
for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => {
    if (event.target.type !== "file" && event.dataTransfer.types.includes("Files")) event.preventDefault();
  });
}
