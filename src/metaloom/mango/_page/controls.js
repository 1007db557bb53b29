// The parts of the form. Text from the schema or from metadata is only ever set as text, never as markup.
//
// A part is built from a field and a context. There `stored` is the value that was opened, and `fresh` says that
// nothing was, so that defaults are filled in. It is an object with:
//   node        its element
//   check(on)   shows its errors, or clears them when `on` is false
//   value()     what to save, or undefined when it is empty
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
function textControl(field, { path, id, helpId, stored, fresh, earlier = () => [], alone = () => true }) {
  const initial = (fresh ? field.default : textOf(field, stored)) ?? "";
  const multiline = field.type === "textarea" || /[\r\n]/.test(initial);
  // Not type="number": it drops the keys it dislikes, so that "1,5" becomes 15 without a word.
  const keypad = isNumeric(field) && field.minimum !== null && Number(field.minimum) >= 0;
  const input = element(multiline ? "textarea" : "input", {
    id,
    name: path,
    type: multiline ? null : INPUT_TYPES.has(field.type) ? field.type : "text",
    inputmode: keypad && (field.type === "integer" ? "numeric" : "decimal"),
    step: field.type.includes("time") && "any",
    max: { date: "9999-12-31", "datetime-local": "9999-12-31T23:59:59" }[field.type] ?? null,
    placeholder: field.placeholder || null,
    "aria-required": field.required && "true",
  });
  input.value = initial;
  // A picker drops what it cannot show, such as a time zone, and an address box trims its text.
  const altered = field.type === "datetime-local" ? initial && !input.value : input.value !== initial;
  if (altered && !multiline) Object.assign(input, { type: "text", value: initial });
  const text = () => (isNumeric(field) || isBlank(input.value) ? input.value.trim() : input.value);
  const value = () => (isBlank(text()) ? undefined : typed(field, text()));
  const describe = () => {
    if (input.validity.badInput) return "This is incomplete, or does not exist.";
    if (value() === undefined) return alone() ? requiredFault(field) : "";
    const repeats = earlier().map(toJson).includes(toJson(value()));
    return fault(field, text()) || (repeats ? "This value is already given above." : "");
  };
  const touched = () => value() !== undefined || input.validity.badInput;
  const part = withError([input], [input], describe, helpId);
  input.addEventListener("blur", () => touched() && part.check());
  return { ...part, value, touched };
}

function checkbox(field, { path, id, helpId, stored }) {
  const checked = isAbsent(stored) ? field.default === "true" : stored === true || typed(field, `${stored}`) === true;
  const input = element("input", { type: "checkbox", id, name: path, checked });
  const label = element("label", { class: "choice" }, input, title("span", field));
  const describe = () => (field.required && !input.checked ? "This box must be checked." : "");
  // Leaving it out would bring a default of true back.
  const value = () => input.checked || (field.default === "true" ? false : undefined);
  return { ...withError([label], [input], describe, helpId), value, touched: () => input.checked };
}

function choicesIn(field, stored) {
  return isAbsent(stored) ? [] : [stored].flat().filter((each) => !isBlank(each)).map((each) => typed(field, textOf(field, each)));
}

