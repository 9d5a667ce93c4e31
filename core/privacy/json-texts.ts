/** The few texts of a parsed document in which a phrase or a key would fit. A log's other 95% need no search. */
import { isObject } from '../values.ts';
import { KEY_LABEL } from './detect.ts';
import { XRP_SEED } from './short-keys.ts';
import { countListed } from './suspects.ts';
import { FEWEST_CHARACTERS, SHORTEST_PHRASE } from './words.ts';

const LONGEST_PHRASE = 24;
/** With its label: `Recovery word 24: abstract`. */
const LONGEST_WORD = 32;
const SHORTEST_KEY = 29;
const HEX_KEY = 64;
const NAMES_A_KEY = new RegExp(KEY_LABEL, 'i');
/** No phrase or label reaches across this. */
const BETWEEN_TEXTS = '\0unconnected\0';

const isText = (value: unknown): value is string => typeof value === 'string';

/** Fed by the walk that checks a document's depth, since a walk of its own would cost more than the search. */
export class JsonTexts {
  /** Keeps V8 from dropping the code that it compiled for this class. */
  static readonly idle = new JsonTexts();

  private readonly texts = new Set<string>();
  private readonly judged = new Map<string, boolean>();

  get joined(): string {
    return [...this.texts].join(BETWEEN_TEXTS);
  }

  addKey(key: string): void {
    if (key.length >= FEWEST_CHARACTERS) this.texts.add(key);
  }

  /** `count` says how many texts its container has had so far. Of twelve words in a row, one is a twelfth. */
  addValue(text: string, count: number, key = ''): boolean {
    const { length } = text;
    if (length >= SHORTEST_KEY) this.addLong(text, key);
    return count % SHORTEST_PHRASE === 0 && length <= LONGEST_WORD && this.hasListedWord(text);
  }

  /** A container for which `addValue` was true: it may hold a word in each value. */
  addWords(container: object): void {
    this.texts.add(Object.values(container).filter(isText).join(' '));
  }

  /** As in `[{ position: 1, text: 'legal' }, …]`. */
  addRows(list: readonly unknown[]): void {
    const [first] = list;
    if (list.length < SHORTEST_PHRASE || list.length > LONGEST_PHRASE || !isObject(first)) return;
    for (const column of Object.keys(first).filter(
      (key) => isText(first[key]) && countListed(first[key]) === 1,
    ))
      this.addWords(list.map((row) => isObject(row) && row[column]));
  }

  /** Not `memoize`: with a new function for each document, V8 drops the walk's compiled code each time. */
  private hasListedWord(text: string): boolean {
    let verdict = this.judged.get(text);
    if (verdict === undefined) this.judged.set(text, (verdict = countListed(text) > 0));
    return verdict;
  }

  private addLong(text: string, key: string): void {
    const { length } = text;
    if (length >= FEWEST_CHARACTERS || text.search(XRP_SEED) >= 0) this.texts.add(text);
    // Only its key tells such a value from a hash.
    if ((length === HEX_KEY || length === HEX_KEY + 2) && NAMES_A_KEY.test(key))
      this.texts.add(`"${key}":"${text}"`);
  }
}
