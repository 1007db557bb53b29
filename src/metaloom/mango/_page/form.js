// The page: opening a file, saving, and not losing work in between.

const status = document.getElementById("status");
const notice = document.getElementById("opened");
const picker = document.getElementById("picker");
const anyway = document.getElementById("anyway");
let root, saved;

function content() {
  return `${toJson(root.value() ?? new Map())}\n`;
}

function isUnsaved() {
  return content() !== saved || [...document.querySelectorAll("#fields input")].some((input) => input.validity.badInput);
}

function say(line, text, isError = false) {
  Object.assign(line, { textContent: text, className: isError ? "error" : "note" });
}

function checkAll() {
  root.check(true);
  const errors = document.querySelectorAll("#fields .error:not(:empty)");
  return { errors, summary: `${errors.length} ${errors.length === 1 ? "field needs" : "fields need"} attention` };
}

function show(metadata) {
  root = group(schema.root, { path: "", stored: metadata, fresh: metadata === undefined });
  document.getElementById("fields").replaceChildren(...root.node.children);
  saved = content();
  say(status, "");
  anyway.hidden = true;
}

function open(name, read) {
  let metadata;
  try {
    metadata = readMetadata(read());
  } catch (error) {
    return say(notice, `Cannot open ${name}. ${error.message}.`, true);
  }
  if (isUnsaved() && !confirm(`Your changes are not saved. Open ${name} and lose them?`)) return;
  show(metadata);
  const { errors, summary } = checkAll();
  const remark = !metadata.size ? ": it holds nothing for this schema" : errors.length ? `: ${summary}` : "";
  say(notice, `Opened ${name}${remark}.`, remark !== "");
}

function save() {
  const name = `${schema.root.name}.metadata.json`;
  saved = content();
  const address = URL.createObjectURL(new Blob([saved], { type: "application/json" }));
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
  say(status, `Saved as ${name}.`);
  say(notice, "");
  anyway.hidden = true;
}

show(undefined);
if (schema.given !== null) open("the existing metadata", () => schema.given);

document.getElementById("open").addEventListener("click", () => picker.click());
picker.addEventListener("change", async () => {
  const [file] = picker.files;
  if (!file) return;
  const bytes = await file.arrayBuffer();
  picker.value = ""; // So that the same file can be opened again.
  open(file.name, () => decodeFile(bytes));
});
addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
anyway.addEventListener("click", save);
// Not on the form itself, where a field named "addEventListener" would hide the method.
document.addEventListener("input", () => say(status, ""));
document.querySelector("[type=submit]").addEventListener("mousedown", (event) => event.preventDefault());
document.addEventListener("submit", (event) => {
  event.preventDefault();
  const { errors, summary } = checkAll();
  if (!errors.length) return save();
  say(status, `Not saved: ${summary}.`, true);
  anyway.hidden = false;
  focusOn(errors[0].parentNode);
});
