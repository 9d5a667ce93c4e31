import { MAX_JSON_DEPTH } from '../limits.ts';

const SAMPLE_LENGTH = 2048;
const SAMPLE_EVERY = 524_288;

function depthPasses(text: string, start: number, end: number, skipStrings: boolean): boolean {
  let depth = 0;
  let inString = false;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (inString) {
      if (code === 0x5c) at++;
      else if (code === 0x22) inString = false;
    } else if (code === 0x22) inString = skipStrings;
    else if (code === 0x5b || code === 0x7b) {
      if (++depth > MAX_JSON_DEPTH) return true;
    } else if ((code === 0x5d || code === 0x7d) && depth > 0) depth--;
  }
  return false;
}

/**
 * Catches, before JSON.parse spends gigabytes on it, text that is mostly opening brackets.
 * Reading every character would cost a third of the parse, so only a suspect sample leads to that.
 */
export function hasRunawayNesting(text: string): boolean {
  for (let start = 0; start < text.length; start += SAMPLE_EVERY) {
    if (depthPasses(text, start, Math.min(text.length, start + SAMPLE_LENGTH), false)) {
      return depthPasses(text, 0, text.length, true);
    }
  }
  return false;
}

/** The exact check, on the parsed value. */
export function nestsTooDeep(value: unknown, levelsLeft = MAX_JSON_DEPTH): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (levelsLeft === 0) return true;
  if (Array.isArray(value)) {
    for (const child of value as unknown[]) {
      if (typeof child === 'object' && nestsTooDeep(child, levelsLeft - 1)) return true;
    }
    return false;
  }
  for (const key in value) {
    const child = (value as Record<string, unknown>)[key];
    if (typeof child === 'object' && nestsTooDeep(child, levelsLeft - 1)) return true;
  }
  return false;
}
