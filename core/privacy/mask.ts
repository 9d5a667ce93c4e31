/** Makes text from a file fit to show: no secrets, no control characters. */
import { wordlist } from '@scure/bip39/wordlists/english.js';
import { clip } from '../text.ts';

export const HIDDEN = '[hidden]';
const SHORTEST_PHRASE = 12;

/** What a field or header is called when its value is a credential. */
const SECRET_NAME =
  '(?:(?:api|private|encryption|view|secret)[_-]?key|_credentials|passw(?:or)?d|passphrase|secret|mnemonic|\\bseed|ufvk|\\bcookie|(?:access|refresh|auth|session)[_-]?token)';

const SECRETS: readonly (readonly [RegExp, string])[] = [
  [/(?:[xyztuvYZ]prv|Ltpv|Mtpv|dgpv|dprv)[1-9A-HJ-NP-Za-km-z]{20,}/g, HIDDEN],
  [/(?:AViewKey1|APrivateKey1|uview(?:test)?1|zxviews1)\w{10,}/g, HIDDEN],
  [/(:aleo\w{0,20}:[^\s:]{1,400}:[\w-]{0,40}:)[^\s,"'+]+/g, `$1${HIDDEN}`],
  [/\beyJ[\w-]{8,2000}\.[\w-]{8,}(?:\.[\w-]*)?/g, HIDDEN],
  [/\b(Bearer|Basic|Authorization: ?\w{1,12}) [\w.~+/=-]{16,}/g, `$1 ${HIDDEN}`],
  [/(:\/\/)[^\s/@:]{1,200}:[^\s/@]{1,200}@/g, `$1${HIDDEN}@`],
  [/(\/attachments\/token\/|infura\.io\/v3\/|alchemy\.com\/v2\/)[\w-]+/g, `$1${HIDDEN}`],
  [/([?&](?:[\w-]{0,30}(?:key|token|secret|signature|credential)|auth|sig|jwt)=)[^&\s"']+/gi, `$1${HIDDEN}`],
  [new RegExp(`(${SECRET_NAME}\\\\?["']? ?[:=] ?\\\\?(["']))(?:(?!\\2)[^\\\\])+`, 'gi'), `$1${HIDDEN}`],
  [new RegExp(`(${SECRET_NAME} ?[:=] ?)(?![\\s"'\\\\[{]|undefined|null)[^\\s"'&,;)]+`, 'gi'), `$1${HIDDEN}`],
  [/("token\\?" ?: ?\\?")[^"\\]+/gi, `$1${HIDDEN}`],
  [/((?:private|secret|spending)[ _-]?key\b.{0,40}?)\b(?:0x)?[\da-f]{64,}/gi, `$1${HIDDEN}`],
  [/((?:\/Users|\/home|[A-Z]:\\{1,2}Users)[\\/]{1,2})[^\\/:"\n]{1,60}/g, '$1[user]'],
];

// Controls move a terminal's cursor, and bidirectional marks can make text read backwards.
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]+/g;

let phraseWords: ReadonlySet<string> | undefined;

/**
 * Hides any twelve words in a row of which eleven are on the BIP39 list. There is no checksum test:
 * a phrase with one mistyped word still gives the wallet away.
 */
function maskPhrases(text: string): string {
  if (text.length < SHORTEST_PHRASE * 4 - 1) return text;
  const listed = (phraseWords ??= new Set(wordlist));
  // `\n` written out, as in quoted JSON, and `%2C` in a URL separate words too.
  const words = [...text.matchAll(/\\[nrt]|%[\da-f]{2}|([a-z]+)/gi)]
    .filter((match) => match[1])
    .map(({ 0: word, index }) => ({
      start: index,
      end: index + word.length,
      listed: listed.has(word.toLowerCase()),
    }));

  let masked = '';
  let copied = 0;
  let hiddenUpTo = -1;
  for (let first = 0; first + SHORTEST_PHRASE <= words.length; first++) {
    const found = words.slice(first, first + SHORTEST_PHRASE).filter((word) => word.listed);
    if (found.length < SHORTEST_PHRASE - 1) continue;
    if (first > hiddenUpTo) masked += text.slice(copied, found[0]?.start) + HIDDEN;
    copied = found.at(-1)?.end ?? copied;
    hiddenUpTo = first + SHORTEST_PHRASE - 1;
  }
  return masked + text.slice(copied);
}

function maskSecrets(text: string): string {
  let safe = maskPhrases(text);
  for (const [pattern, replacement] of SECRETS) safe = safe.replace(pattern, replacement);
  return safe;
}

export function safeText(text: string): string {
  return maskSecrets(text.replace(UNPRINTABLE, ' '));
}

/** As `safeText`, but a stack trace keeps its lines. */
export function safeLines(text: string): string {
  return maskSecrets(text.replace(UNPRINTABLE, (run) => (run.includes('\n') ? '\n' : ' ')));
}

/** Masks before it shortens, since half a secret no longer looks like one. */
export function quote(text: string, length = 240): string {
  return clip(
    safeText(text.slice(0, length + 2000))
      .replace(/ {2,}/g, ' ')
      .trim(),
    length,
  );
}

/** A copy of plain data with every string made safe: the last step before anything is shown. */
export function scrub<Value>(value: Value): Value {
  if (typeof value === 'string') return safeText(value) as Value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(scrub) as Value;
  return Object.fromEntries(
    Object.entries(value).map(([key, child]) => [key, scrub(child as unknown)]),
  ) as Value;
}
