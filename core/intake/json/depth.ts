import { JsonTexts } from '../../privacy/json-texts.ts';
import { MAX_JSON_DEPTH, MAX_JSON_VALUES } from '../limits.ts';
import { jsonTooDeep, tooManyValues } from '../refusal.ts';

const SAMPLE_LENGTH = 2048;
const SAMPLE_EVERY = 524_288;

/** An object or array costs several times the memory of a plain value. */
const CONTAINER_WEIGHT = 3;

/** Stops counting once a limit is passed. */
function measure(
  text: string,
  start: number,
  end: number,
  skipStrings: boolean,
): { tooDeep: boolean; values: number } {
  let depth = 0;
  let values = 0;
  let inString = false;
  for (let at = start; at < end && values <= MAX_JSON_VALUES; at++) {
    const code = text.charCodeAt(at);
    if (inString) {
      if (code === 0x5c) at++;
      else if (code === 0x22) inString = false;
    } else if (code === 0x22) inString = skipStrings;
    else if (code === 0x2c) values++;
    else if (code === 0x5b || code === 0x7b) {
      values += CONTAINER_WEIGHT;
      if (++depth > MAX_JSON_DEPTH) return { tooDeep: true, values };
    } else if ((code === 0x5d || code === 0x7d) && depth > 0) depth--;
  }
  return { tooDeep: false, values };
}

/**
 * Refuses text that is mostly brackets and commas, before JSON.parse spends gigabytes on it.
 * Reading every character would cost a third of the parse, so only suspect samples lead to that.
 */
export function refuseRunawayJson(text: string): void {
  let suspect = false;
  let estimate = 0;
  for (let start = 0; start < text.length && !suspect; start += SAMPLE_EVERY) {
    const { tooDeep, values } = measure(text, start, Math.min(text.length, start + SAMPLE_LENGTH), false);
    estimate += (values * SAMPLE_EVERY) / SAMPLE_LENGTH;
    suspect = tooDeep || estimate > MAX_JSON_VALUES * 0.75;
  }
  if (!suspect) return;
  const { tooDeep, values } = measure(text, 0, text.length, true);
  if (tooDeep) throw jsonTooDeep();
  if (values > MAX_JSON_VALUES) throw tooManyValues();
}

/** The exact check, on the parsed value. On its way it shows every text to `texts`. */
export function nestsTooDeep(value: unknown, texts = new JsonTexts(), levelsLeft = MAX_JSON_DEPTH): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (levelsLeft === 0) return true;
  let count = 0;
  let mayBeWords = false;
  if (Array.isArray(value)) {
    // Until it is optimised, `for…of` makes an object for each item.
    for (let at = 0; at < value.length; at++) {
      const child: unknown = value[at];
      if (typeof child === 'string') mayBeWords = texts.addValue(child, ++count) || mayBeWords;
      else if (typeof child === 'object' && nestsTooDeep(child, texts, levelsLeft - 1)) return true;
    }
    texts.addRows(value);
  } else {
    for (const key in value) {
      const child = (value as Record<string, unknown>)[key];
      texts.addKey(key);
      if (typeof child === 'string') mayBeWords = texts.addValue(child, ++count, key) || mayBeWords;
      else if (typeof child === 'object' && nestsTooDeep(child, texts, levelsLeft - 1)) return true;
    }
  }
  if (mayBeWords) texts.addWords(value);
  return false;
}