function choice(field, { path, id, helpId, stored, fresh }) {
  const initial = choicesIn(field, fresh ? field.default : stored);
  // A stored value that is no longer a choice is shown as one, with an error, until another is chosen.
  const stale = initial.filter((each) => !field.choices.includes(each));
  const values = [...field.choices, ...stale];
  let content, controls, isOn;
  if (field.ui === "dropdown") {
    const options = values.map((value) => element("option", { value, selected: initial.includes(value) }, value));
    const hasNone = !field.multiple && (field.default === null || !initial.length);
    const none = hasNone ? element("option", { value: "" }, field.placeholder) : null;
    const size = field.multiple && Math.min(options.length, 8);
    const attributes = { id, name: path, multiple: field.multiple, size, "aria-required": field.required && "true" };
    content = controls = [element("select", attributes, none, ...options)];
    isOn = (index) => options[index].selected;
  } else {
    controls = values.map((value) => element("input", { type: field.ui, name: path, value, checked: initial.includes(value) }));
    content = controls.map((input, index) => element("label", { class: "choice" }, input, values[index]));
    isOn = (index) => controls[index].checked;
    if (field.ui === "radio" && !field.required && field.default === null) {
      const clear = () => {
        for (const input of controls) input.checked = false;
        part.check();
      };
      content.push(button("clear", "Clear", `Clear ${field.title}`, clear));
    }
  }
  const chosen = () => {
    const on = values.filter((_, index) => isOn(index));
    return [...new Set([...initial.filter((each) => on.includes(each)), ...on])];
  };
  const touched = () => chosen().length > 0;
  const describe = () => {
    const wrong = chosen().find((each) => stale.includes(each));
    return wrong ? `${toJson(wrong)} is not one of the choices.` : touched() ? "" : requiredFault(field);
  };
  const part = withError(content, controls, describe, helpId);
  return { ...part, value: () => (field.multiple && touched() ? chosen() : chosen()[0]), touched };
}

// Something that was opened and has no control. It stays, as an error, until the user lets it go.
function leftover(label, stored, message, replacement = null) {
  let held = true;
  const content = element("pre", { tabindex: "-1" }, typeof stored === "string" ? stored : toJson(stored));
  const release = button("remove", "Leave out", `Leave out ${label}`, () => {
    held = false;
    box.remove();
    if (replacement) node.append(replacement.node);
  });
  const box = element("div", { class: "leftover" }, content, release, element("p", { class: "error" }, message));
  const node = element("div", {}, box);
  return {
    node,
    check: (on) => held || replacement?.check(on),
    value: () => (held ? stored : replacement?.value()),
    touched: () => held || Boolean(replacement?.touched()),
  };
}

// The AVUs that reading could not place, each let go on its own.
function unplacedAvus(avus) {
  const parts = avus.map(([name, value, units]) => {
    const cause = entryFor([`${name}`, value, null])
      ? "does not say where it belongs. Enter its value in the right copy of that field, then leave this out."
      : "has no field in this schema. Move its value to another field if you need it, then leave this out.";
    const message = `${name}${units ? ` [${units}]` : ""} ${cause}`;
    return leftover(name, `${value}`.replaceAll(schema.lineBreak, "\n"), message);
  });
  const held = () => avus.filter((_, index) => parts[index].touched());
  return {
    node: element("div", {}, ...parts.map((part) => part.node)),
    check: () => {},
    value: () => (held().length ? held() : undefined),
    touched: () => held().length > 0,
  };
}

function group(field, { path, stored, fresh }) {
  const members = stored instanceof Map ? stored : new Map();
  const parts = new Map();
  for (const [name, value] of members) {
    if (field.fields.some((child) => child.name === name)) continue;
    const isAvus = name === schema.unplaced && Array.isArray(value) && value.every((avu) => Array.isArray(avu) && avu.length > 1);
    parts.set(name, isAvus ? unplacedAvus(value) : leftover(name, value, `The schema has no field ${toJson(name)} here.`));
  }
  for (const child of field.fields) {
    parts.set(child.name, labelled(child, path ? `${path}.${child.name}` : child.name, members.get(child.name), fresh));
  }
  const all = [...parts.values()];
  const value = () => {
    const names = [...new Set([...members.keys(), ...parts.keys()])];
    const given = names.map((name) => [name, parts.get(name).value()]).filter(([, each]) => each !== undefined);
    return given.length ? new Map(given) : undefined;
  };
  return {
    node: element("div", { class: "group" }, ...all.map((part) => part.node)),
    check: (on) => all.forEach((part) => part.check(on)),
    value,
    touched: () => all.some((part) => part.touched()),
  };
}

