import { parseJsonOrUndefined } from '../../values.ts';
import { jsonTooDeep } from '../refusal.ts';
import { nestsTooDeep, refuseRunawayJson } from './depth.ts';

export interface WholeJson {
  value: unknown;
  /** Text above and below the JSON, such as the e-mail it was pasted into. */
  before: string;
  after: string;
}

const JSON_START = /\[\s{0,200}\{\s{0,200}"|\{\s{0,200}"/;
const JSON_MEMBER = /"\s{0,9}:\s{0,9}["{[\d]/;

function parse(text: string): unknown {
  refuseRunawayJson(text);
  const value = parseJsonOrUndefined(text);
  if (nestsTooDeep(value)) throw jsonTooDeep();
  return value;
}

/** The first tier: one JSON document, alone or amid prose. */
export function readWholeJson(text: string): WholeJson | null {
  const opening = text[text.search(/\S/)];
  const value = opening === '[' || opening === '{' ? parse(text) : undefined;
  if (value !== undefined) return { value, before: '', after: '' };

  const start = text.search(JSON_START);
  if (start === -1) return null;
  const end = text.lastIndexOf(text[start] === '[' ? ']' : '}') + 1;
  const before = text.slice(0, start);
  const after = text.slice(end);
  // More JSON outside the span means it is only a piece of a damaged document.
  if (end <= start || JSON_MEMBER.test(before) || JSON_MEMBER.test(after)) return null;
  if (before.trim() === '' && after.trim() === '') return null;
  const inner = parse(text.slice(start, end));
  return inner === undefined ? null : { value: inner, before, after };
}
