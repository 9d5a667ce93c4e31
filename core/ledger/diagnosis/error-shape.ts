/** Flattens a logged error, with whatever it wraps, into names, text and codes. */
import { asArray, asCount, asLabel, asObject, asText, isObject } from '../../values.ts';

export interface ErrorFacts {
  names: string[];
  texts: string[];
  statusWord: string | null;
  httpStatus: number | null;
  url: string | null;
  appName: string | null;
}

const MAX_WRAPPERS = 5;
const MAX_TEXT = 1000;

/** Two or more capitalised words run together, as in `CantOpenDevice` or `LedgerAPI5xx`. */
export const ERROR_NAME = /\b[A-Z][a-z\d]{0,30}[A-Z][A-Za-z\d]{2,70}\b/g;

export function addName(facts: ErrorFacts, value: unknown): void {
  const name = asLabel(value);
  if (name && name !== 'Error' && !facts.names.includes(name)) facts.names.push(name);
}

export function addText(facts: ErrorFacts, value: unknown): void {
  if (typeof value !== 'string' || value === '') return;
  const text = value.slice(0, MAX_TEXT);
  if (facts.texts.includes(text)) return;
  facts.texts.push(text);
  // Only where it is written as a status: the same digits turn up in hashes and amounts.
  facts.statusWord ??=
    /(?:\(|status(?: ?code| ?word)?:? )0x([3-9bf][\da-f]{3})\b/i.exec(text)?.[1]?.toLowerCase() ?? null;
  // The secure channel reports one bare.
  if (/^6[\da-f]{3}$/.test(text)) facts.statusWord ??= text;
  facts.httpStatus ??=
    Number(/(?:\bAPI HTTP|\bHTTP error|\bstatus code) ([45]\d\d)\b/.exec(text)?.[1]) || null;
  // `Name: text`, as String(error) prints it, or the name alone.
  addName(facts, /(?:^|: )([A-Z][a-z\d]{0,30}[A-Z][A-Za-z\d]{2,70})(?:: |$)/.exec(text)?.[1]);
}

function addStatus(facts: ErrorFacts, value: unknown): void {
  const code = asCount(value) ?? 0;
  if (code >= 0x1000 && code <= 0xffff) facts.statusWord ??= code.toString(16);
  else if (code >= 400 && code < 600) facts.httpStatus ??= code;
}

function addTexts(facts: ErrorFacts, list: unknown): void {
  if (list) for (const text of asArray(list).slice(0, 5)) addText(facts, text);
}

/** An HTTP client's error may carry the service's own words. */
function addReply(facts: ErrorFacts, body: unknown): void {
  const { message, error, extras } = asObject(body);
  const { transaction, operations } = asObject(asObject(extras).result_codes);
  addTexts(facts, [body, message, error, transaction]);
  addTexts(facts, operations);
}

export function addError(facts: ErrorFacts, error: unknown, wrappersLeft = MAX_WRAPPERS): void {
  if (!isObject(error)) return addText(facts, error);
  addName(facts, error.name);
  addName(facts, error._tag);
  // A plain Error has no `name` in the export; its stack starts with it.
  addName(facts, /^([A-Z]\w{2,80})(?::|\n|$)/.exec(asText(error.stack)?.slice(0, 100) ?? '')?.[1]);
  addStatus(facts, error.statusCode);
  addStatus(facts, error.status);
  if (typeof error.errorCode === 'string' && /^[\da-f]{4}$/i.test(error.errorCode))
    facts.statusWord ??= error.errorCode.toLowerCase();
  addText(facts, error.message);
  addText(facts, error.reason);
  addText(facts, error.code);
  addText(facts, error.title);
  addText(facts, error.step);
  addText(facts, error.errorData);
  addText(facts, error.errorMessage);
  addText(facts, error.horizonTransactionCode);
  addTexts(facts, error.horizonOperationCodes);
  if (isObject(error.response)) addReply(facts, error.response.data);
  const url = asText(error.url) ?? (isObject(error.config) ? asText(error.config.url) : null);
  // A broadcast error's `url` is its help article.
  if (!url?.startsWith('https://support.ledger.com/')) facts.url ??= url;
  facts.appName ??= asLabel(error.appName) ?? asLabel(error.managerAppName);
  if (wrappersLeft === 0) return;
  for (const wrapped of [
    error.error,
    error.mappedError,
    error.originalError,
    error.cause,
    error.err,
    error.e,
    error.deviceError,
  ]) {
    if (wrapped !== undefined) addError(facts, wrapped, wrappersLeft - 1);
  }
}
