// The filter box, and links into folded properties. Without this file the pages still hold everything.
"use strict";

const form = document.querySelector("form.filter");
const rows = form ? [...document.querySelectorAll(".row, [data-row]")] : [];
const folds = [...document.querySelectorAll(".tree details")];
const texts = new Map(rows.map((row) => [row, `${row.id} ${row.textContent}`.toLowerCase()]));
let openBeforeFiltering = null;

// A rule or a JSON Pointer picks out its own rows, even from a whole line of a report. Otherwise every word must match.
function matching(query) {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const bare = words.map((word) => word.replace(/^["'[(]+|["'\]),.:]+$/g, ""));
  const ruled = rows.filter((row) => bare.includes(row.dataset.rule));
  if (ruled.length) return ruled;
  const pointer = bare.find((word) => /^\/[^:]+$/.test(word));
  const pointed = pointer ? atPointer(pointer) : [];
  return pointed.length ? pointed : rows.filter((row) => words.every((word) => texts.get(row).includes(word)));
}

// The property and all inside it. A pointer may go further than the page does, as to one date among the dates.
function atPointer(pointer) {
  for (const keys = pointer.split("/").filter((key) => !/^\d*$/.test(key)); keys.length; keys.pop()) {
    const found = rows.filter((row) => `${row.id}.`.startsWith(`${keys.join(".")}.`));
    if (found.length) return found;
  }
  return [];
}

function applyFilter() {
  const only = form.elements.only?.checked;
  const filtering = Boolean(form.elements.q.value.trim() || only);
  const shown = new Set(matching(form.elements.q.value).filter((row) => !only || "marked" in row.dataset));
  for (const row of rows) row.hidden = !shown.has(row);
  if (filtering) {
    openBeforeFiltering ??= new Set(folds.filter((fold) => fold.open));
    for (const fold of folds) fold.open = true;
  } else if (openBeforeFiltering) {
    for (const fold of folds) fold.open = openBeforeFiltering.has(fold);
    openBeforeFiltering = null;
  }
  document.body.classList.toggle("filtering", filtering);
  const all = `${rows.length} ${form.dataset.noun}`;
  form.querySelector("output").value = filtering ? `${shown.size || "None"} of ${all}` : all;
}

function filterAndShowResults() {
  applyFilter();
  // The box sticks to the top of the window, so the first results may lie far above it.
  const gap = form.nextElementSibling.getBoundingClientRect().top - form.getBoundingClientRect().bottom;
  if (gap < 0) window.scrollBy(0, gap);
}

function revealTarget() {
  const target = rows.find((row) => row.id && row.matches(":target"));
  if (!target) return;
  if (target.hidden) {
    form.reset();
    applyFilter();
  }
  for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  target.scrollIntoView();
}

if (form) {
  form.hidden = false;
  form.elements.q.value = new URLSearchParams(location.search).get("q") ?? form.elements.q.value;
  form.addEventListener("input", filterAndShowResults);
  form.addEventListener("submit", (event) => event.preventDefault());
  window.addEventListener("hashchange", revealTarget);
  // By then the browser has found the target, and restored the box on the way back from another page.
  window.addEventListener("pageshow", (event) => {
    applyFilter();
    if (!event.persisted) revealTarget();
  });
  applyFilter();
}
