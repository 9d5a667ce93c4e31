/** Makes text from a file fit to show: no secrets, no control characters. */
import { memoize } from '../collections.ts';
import { clip } from '../text.ts';
import {
  EXTENDED_PRIVATE_PREFIX,
  KEY_LABEL,
  LABELLED_KEY,
  NAMED_PRIVATE_KEY,
  WALLET_IMPORT_KEY,
} from './detect.ts';
import { likelyPhrases } from './likely-phrases.ts';
import { isXrpSeed, STELLAR_SECRET, XRP_SEED } from './short-keys.ts';
import { replaceSpans } from './words.ts';

export const HIDDEN = '[hidden]';
/** Too short and plain for any pattern here, as most keys, many values and every timestamp are. */
const PLAIN_WORD = /^(?:\w{0,18}|[\d:.TZ-]{19,29})$/;

/** What a field or header is called when its value is a credential. */
const SECRET_NAME =
  '(?:(?:api|priv(?:ate)?|encryption|view(?:ing)?|secret|spending)[_-]?key|_credentials|passw(?:or)?d|passphrase|secret|mnemonic|\\bseed|ufvk|\\bcookie|(?:access|refresh|auth|api|session)[_-]?token)';

/** After `password: `, the rest of an error's sentence and not the password. */
const SENTENCE =
  '(?<=: )(?:(?:please|must|should|cannot|does|is|was|not|no|too|the|try|expected|failed|unable) [a-z]+\\b|(?<=\\b(?:invalid|wrong|incorrect|bad|missing) [\\w-]{1,20} ?: )[a-z]+ (?:is|was|does|did|has|must|cannot|not) )';

const SECRETS: readonly (readonly [RegExp, string])[] = [
  [new RegExp(`${EXTENDED_PRIVATE_PREFIX}[1-9A-HJ-NP-Za-km-z]{20,}`, 'g'), HIDDEN],
  [WALLET_IMPORT_KEY, HIDDEN],
  [NAMED_PRIVATE_KEY, HIDDEN],
  [STELLAR_SECRET, HIDDEN],
  // Tezos
  [/(?:ed|sp|p2)sk[1-9A-HJ-NP-Za-km-z]{50,}/g, HIDDEN],
  [/(?:AViewKey1|APrivateKey1|uview(?:test)?1|zxviews1)\w{10,}/g, HIDDEN],
  [/(:aleo\w{0,20}:[^\s:]{1,400}:[\w-]{0,40}:)[^\s,"'+\\]+/g, `$1${HIDDEN}`],
  [/\beyJ[\w-]{8,2000}\.[\w-]{8,}(?:\.[\w-]*)?/g, HIDDEN],
  [/\b(Bearer|Basic(?! [a-z/-]+(?![\w+/=-]))|Authorization: ?\w{1,12}) [\w.~+/=-]{16,}/g, `$1 ${HIDDEN}`],
  [/(:\/\/)[^\s/@:]{1,200}:[^\s/@]{1,200}@/g, `$1${HIDDEN}@`],
  [/(\/attachments\/token\/|infura\.io\/v3\/|alchemy\.com\/v2\/)[\w-]+/g, `$1${HIDDEN}`],
  [
    /([?&](?:[\w-]{0,30}(?:key|token|secret|signature|credential)|auth|sig|jwt)=)(?!\w{1,30}(?:\/|%2F)(?:(?:erc|bep|trc)\d\d|spl)(?:\/|%2F))[^&\s"'\\]+/gi,
    `$1${HIDDEN}`,
  ],
  [new RegExp(`(${SECRET_NAME}\\\\?["']? ?[:=] ?\\\\?(["']))(?:(?!\\2)[^\\\\])+`, 'gi'), `$1${HIDDEN}`],
  [
    new RegExp(`(${SECRET_NAME} ?[:=] ?)(?![\\s"'\\\\[{]|undefined|null|${SENTENCE})[^\\s"'&,;)]+`, 'gi'),
    `$1${HIDDEN}`,
  ],
  [/("token\\?" ?: ?\\?")[^"\\]+/gi, `$1${HIDDEN}`],
  [LABELLED_KEY, `$1${HIDDEN}`],
  [new RegExp(`(${KEY_LABEL}\\b.{0,40}?)\\b(?:0x)?[\\da-f]{64,}`, 'gi'), `$1${HIDDEN}`],
];

const SLASH = '(?:/|%(?:25)?2[Ff])';
const BACKSLASH = '(?:\\\\|%(?:25)?5[Cc])';
const DRIVE = '(?:\\b[A-Za-z]:|[A-Za-z]%(?:25)?3[Aa])';
const SEPARATOR = `(?:${SLASH}|${BACKSLASH})`;
/** Plain or URL-encoded. Windows ignores case, but elsewhere `/users/` is part of a URL. */
export const HOME_FOLDER = new RegExp(
  `((?:${SLASH}(?:Users|home)|(?:${BACKSLASH}|${DRIVE}${SLASH})(?:[Uu]sers|USERS))${SEPARATOR}{1,4})((?:(?!${SEPARATOR})[^:"\\n]){1,60})`,
  'g',
);

// Controls move a terminal's cursor, and bidirectional marks can make text read backwards.
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]+/g;

function maskPatterns(text: string): string {
  let safe = text.replace(XRP_SEED, (found) => (isXrpSeed(found) ? HIDDEN : found));
  for (const [pattern, replacement] of SECRETS) safe = safe.replace(pattern, replacement);
  return safe;
}

function maskSecrets(text: string): string {
  if (PLAIN_WORD.test(text)) return text;
  const phrases = likelyPhrases(text).map((words) => ({
    start: words[0]?.start ?? 0,
    end: words.at(-1)?.end ?? 0,
  }));
  return maskPatterns(replaceSpans(text, phrases, HIDDEN)).replace(HOME_FOLDER, '$1[user]');
}

/** For a copy of a file: only the secrets go, a phrase word by word, so that lines and quotes stay in place. */
export function withoutSecrets(text: string): string {
  if (PLAIN_WORD.test(text)) return text;
  const kept = maskPatterns(replaceSpans(text, likelyPhrases(text).flat(), HIDDEN));
  // A tab or a line break may stand where a pattern expects a space.
  const spaced = kept.replace(UNPRINTABLE, ' ');
  const masked = spaced === kept ? spaced : maskPatterns(spaced);
  return masked === spaced ? kept : masked;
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

/** For a search, which must not confirm a guess at a secret. The needle is in lower case. */
export function showsText(text: string | null | undefined, needle: string): boolean {
  return Boolean(text?.toLowerCase().includes(needle) && safeText(text).toLowerCase().includes(needle));
}

/** A copy of plain data with every string made safe: the last step before anything is shown. */
export function scrub<Value>(value: Value): Value {
  const safe = memoize(safeText);
  function copy(part: unknown): unknown {
    if (typeof part === 'string') return safe(part);
    if (typeof part !== 'object' || part === null) return part;
    if (Array.isArray(part)) return part.map(copy);
    return Object.fromEntries(Object.entries(part).map(([key, child]) => [safe(key), copy(child)]));
  }
  return copy(value) as Value;
}
