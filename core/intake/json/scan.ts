import { isObject, parseJsonOrUndefined, type JsonObject } from '../../values.ts';
import { MAX_JSON_DEPTH } from '../limits.ts';
import { ASK_FOR_EXPORT, jsonTooDeep, Refusal } from '../refusal.ts';
import { repairObject } from './repair.ts';

export interface ScannedObject {
  value: JsonObject;
  start: number;
  end: number;
  repaired: boolean;
}

const QUOTE = 0x22;
const COMMA = 0x2c;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

/** How many times over the text may be read before it counts as beyond saving. */
const MAX_PASSES = 12;

function endOfString(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let slashes = 0;
    while (text.charCodeAt(at - 1 - slashes) === BACKSLASH) slashes++;
    if (slashes % 2 === 0) return at;
  }
  return text.length;
}

/**
 * Follows the object that opens at `start` to its closing brace. It gives up at the first token
 * that JSON forbids, so a broken entry does not swallow the ones after it.
 */
function followObject(text: string, start: number): { end: number; closed: boolean } {
  const open: number[] = [];
  let previous = COLON;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 0x20) continue;
    if (code === OPEN_OBJECT || code === OPEN_ARRAY) {
      const allowed =
        open.at(-1) === OPEN_ARRAY ? previous === COMMA || previous === OPEN_ARRAY : previous === COLON;
      if (!allowed) return { end: at, closed: false };
      if (open.push(code) > MAX_JSON_DEPTH) throw jsonTooDeep();
    } else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) {
      if (open.pop() !== (code === CLOSE_OBJECT ? OPEN_OBJECT : OPEN_ARRAY))
        return { end: at, closed: false };
      if (open.length === 0) return { end: at + 1, closed: true };
    } else if (previous === QUOTE && code !== COMMA && code !== COLON) {
      return { end: at, closed: false };
    } else if (code === QUOTE) {
      at = endOfString(text, at);
    }
    previous = code;
  }
  return { end: text.length, closed: false };
}

function isPropertyValue(text: string, start: number): boolean {
  let at = start - 1;
  while (at >= 0 && (text[at] === ' ' || text[at] === '\t')) at--;
  return text[at] === ':' && text[at - 1] === '"';
}

function parseObject(source: string): { value: unknown; repaired: boolean } {
  const value = parseJsonOrUndefined(source);
  if (value !== undefined) return { value, repaired: false };
  const repaired = repairObject(source);
  return { value: repaired === source ? undefined : parseJsonOrUndefined(repaired), repaired: true };
}

/**
 * Every whole object in a text that is not valid JSON as a whole, in order. `accept` tells wanted
 * objects from the nested ones that a cut lays bare; the search goes on inside a rejected one.
 */
export function* scanObjects(
  text: string,
  accept: (value: JsonObject, start: number) => boolean,
): Generator<ScannedObject> {
  const opening = /\{\s{0,400}"/g;
  let charactersLeft = text.length * MAX_PASSES + 1_000_000;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const start = match.index;
    if (isPropertyValue(text, start)) continue;
    const { end, closed } = followObject(text, start);
    const parsed = closed ? parseObject(text.slice(start, end)) : null;
    // A failed parse throws inside, which costs as much as reading thousands of characters.
    charactersLeft -= end - start + (parsed?.repaired ? 2000 : 0);
    if (charactersLeft < 0) throw new Refusal('damaged', 'The JSON is too damaged to read.', ASK_FOR_EXPORT);
    if (parsed && isObject(parsed.value) && accept(parsed.value, start)) {
      yield { value: parsed.value, start, end, repaired: parsed.repaired };
      opening.lastIndex = end;
    }
  }
}
