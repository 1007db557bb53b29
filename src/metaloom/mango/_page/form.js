// Builds the form from the fields in #schema. Text from the schema is only ever set as text, never as markup.
//
// Each part of the form is an object with:
//   node        its element
//   check(on)   shows its errors, or clears them when `on` is false
//   json()      its value as JSON text, or undefined when it is empty
//   touched()   whether it holds anything, valid or not

const INPUT_TYPES = new Set(["date", "time", "datetime-local", "email", "url"]);
let lastId = 0;

function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value !== null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.filter((child) => child !== null));
  return node;
}

function button(className, text, label, action) {
  const node = element("button", { type: "button", class: className, "aria-label": label }, text);
  node.addEventListener("click", action);
  // Taking the focus would show the error of the field being left, and shift the button from under the pointer.
  node.addEventListener("mousedown", (event) => event.preventDefault());
  return node;
}

function newId() {
  return `id-${++lastId}`;
}

function enclose(open, items, close) {
  const lines = items.join(",\n").replaceAll("\n", "\n  ");
  return items.length ? `${open}\n  ${lines}\n${close}` : undefined;
}

function matches(pattern, text) {
  try {
    return new RegExp(pattern, "u").test(text);
  } catch {
    return true; // A browser that lacks some syntax, such as \p{Greek}, leaves the verdict to `validate`.
  }
}

// What is wrong with the text of a simple field that is not empty.
function fault(field, text) {
  const broken = field.patterns.find(({ pattern }) => !matches(pattern, text));
  if (broken) return `Enter ${broken.name}.`;
  const length = [...text].length;
  if (field.maxLength !== null && length > field.maxLength) {
    return `Use at most ${field.maxLength} characters; this has ${length}.`;
  }
  if (field.type === "float" && !Number.isFinite(Number(text))) return "This number is too large.";
  const number = field.type === "integer" ? BigInt : Number;
  if (field.minimum !== null && number(text) < number(field.minimum)) return `The minimum is ${field.minimum}.`;
  if (field.maximum !== null && number(text) > number(field.maximum)) return `The maximum is ${field.maximum}.`;
  return "";
}

// Puts an error line under some controls, and keeps it up to date once the user has been there.
function withError(content, controls, describe, helpId) {
  const error = element("p", { class: "error", id: newId(), "aria-live": "polite" });
  const node = element("div", { class: "control" }, ...content, error);
  const check = (on = true) => {
    error.textContent = on ? describe() : "";
    for (const control of controls) control.setAttribute("aria-invalid", error.textContent !== "");
  };
  for (const control of controls) control.setAttribute("aria-describedby", `${helpId} ${error.id}`);
  node.addEventListener("input", () => error.textContent && check());
  return { node, check };
}

function requiredFault(field) {
  return field.required && field.default === null ? "This field is required." : "";
}

// `earlier` gives the values of the copies above this one, and `alone` whether no other copy is filled.
function textControl(field, { path, id, helpId, initial, earlier = () => [], alone = () => true }) {
  const numeric = field.type === "integer" || field.type === "float";
  // Not type="number": it drops the keys it dislikes, so that "1,5" becomes 15 without a word.
  const keypad = numeric && field.minimum !== null && Number(field.minimum) >= 0;
  const input = element(field.type === "textarea" ? "textarea" : "input", {
    id,
    name: path,
    type: field.type === "textarea" ? null : INPUT_TYPES.has(field.type) ? field.type : "text",
    inputmode: keypad && (field.type === "integer" ? "numeric" : "decimal"),
    step: field.type.includes("time") && "any",
    max: { date: "9999-12-31", "datetime-local": "9999-12-31T23:59:59" }[field.type] ?? null,
    placeholder: field.placeholder || null,
    "aria-required": field.required && "true",
  });
  input.value = initial ?? "";
  const text = () => (numeric ? input.value.trim() : input.value);
  const json = () => {
    if (!text()) return undefined;
    if (!numeric || fault(field, text())) return JSON.stringify(text());
    return String(field.type === "integer" ? BigInt(text()) : Number(text()));
  };
  const describe = () => {
    if (input.validity.badInput) return "This is incomplete, or does not exist.";
    if (!text()) return alone() ? requiredFault(field) : "";
    return fault(field, text()) || (earlier().includes(json()) ? "This value is already given above." : "");
  };
  const touched = () => text() !== "" || input.validity.badInput;
  const part = withError([input], [input], describe, helpId);
  input.addEventListener("blur", () => touched() && part.check());
  return { ...part, json, touched };
}

