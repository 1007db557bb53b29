// Reads [[schema URL, document URL], ...] from standard input. For each pair, prints Ajv's errors for the document,
// and whether Ajv accepts an empty object as well.
import { readFileSync } from "node:fs";
import Ajv from "ajv";
import addFormats from "ajv-formats";

const fetchJson = async (url) => (await fetch(url)).json();

const verdicts = [];
for (const [schemaUrl, documentUrl] of JSON.parse(readFileSync(0, "utf8"))) {
  // Strict about unknown keywords and formats. Draft 7 itself asks for no "type" beside "properties".
  const validate = addFormats(new Ajv({ strictTypes: false })).compile(await fetchJson(schemaUrl));
  validate(await fetchJson(documentUrl));
  verdicts.push({ errors: validate.errors ?? [], acceptsEmpty: validate({}) });
}
console.log(JSON.stringify(verdicts));
