// The search box of a full record's reference. The style sheet alone shows one class at a time.
"use strict";

const MOST = 60;
const finder = document.querySelector(".finder form");
const found = document.querySelector(".found");
const places = [...document.querySelectorAll(".classes section:not([id=':classes']), .member")].map((node) => {
  const more = node.querySelector(node.matches("section") ? ".codes" : ".xml")?.textContent ?? "";
  return { id: node.id, last: node.id.split(".").at(-1).toLowerCase(), text: `${node.id} ${more}`.toLowerCase() };
});

// The properties that a pointer into a record can mean, as far as it can be followed.
function alongPointer(pointer) {
  let [classes, reached] = [[...document.querySelectorAll(".classes [data-root]")].map((each) => each.id), []];
  for (const key of pointer.split("/").filter((step) => !/^\d*$/.test(step))) {
    const rows = classes.map((name) => document.getElementById(`${name}.${key.replace(/^_/, "")}`)).filter(Boolean);
    if (!rows.length) break;
    reached = rows.map((row) => row.id);
    classes = [...new Set(rows.flatMap((row) => [...row.querySelectorAll(".holds a")].map((link) => link.textContent)))];
  }
  return reached;
}

function find(query) {
  const pointer = query.match(/(?:^|\s)(\/[^\s:]+)/);
  if (pointer) return alongPointer(pointer[1]);
  const words = query.toLowerCase().split(/\s+/);
  // A class before its properties, and a name that is the word before one that only contains it.
  const rank = ({ id, last }) => (words.includes(last) ? 0 : id.includes(".") ? 2 : 1);
  const matches = places.filter(({ text }) => words.every((word) => text.includes(word)));
  return matches.sort((one, other) => rank(one) - rank(other)).map(({ id }) => id);
}

function showFound() {
  const query = finder.elements.q.value.trim();
  const ids = query ? find(query) : [];
  const items = ids.slice(0, MOST).map((id) => {
    const item = document.createElement("li");
    item.append(Object.assign(document.createElement("a"), { href: `#${id}`, textContent: id }));
    return item;
  });
  found.querySelector("ul").replaceChildren(...items);
  found.querySelector("output").value = `${ids.length > MOST ? `The first ${MOST} of ` : ""}${ids.length || "None"} found`;
  found.hidden = !query;
}

function clearFound() {
  finder.reset();
  showFound();
}

finder.hidden = false;
finder.addEventListener("input", () => {
  showFound();
  if (!found.hidden) found.scrollIntoView({ block: "nearest" });
});
finder.addEventListener("submit", (event) => {
  event.preventDefault();
  found.querySelector("a")?.click();
});
// Before the browser follows the link, so that the class is there to scroll to.
document.addEventListener("click", (event) => {
  const link = event.target.closest("main a[href^='#']");
  if (!link || found.hidden) return;
  event.preventDefault();
  clearFound();
  location.hash = link.hash;
});
window.addEventListener("hashchange", clearFound);
