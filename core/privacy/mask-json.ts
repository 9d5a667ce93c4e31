/** Masks a file's JSON, where a key can mark its value as secret whatever the value looks like. */
import { isObject } from '../values.ts';
import { HIDDEN, safeLines, safeText } from './mask.ts';

const SECRET_KEY =
  /^(?:seed|token|jwt|ufvk|cookie|authorization|mnemonic|phrase)$|(?:api|private|encryption|secret|view(?:ing)?)[_-]?key$|credentials$|passw(?:or)?d$|passphrase$|secret$|(?:access|refresh|auth|id|session)[_-]?token$/i;

function isWordList(value: unknown): boolean {
  if (!Array.isArray(value) || value.length < 12 || value.length > 48) return false;
  const words = value
    .map((word: unknown) => (typeof word === 'string' && word.length < 12 ? word : '-'))
    .join(' ');
  return safeText(words) !== words;
}

/** The value to show in place of a child: itself, or a mark. Strings in it still need `safeText`. */
export function guard(key: string | number, value: unknown): unknown {
  const holdsSomething =
    typeof value === 'string' ? value !== '' : typeof value === 'object' && value !== null;
  // A currency is often logged under `token`; only a string there can be a credential.
  const isCurrency = key === 'token' && typeof value !== 'string';
  return holdsSomething &&
    ((typeof key === 'string' && !isCurrency && SECRET_KEY.test(key)) || isWordList(value))
    ? HIDDEN
    : value;
}

export function maskJson(value: unknown, maskText: (text: string) => string = safeLines): unknown {
  if (typeof value === 'string') return maskText(value);
  if (Array.isArray(value)) return value.map((child: unknown, i) => maskJson(guard(i, child), maskText));
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, child]) => [safeText(key), maskJson(guard(key, child), maskText)]),
  );
}
