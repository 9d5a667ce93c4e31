/**
 * Where in a large text a phrase or a key can be. Neither fits between two samples, so most of the
 * text is never read: a sample that lands on an ordinary word clears the stretch before it.
 */
import { wordlist } from '@scure/bip39/wordlists/english.js';
import { once } from '../collections.ts';
import { FEWEST_CHARACTERS, SHORTEST_PHRASE, type Span } from './words.ts';

const STRIDE = FEWEST_CHARACTERS - 1;
/** The shortest key, in the wallet import format, has 51 characters. */
const LONG_TOKEN = 51;
const HASH_MASK = 0xffff;

const LISTED = 1;
/** A number or a short label, which may stand between the words. */
const FILLER = 0;
const OTHER = -1;
/** As in `Words 7-12:` and `thank and yellow`. */
const JOINING_WORDS = ['words', 'and'];
const JOINS = 2;

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
const isAlphanumeric = (code: number): boolean =>
  code > 0x39 ? (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a : code >= 0x30;

function hashOf(text: string, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + (text.charCodeAt(at) | 0x20)) & HASH_MASK;
  return hash;
}

const listedHashes = once((): Uint8Array => {
  const hashes = new Uint8Array(HASH_MASK + 1);
  for (const word of JOINING_WORDS) hashes[hashOf(word, 0, word.length)] = JOINS;
  for (const word of wordlist) hashes[hashOf(word, 0, word.length)] = LISTED;
  return hashes;
});

/** How much of a token belongs to an escape that starts before it: `\n`, `\u00a0`, `%2C` or `%252C`. */
function escapeLength(text: string, start: number): number {
  const before = start > 0 ? text.charCodeAt(start - 1) : 0;
  if (before === 0x5c) return text[start] === 'u' ? 5 : 1;
  return before === 0x25 ? (text.startsWith('25', start) ? 4 : 2) : 0;
}

function classify(text: string, tokenStart: number, tokenEnd: number, hashes: Uint8Array): number {
  let start = tokenStart + escapeLength(text, tokenStart);
  let end = tokenEnd;
  if (end - start > 12) return OTHER;
  while (start < end && isDigit(text.charCodeAt(start))) start++;
  while (start < end && isDigit(text.charCodeAt(end - 1))) end--;
  if (end - start < 3) return FILLER;
  const known = end - start <= 8 && hashes[hashOf(text, start, end)];
  return known === JOINS ? FILLER : known ? LISTED : OTHER;
}

export interface Suspects {
  /** Twelve or more words in a row that may be on the list. */
  wordRuns: Span[];
  /** Letters and digits enough for a key. */
  longTokens: Span[];
}

function listedBefore(text: string, from: number, floor: number, hashes: Uint8Array): number {
  let count = 0;
  for (let start = from; start > floor;) {
    let end = start;
    while (end > floor && !isAlphanumeric(text.charCodeAt(end - 1))) end--;
    start = end;
    while (start > floor && isAlphanumeric(text.charCodeAt(start - 1))) start--;
    const kind = classify(text, start, end, hashes);
    if (kind === OTHER) break;
    count += kind;
  }
  return count;
}

export function findSuspects(text: string): Suspects {
  const hashes = listedHashes();
  const { length } = text;
  const suspects: Suspects = { wordRuns: [], longTokens: [] };
  // Nothing that is still to be found starts before `floor`.
  for (let floor = 0; floor + STRIDE < length;) {
    let first = floor + STRIDE;
    if (isAlphanumeric(text.charCodeAt(first)))
      while (first > floor && isAlphanumeric(text.charCodeAt(first - 1))) first--;

    let count = 0;
    let start = first;
    let end = first;
    let kind = FILLER;
    while (kind !== OTHER && end < length) {
      start = end;
      while (start < length && !isAlphanumeric(text.charCodeAt(start))) start++;
      end = start;
      while (end < length && isAlphanumeric(text.charCodeAt(end))) end++;
      kind = classify(text, start, end, hashes);
      if (kind === LISTED) count++;
    }
    if (count > 0 && count + listedBefore(text, first, floor, hashes) >= SHORTEST_PHRASE)
      suspects.wordRuns.push({ start: floor, end });
    if (end - start >= LONG_TOKEN) suspects.longTokens.push({ start, end });
    floor = end;
  }
  return suspects;
}

/** How many words of a short text may be on the list. */
export function countListed(text: string): number {
  const hashes = listedHashes();
  let count = 0;
  for (let start = 0, end = 0; start < text.length; start = ++end) {
    while (end < text.length && isAlphanumeric(text.charCodeAt(end))) end++;
    if (classify(text, start, end, hashes) === LISTED) count++;
  }
  return count;
}
