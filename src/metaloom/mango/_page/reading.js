// A file's content as metadata. AVUs are read as `_reading.py` reads them, which gives the reasons.

function decodeFile(bytes) {
  const encoding = { 0xff: "utf-16le", 0xfe: "utf-16be" }[new Uint8Array(bytes)[0]] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`It is not ${encoding.toUpperCase()} text. Save it as UTF-8`);
  }
}

function readMetadata(text) {
  const content = parseJson(text);
  if (content instanceof Map) return content;
  if (!Array.isArray(content)) throw new Error("It holds neither metadata nor a list of AVUs");
  const own = ownAvus(content);
  const unplaced = [];
  const entries = [];
  for (const avu of own.filter(([name]) => name !== `${schema.prefix}__version__`)) {
    const entry = entryFor(avu);
    if (entry) entries.push(entry);
    else unplaced.push(avu);
  }
  const metadata = fill(schema.root, entries, 0, unplaced);
  if (own.length) markUnchecked(schema.root, metadata);
  return unplaced.length ? metadata.set(schema.unplaced, unplaced) : metadata;
}

function ownAvus(avus) {
  const own = new Map();
  avus.forEach((avu, index) => {
    const [name, value, units = null, ...rest] = Array.isArray(avu) ? avu : [];
    if (typeof name === "string" && !name.startsWith(schema.prefix)) return;
    if (rest.length || ![name, value, units ?? ""].every((part) => typeof part === "string")) {
      throw new Error(`AVU ${index + 1} is not [name, value, units], all of them text`);
    }
    const triple = [name, value, units || null];
    own.set(JSON.stringify(triple), triple);
  });
  return [...own.values()];
}

function entryFor(avu) {
  const name = avu[0].slice(schema.prefix.length);
  for (const [whole, units] of [[name, avu[2]], [`${name}__${avu[2] ?? ""}`, null]]) {
    const [steps, indices] = [whole.split("."), units ? units.split(".") : []];
    const field = steps.reduce((owner, step) => owner?.fields.find((child) => child.name === step), schema.root);
    const numbered = indices.length < steps.length && indices.every((index) => /^[1-9][0-9]{0,17}$/.test(index));
    if (field && field.type !== "object" && numbered) return { avu, steps, indices: indices.map(BigInt), field };
  }
  return null;
}

function fill(composite, entries, depth, unplaced) {
  const result = new Map();
  for (const field of composite.fields) {
    const own = entries.filter(({ steps }) => steps[depth] === field.name);
    const text = ({ avu }) => (field.type === "textarea" ? avu[1].replaceAll(schema.lineBreak, "\n") : avu[1]);
    const items =
      field.type === "object"
        ? copiesOf(field, own, depth, unplaced).map((copy) => fill(field, copy, depth + 1, unplaced))
        : own.map(text).filter((each) => !isBlank(each)).map((each) => typed(field, each));
    if (items.length) result.set(field.name, isList(field) || items.length > 1 ? items : items[0]);
  }
  return result;
}

function copiesOf(composite, entries, depth, unplaced) {
  const loose = entries.filter(({ indices }) => indices.length <= depth);
  const indices = new Set(entries.flatMap((entry) => entry.indices[depth] ?? []));
  const copies = [...indices]
    .sort((one, other) => (one < other ? -1 : 1))
    .map((index) => entries.filter((entry) => entry.indices[depth] === index));
  const isCertain = composite.repeatable ? !copies.length && ofOneCopy(loose) : copies.length < 2;
  if (loose.length && isCertain) return [[...(copies[0] ?? []), ...loose]];
  unplaced.push(...loose.map(({ avu }) => avu));
  return copies;
}

function ofOneCopy(entries) {
  const singles = entries.filter(({ field }) => !isList(field)).map(({ avu }) => avu[0]);
  const isOld = entries.some(({ field }) => field.type !== "textarea") && new Set(singles).size === singles.length;
  return isOld || entries.length === 1;
}

function markUnchecked(composite, metadata) {
  for (const field of composite.fields) {
    if (field.type === "checkbox" && field.default === "true" && !field.required && !metadata.has(field.name)) {
      metadata.set(field.name, false);
    } else if (field.type === "object") {
      const copies = metadata.get(field.name) ?? (field.repeatable ? [] : new Map());
      for (const copy of [copies].flat()) markUnchecked(field, copy);
      if (copies.size) metadata.set(field.name, copies);
    }
  }
}
