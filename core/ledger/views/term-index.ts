/** A log repeats itself, so each distinct key or value is masked and kept once, and an entry is a list of their numbers. */
import { childrenOf, isSecretKey } from '../../privacy/mask-json.ts';
import { safeText } from '../../privacy/mask.ts';
import { countListed } from '../../privacy/suspects.ts';
import { SHORTEST_PHRASE } from '../../privacy/words.ts';
import type { LogIndex } from './log-index.ts';
import { TextPool } from './text-pool.ts';

interface Term {
  id: number;
  /** How many of its words could be a recovery phrase's. */
  listed: number;
  isSecretKey: boolean;
  lastEntry: number;
}

export class TermIndex {
  private readonly index: LogIndex;
  private readonly known = new Map<unknown, Term>();
  /** As shown, in lower case. */
  private readonly texts = new TextPool();
  private ids = new Int32Array(1 << 16);
  private used = 0;
  /** Where each entry's ids end. */
  private readonly ends: number[] = [];

  constructor(index: LogIndex) {
    this.index = index;
  }

  /** True when every entry is in. */
  extend(count: number): boolean {
    const { entries } = this.index.log;
    for (const { raw, logIndex } of entries.slice(this.ends.length, this.ends.length + count)) {
      if (this.index.holdsKeys(logIndex)) this.addMasked(raw);
      else this.addContainer(raw);
      this.ends.push(this.used);
    }
    const isDone = this.ends.length === entries.length;
    if (isDone) this.known.clear();
    return isDone;
  }

  /** By entry, whether any of its terms holds this lower-case text. */
  matching(needle: string): Uint8Array {
    const { texts, ids, ends } = this;
    const hits = texts.holding(needle);
    const flags = new Uint8Array(ends.length);
    for (let entry = 0, at = 0; entry < ends.length; entry++) {
      const end = ends[entry] ?? 0;
      while (at < end && hits[ids[at] ?? 0] === 0) at++;
      if (at < end) flags[entry] = 1;
      at = end;
    }
    return flags;
  }

  private termOf(value: unknown): Term {
    let term = this.known.get(value);
    if (term) return term;
    const isText = typeof value === 'string';
    term = {
      id: this.texts.add((isText ? safeText(value) : String(value)).toLowerCase()),
      listed: isText ? countListed(value) : 0,
      isSecretKey: isText && isSecretKey(value),
      lastEntry: -1,
    };
    this.known.set(value, term);
    return term;
  }

  private add(term: Term): void {
    if (term.lastEntry === this.ends.length) return;
    term.lastEntry = this.ends.length;
    if (this.used === this.ids.length) {
      const grown = new Int32Array(2 * this.used);
      grown.set(this.ids);
      this.ids = grown;
    }
    this.ids[this.used++] = term.id;
  }

  /** The careful way, for a container whose keys or neighbours can make a value secret. */
  private addMasked(value: unknown): void {
    const shown = (text: unknown): unknown =>
      typeof text === 'string' ? this.index.withoutKeys(this.ends.length, text) : text;
    if (typeof value !== 'object' || value === null) return this.add(this.termOf(shown(value)));
    for (const [key, child] of childrenOf(value)) {
      if (typeof key === 'string') this.add(this.termOf(shown(key)));
      this.addMasked(child);
    }
  }

  private addContainer(container: object): void {
    const isList = Array.isArray(container);
    const terms: Term[] = [];
    const nested: object[] = [];
    let [inKeys, inValues, hasSecretKey] = [0, 0, false];
    const addValue = (value: unknown): void => {
      if (typeof value === 'object' && value !== null) return void nested.push(value);
      const term = this.termOf(value);
      inValues += term.listed;
      terms.push(term);
    };
    if (isList) container.forEach(addValue);
    else
      for (const key in container) {
        const term = this.termOf(key);
        inKeys += term.listed;
        hasSecretKey ||= term.isSecretKey;
        terms.push(term);
        addValue((container as Record<string, unknown>)[key]);
      }
    // Rows of a list can each hold a part of a phrase.
    const mayHoldPhrase = Math.max(inKeys, inValues) >= SHORTEST_PHRASE - 1 || (isList && nested.length > 1);
    if (hasSecretKey || mayHoldPhrase) return this.addMasked(container);
    for (const term of terms) this.add(term);
    for (const child of nested) this.addContainer(child);
  }
}