function checkbox(field, { path, id, helpId }) {
  const input = element("input", { type: "checkbox", id, name: path, checked: field.default === "true" });
  const label = element("label", { class: "choice" }, input, title("span", field));
  const describe = () => (field.required && !input.checked ? "This box must be checked." : "");
  // Leaving it out would bring a default of true back.
  const json = () => (input.checked ? "true" : field.default === "true" ? "false" : undefined);
  return { ...withError([label], [input], describe, helpId), json, touched: () => input.checked };
}

function choice(field, { path, id, helpId }) {
  let content, controls, chosen;
  if (field.ui === "dropdown") {
    const options = field.choices.map((value) => element("option", { value, selected: value === field.default }, value));
    const none = field.multiple || field.default !== null ? null : element("option", { value: "" }, field.placeholder);
    const size = field.multiple && Math.min(options.length, 8);
    const attributes = { id, name: path, multiple: field.multiple, size, "aria-required": field.required && "true" };
    content = controls = [element("select", attributes, none, ...options)];
    chosen = () => field.choices.filter((_, index) => options[index].selected);
  } else {
    controls = field.choices.map((value) =>
      element("input", { type: field.ui, name: path, value, checked: value === field.default }),
    );
    content = controls.map((input, index) => element("label", { class: "choice" }, input, field.choices[index]));
    chosen = () => field.choices.filter((_, index) => controls[index].checked);
    if (field.ui === "radio" && !field.required && field.default === null) {
      const clear = () => controls.forEach((input) => (input.checked = false));
      content.push(button("clear", "Clear", `Clear ${field.title}`, clear));
    }
  }
  const touched = () => chosen().length > 0;
  const json = () => {
    const values = chosen().map((value) => JSON.stringify(value));
    return field.multiple ? enclose("[", values, "]") : values[0];
  };
  return { ...withError(content, controls, () => (touched() ? "" : requiredFault(field)), helpId), json, touched };
}

function group(field, { path }, node = element("div", { class: "group" })) {
  const parts = field.fields.map((child) => labelled(child, path ? `${path}.${child.name}` : child.name));
  node.append(...parts.map((part) => part.node));
  const members = () =>
    parts.flatMap((part, index) => {
      const value = part.json();
      return value === undefined ? [] : [`${JSON.stringify(field.fields[index].name)}: ${value}`];
    });
  return {
    node,
    check: (on) => parts.forEach((part) => part.check(on)),
    json: () => enclose("{", members(), "}"),
    touched: () => parts.some((part) => part.touched()),
  };
}

