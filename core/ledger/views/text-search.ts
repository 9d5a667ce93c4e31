import { childrenOf } from '../../privacy/mask-json.ts';
import { quote, safeText, showsText } from '../../privacy/mask.ts';
import type { LogIndex } from './log-index.ts';
import type { NodePath } from './queries.ts';
import { TermIndex } from './term-index.ts';

const SLICE = 500;
const SNIPPET_LEAD = 24;

/** Finds text in any key or value of an entry, whatever its case. It searches what is shown, so a guess at a secret finds nothing. */
export class TextSearch {
  private readonly index: LogIndex;
  private readonly terms: TermIndex;
  private last: { needle: string; flags: Uint8Array } | null = null;

  constructor(index: LogIndex) {
    this.index = index;
    this.terms = new TermIndex(index);
  }

  /** Indexes some more entries, a slice at a time so that other queries get their turn. True when all are done. */
  prepare(): boolean {
    return this.terms.extend(SLICE);
  }

  matchFlags(text: string): Uint8Array {
    const needle = text.toLowerCase();
    if (this.last?.needle !== needle) {
      this.terms.extend(Infinity);
      this.last = { needle, flags: this.terms.matching(needle) };
    }
    return this.last.flags;
  }

  /** The matching nodes of one entry, as they are shown: a match inside a secret is none. */
  *nodes(logIndex: number, text: string): Generator<{ path: NodePath; key: string; shown: string }> {
    yield* this.walk(logIndex, this.index.log.entries[logIndex]?.raw, [logIndex], text.toLowerCase());
  }

  snippet(logIndex: number, text: string): string | null {
    const [found] = this.nodes(logIndex, text);
    if (!found) return null;
    const start = Math.max(0, found.shown.toLowerCase().indexOf(text.toLowerCase()) - SNIPPET_LEAD);
    return quote(`${found.key}: ${start > 0 ? '…' : ''}${found.shown.slice(start, start + 200)}`, 200);
  }

  private *walk(
    logIndex: number,
    value: unknown,
    path: NodePath,
    needle: string,
  ): Generator<{ path: NodePath; key: string; shown: string }> {
    let position = 0;
    for (const [key, child] of childrenOf(value)) {
      const isBranch = typeof child === 'object' && child !== null;
      const inKey = typeof key === 'string' && showsText(key, needle);
      if (inKey || (!isBranch && String(child).toLowerCase().includes(needle))) {
        const shown = isBranch ? '…' : safeText(this.index.withoutKeys(logIndex, String(child)));
        if (inKey || shown.toLowerCase().includes(needle))
          yield { path: [...path, position], key: safeText(String(key)), shown };
      }
      if (isBranch) yield* this.walk(logIndex, child, [...path, position], needle);
      position++;
    }
  }
}
