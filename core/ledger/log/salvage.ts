/** The second and third tiers: entries read one by one, and an account of what lies between them. */
import { undoTypography } from '../../intake/json/repair.ts';
import { scanObjects } from '../../intake/json/scan.ts';
import { MAX_LOG_ENTRIES } from '../../intake/limits.ts';
import { tooManyEntries } from '../../intake/refusal.ts';
import type { JsonObject } from '../../values.ts';
import { isSurelyEntry, mayBeEntry } from './entry.ts';
import { cleanRecovery, type Recovery } from './recovery.ts';
import { linesOf, startsLikeLogLine, textToEntries } from './text-lines.ts';

export interface RawLog {
  /** Each export in the file, its entries in file order. */
  documents: JsonObject[][];
  recovery: Recovery;
}

const ONLY_PUNCTUATION = /^[\s,[\]\0\ufeff]*$/;
const BROKEN_JSON = /"\s{0,9}:|^[\s,[]{0,400}\{|\}[\s,]{0,400}$|"[ \t,]{0,9}$/m;
const ARRAY_OPENS = /\[\s*$/;
const ARRAY_CLOSES = /^[\s,]*\]|^\]/m;

function endsWithArrayOpening(gap: string): boolean {
  return ARRAY_OPENS.test(gap.slice(-400));
}

export function countLines(text: string): number {
  let count = 0;
  for (const line of linesOf(text)) count += ONLY_PUNCTUATION.test(line) ? 0 : 1;
  return count;
}

class Salvager {
  private readonly documents: JsonObject[][] = [[]];
  private readonly recovery = cleanRecovery();
  private inArray = false;
  private sawArray = false;
  private count = 0;

  add(entry: JsonObject): void {
    if (++this.count > MAX_LOG_ENTRIES) throw tooManyEntries();
    this.documents.at(-1)?.push(entry);
  }

  addScanned(entry: JsonObject, repaired: boolean): void {
    this.add(entry);
    if (repaired) this.recovery.repairedEntries++;
  }

  readGap(gap: string, place: 'before' | 'between' | 'after'): void {
    const closes = place !== 'before' && ARRAY_CLOSES.test(gap.slice(0, 100_000));
    const opens = place !== 'after' && endsWithArrayOpening(gap);
    const startsNewExport =
      opens && place === 'between' && (closes || !this.inArray || /^\[\s*$/m.test(gap.slice(-400)));
    const empty = ONLY_PUNCTUATION.test(gap);
    const broken = !empty && BROKEN_JSON.test(gap);

    if (broken) {
      this.recovery.damagedParts++;
      this.recovery.damagedCharacters += gap.length;
    } else if (!empty) {
      this.readText(gap, place === 'between' && !closes && !opens);
    }
    if (place === 'before')
      this.recovery.cutAtStart = broken && !/\[\s{0,400}\{/.test(gap.slice(0, 100_000)) && !opens;
    if (closes && !this.sawArray) this.recovery.cutAtStart = true;
    if (place === 'after') this.recovery.cutAtEnd = !closes && (broken || this.inArray);

    if (closes) this.inArray = false;
    if (opens || (place === 'before' && broken && !this.recovery.cutAtStart && /^\s*\[/.test(gap))) {
      this.inArray = this.sawArray = true;
    }
    if (startsNewExport) this.documents.push([]);
  }

  /** Inside the log every line is an entry; around it, only the lines that are dated like one. */
  private readText(gap: string, insideLog: boolean): void {
    const lines = [...linesOf(gap)].filter((line) => !ONLY_PUNCTUATION.test(line));
    const kept = insideLog ? lines : lines.filter(startsLikeLogLine);
    this.recovery.surroundingLines += lines.length - kept.length;
    for (const entry of textToEntries(kept.join('\n'))) {
      this.add(entry);
      this.recovery.textEntries++;
    }
  }

  finish(retyped: boolean): RawLog {
    const { recovery } = this;
    const lostSome = recovery.damagedParts > 0 || recovery.cutAtStart || recovery.cutAtEnd;
    const wasInvalid =
      retyped ||
      recovery.repairedEntries > 0 ||
      (this.sawArray && this.documents.length === 1 && recovery.surroundingLines === 0);
    recovery.tier = lostSome ? 'salvaged' : wasInvalid ? 'repaired' : 'lines';
    return { documents: this.documents, recovery };
  }
}

/** Null when the text holds no whole JSON entry. */
export function salvageEntries(original: string): RawLog | null {
  const text = undoTypography(original);
  const salvager = new Salvager();
  let position = 0;
  // Straight after an entry the next object is one too; after damage it has to prove it.
  const accept = (value: JsonObject, start: number): boolean =>
    isSurelyEntry(value) ||
    (start - position < 400 && mayBeEntry(value) && ONLY_PUNCTUATION.test(text.slice(position, start)));

  for (const { value, start, end, repaired } of scanObjects(text, accept)) {
    salvager.readGap(text.slice(position, start), position === 0 ? 'before' : 'between');
    salvager.addScanned(value, repaired);
    position = end;
  }
  if (position === 0) return null;
  salvager.readGap(text.slice(position), 'after');
  return salvager.finish(text !== original);
}
