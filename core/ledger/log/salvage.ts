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
  documents: (readonly JsonObject[])[];
  recovery: Recovery;
}

const ONLY_PUNCTUATION = /^[\s,[\]\0\ufeff]*$/;
const JSON_PIECE = /"\w{1,60}"\s{0,9}:\s{0,9}(?:["{[\d]|true|false|null)|\[\s{0,400}\{/;
const ENTRY_PIECE = /"(?:logIndex|timestamp|pname|date|level)"\s{0,9}:|^\[\s{0,400}\{/m;
const EDGE = 400;

type Place = 'before' | 'between' | 'after';

/** What lies between two whole entries, or between one and an end of the file. */
interface Gap {
  closesArray: boolean;
  opensArray: boolean;
  holds: 'nothing' | 'text' | 'broken-json';
}

function classify(gap: string, place: Place): Gap {
  const head = gap.slice(0, EDGE);
  const tail = gap.slice(-EDGE);
  const closesArray = place !== 'before' && /^[\s,]*\]/.test(head);
  const opensArray = place !== 'after' && /\[\s*$/.test(tail);
  if (ONLY_PUNCTUATION.test(gap)) return { closesArray, opensArray, holds: 'nothing' };
  // Outside the array, JSON that is not an entry is something the customer quoted.
  const outside = (place === 'after' && closesArray) || (place === 'before' && opensArray);
  if (outside && !ENTRY_PIECE.test(gap)) return { closesArray, opensArray, holds: 'text' };
  const broken =
    JSON_PIECE.test(gap) ||
    (place !== 'before' && /^[\s,]*\{/.test(head)) ||
    (place !== 'after' && /\}[\s,]*$/.test(tail));
  // Beside broken JSON, only a bracket in the first column is the log's own.
  return broken
    ? {
        closesArray: closesArray || /\n\]\s*$/.test(tail),
        opensArray: /(?:^|\n)\[\s*$/.test(tail) || (place === 'before' && /^\s*\[\s*\{/.test(head)),
        holds: 'broken-json',
      }
    : { closesArray, opensArray, holds: 'text' };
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

  readGap(text: string, place: Place): void {
    const { recovery } = this;
    const { closesArray, opensArray, holds } = classify(text, place);
    const broken = holds === 'broken-json';
    if (broken) {
      recovery.damagedParts++;
      recovery.damagedCharacters += text.length;
    } else if (holds === 'text') {
      this.readText(text, place === 'between' && !closesArray && !opensArray);
    }

    if (place === 'before' ? broken && !opensArray : closesArray && !this.sawArray)
      recovery.cutAtStart = true;
    if (place === 'after')
      recovery.cutAtEnd = closesArray ? broken && !/\]\s*$/.test(text.slice(-EDGE)) : broken || this.inArray;
    if (place === 'between' && opensArray) this.documents.push([]);
    this.inArray = opensArray || (this.inArray && !closesArray);
    this.sawArray ||= opensArray;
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
  const accept = (value: JsonObject, start: number): boolean => {
    if (isSurelyEntry(value)) return true;
    const followsEntry = position > 0 || (typeof value.timestamp === 'string' && 'message' in value);
    return (
      followsEntry &&
      mayBeEntry(value) &&
      start - position < EDGE &&
      ONLY_PUNCTUATION.test(text.slice(position, start))
    );
  };

  for (const { value, start, end, repaired } of scanObjects(text, accept)) {
    salvager.readGap(text.slice(position, start), position === 0 ? 'before' : 'between');
    salvager.addScanned(value, repaired);
    position = end;
  }
  if (position === 0) return null;
  salvager.readGap(text.slice(position), 'after');
  return salvager.finish(text !== original);
}
