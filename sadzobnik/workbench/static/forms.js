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

// Also after Back, when the browser has put the chosen options back.
addEventListener("pageshow", () => { busy(false); [...document.forms].forEach(offer); });
[...document.forms].forEach(offer);

addEventListener("change", ({ target }) => {
  if (target.matches("[data-send]") && target.files.length) target.form.requestSubmit();
  else if (target.form) offer(target.form);
});
addEventListener("submit", (event) => busy(!event.defaultPrevented));
addEventListener("click", (event) => {
  // A double click would send its form twice.
  if (event.detail > 1 && event.target.closest("form[method=post] button")) event.preventDefault();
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
