/** The words of a text, as a recovery phrase may be written among them. English only, as on Ledger's devices. */
import { wordlist } from '@scure/bip39/wordlists/english.js';
import { once } from '../collections.ts';

export const SHORTEST_PHRASE = 12;
/** Twelve words of three letters, with one character between them. */
export const FEWEST_CHARACTERS = SHORTEST_PHRASE * 4 - 1;
/** Twelve random words all but never repeat more than this; a list of flags or states does. */
const FEWEST_DIFFERENT = 8;

export interface Span {
  start: number;
  end: number;
}

export interface Word extends Span {
  /** Its place on the BIP39 list, or -1. */
  number: number;
}

/** Escapes, as in quoted JSON, a URL or HTML, separate words; so do the labels `w1`, `1st` and `Words 1-6`. The mask is no word, though it is on the list. */
const WORD =
  /\[hidden\]|\\u[\da-f]{4}|\\[nrt]|%(?:25)?[\da-f]{2}|&nbsp;|words(?=\W{0,3}\d)|<\/?(?:br|li|p|div)>|[a-z]{1,2}\d|(?<=\d)[a-z]{1,2}(?![a-z])|([a-z]+)/gi;

const numbers = once(() => new Map(wordlist.map((listed, number) => [listed, number])));

export function numberOf(word: string): number {
  return numbers().get(word.toLowerCase()) ?? -1;
}

export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  for (const { 1: word, index } of text.matchAll(WORD))
    if (word) words.push({ start: index, end: index + word.length, number: numberOf(word) });
  return words;
}

export function isVaried(words: readonly Word[]): boolean {
  return new Set(words.map(({ number }) => number)).size >= FEWEST_DIFFERENT;
}

/** The same words, as lists that are in the order of the text and do not overlap. */
export function inTextOrder(lists: readonly (readonly Word[])[]): Word[][] {
  const byStart = (a?: Span, b?: Span): number => (a?.start ?? 0) - (b?.start ?? 0);
  const merged: Word[][] = [];
  let end = -1;
  for (const list of lists.map((words) => words.toSorted(byStart)).sort(([a], [b]) => byStart(a, b))) {
    if ((list[0]?.start ?? 0) >= end) merged.push([]);
    for (const word of list) merged.at(-1)?.push(word);
    end = Math.max(end, list.at(-1)?.end ?? 0);
  }
  return merged.map((words) => words.sort(byStart).filter(({ start }, i) => start !== words[i - 1]?.start));
}

/** The spans are in order and do not overlap. */
export function replaceSpans(text: string, spans: readonly Span[], replacement: string): string {
  let replaced = '';
  let copied = 0;
  for (const { start, end } of spans) {
    replaced += text.slice(copied, start) + replacement;
    copied = end;
  }
  return replaced + text.slice(copied);
}