// An empty copy is left out, unless there is no other.
function repeated(field, context) {
  const copies = [];
  const list = element("div");
  const addButton = button("add", "Add another", `Add another ${field.title}`, () => {
    const { row } = add(undefined, field.type === "object");
    refresh();
    focusOn(row);
  });
  const filled = () => copies.filter((copy) => copy.touched() || copy.value() !== undefined);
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

  function add(stored, fresh) {
    const copy = opened(field.type === "object" ? group : textControl, field, {
      // The serial is never reused, so that the radio buttons of two copies never share a name.
      path: `${context.path}.${++serial}`,
      id: newId(),
      helpId: context.helpId,
      stored,
      fresh,
      earlier: () => copies.slice(0, copies.indexOf(copy)).map((other) => other.value()),
      alone: () => !copies.some((other) => other.touched()),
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
    return copy;
  }

  for (const stored of isAbsent(context.stored) ? [undefined] : [context.stored].flat()) add(stored, context.fresh);
  refresh();
  return {
    node: element("div", {}, list, addButton),
    check: (on) => {
      const used = new Set(counted());
      for (const copy of copies) copy.check(on && used.has(copy));
    },
    value: () => (filled().length ? filled().flatMap((copy) => copy.value() ?? []) : undefined),
    touched: () => copies.some((copy) => copy.touched()),
  };
}

// Until it is edited, a part gives back exactly what was opened, however its controls spell that.
function opened(build, field, context) {
  const part = build(field, context);
  if (context.fresh) return part;
  const before = toJson(part.value());
  const value = () => {
    const now = part.value();
    return toJson(now) === before ? context.stored : now;
  };
  return { ...part, value };
}

// Why a field's controls cannot show a value, or nothing if they can.
function misfit(field, stored) {
  if (isAbsent(stored)) return "";
  if (Array.isArray(stored) && !isList(field)) return "This field takes one value, but has a list.";
  const fits = (item) => {
    if (field.type === "object") return item instanceof Map;
    if (field.type !== "checkbox") return textOf(field, item) !== undefined;
    return typeof (typeof item === "string" ? typed(field, item) : item) === "boolean";
  };
  if (![stored].flat().every(fits)) return "This field cannot hold such a value.";
  const chosen = field.multiple ? choicesIn(field, stored) : [];
  return new Set(chosen).size < chosen.length ? "The same choice is given twice." : "";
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
    range || (maximum && `At most ${maximum}.`),
    field.maxLength && `At most ${field.maxLength} characters.`,
    field.multiple && field.ui === "dropdown" && "Hold Ctrl or Cmd to choose several.",
    field.default !== null && canBeEmptied && `Left empty, it is ${field.default}.`,
  ].filter(Boolean).join(" ");
}

function helpFor(field) {
  const link = (text, href) => element("a", { href, target: "_blank", rel: "noopener noreferrer" }, text);
  const pieces = field.help.map(([text, href]) => (href ? link(text, href) : text)).filter(Boolean);
  const more = hints(field);
  return [...pieces, pieces.length && more ? ` ${more}` : more];
}

function labelled(field, path, stored, fresh) {
  const unfit = misfit(field, stored);
  const context = { path, id: newId(), helpId: newId(), stored: unfit ? undefined : stored, fresh };
  const build = field.repeatable ? repeated : ({ object: group, select: choice, checkbox }[field.type] ?? textControl);
  const control = opened(build, field, context);
  const part = unfit ? leftover(field.title, stored, `${unfit} Leave it out to enter another.`, control) : control;
  const help = element("p", { class: "note", id: context.helpId }, ...helpFor(field));
  const several = field.repeatable || field.type === "object" || (field.type === "select" && field.ui !== "dropdown");
  const heading = several ? title("legend", field) : title("label", field, { for: context.id });
  const content = field.type === "checkbox" ? [part.node, help] : [heading, help, part.node];
  return { ...part, node: element(several ? "fieldset" : "div", { class: "field", "data-field": field.name }, ...content) };
}

function focusOn(node) {
  node.querySelector("input, select, textarea, pre")?.focus();
}