// An empty copy is left out, unless there is no other.
function repeated(field, context) {
  const copies = [];
  const list = element("div");
  const addButton = button("add", "Add another", `Add another ${field.title}`, () => focusOn(add().row));
  const filled = () => copies.filter((copy) => copy.touched());
  const counted = () => (filled().length ? filled() : copies.slice(0, 1));
  let serial = 0;

  function refresh() {
    copies.forEach((copy, index) => {
      const label = `${field.title} ${index + 1}`;
      const target = field.type === "object" ? copy.node : copy.node.firstChild;
      target.setAttribute("aria-label", label);
      copy.row.lastChild.setAttribute("aria-label", `Remove ${label}`);
      copy.row.lastChild.hidden = copies.length === 1;
    });
  }

  function add() {
    const copy = (field.type === "object" ? group : textControl)(field, {
      // The serial is never reused, so that the radio buttons of two copies never share a name.
      path: `${context.path}.${++serial}`,
      id: newId(),
      helpId: context.helpId,
      initial: serial === 1 ? field.default : null,
      earlier: () => copies.slice(0, copies.indexOf(copy)).map((other) => other.json()),
      alone: () => filled().length === 0,
    });
    if (field.type === "object") copy.node.setAttribute("role", "group");
    const remove = () => {
      copies.splice(copies.indexOf(copy), 1);
      copy.row.remove();
      refresh();
      addButton.focus();
    };
    copy.row = element("div", { class: "copy" }, copy.node, button("remove", "Remove", null, remove));
    copies.push(copy);
    list.append(copy.row);
    refresh();
    return copy;
  }

  add();
  return {
    node: element("div", {}, list, addButton),
    check: (on) => {
      const used = counted();
      for (const copy of copies) copy.check(on && used.includes(copy));
    },
    json: () => enclose("[", counted().flatMap((copy) => copy.json() ?? []), "]"),
    touched: () => filled().length > 0,
  };
}

function title(tag, field, attributes = {}) {
  const marked = field.required && field.type !== "object";
  return element(tag, { class: marked ? "title required" : "title", ...attributes }, field.title);
}

function hints(field) {
  const { minimum, maximum } = field;
  const range = minimum && maximum ? `From ${minimum} to ${maximum}.` : minimum ? `At least ${minimum}.` : "";
  const canBeEmptied = field.type === "select" ? field.multiple : field.type !== "checkbox";
  return [
    field.help,
    range || (maximum && `At most ${maximum}.`),
    field.maxLength && `At most ${field.maxLength} characters.`,
    field.multiple && field.ui === "dropdown" && "Hold Ctrl or Cmd to choose several.",
    field.default !== null && canBeEmptied && `Left empty, it is ${field.default}.`,
  ].filter(Boolean).join(" ");
}

function labelled(field, path) {
  const context = { path, id: newId(), helpId: newId(), initial: field.default };
  const build = field.repeatable ? repeated : ({ object: group, select: choice, checkbox }[field.type] ?? textControl);
  const part = build(field, context);
  const help = element("p", { class: "note", id: context.helpId }, hints(field));
  const several = field.repeatable || field.type === "object" || (field.type === "select" && field.ui !== "dropdown");
  const heading = several ? title("legend", field) : title("label", field, { for: context.id });
  const content = field.type === "checkbox" ? [part.node, help] : [heading, help, part.node];
  return { ...part, node: element(several ? "fieldset" : "div", { class: "field", "data-field": field.name }, ...content) };
}

function focusOn(node) {
  node.querySelector("input, select, textarea").focus();
}

function save(text, name) {
  const address = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

const schema = JSON.parse(document.getElementById("schema").textContent);
const root = group(schema, { path: "" }, document.getElementById("fields"));
const status = document.getElementById("status");

// Not on the form itself, where a field named "addEventListener" would hide the method.
document.addEventListener("input", () => (status.textContent = ""));
document.querySelector("[type=submit]").addEventListener("mousedown", (event) => event.preventDefault());
document.addEventListener("submit", (event) => {
  event.preventDefault();
  root.check(true);
  const errors = document.querySelectorAll("#fields .error:not(:empty)");
  const name = `${schema.name}.metadata.json`;
  status.className = errors.length ? "error" : "note";
  if (errors.length) {
    status.textContent = `Not saved: ${errors.length} ${errors.length === 1 ? "field needs" : "fields need"} attention.`;
    focusOn(errors[0].parentNode);
  } else {
    save(`${root.json() ?? "{}"}\n`, name);
    status.textContent = `Saved as ${name}.`;
  }
});
