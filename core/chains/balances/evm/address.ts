import { LookupError } from '../../../net/http.ts';

/** The customary burn address, which belongs to no one. */
export const PROBE_ADDRESS = '0x000000000000000000000000000000000000dead';

export const NOT_AN_ADDRESS = 'It is not an address on this network';

export function isEvmAddress(text: string): boolean {
  return /^0x[\da-fA-F]{40}$/.test(text);
}

export function sameAddress(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

/** A malformed question is never sent, and does not cost the rest of its batch their answers. */
export async function askWellFormed<Question, Answer>(
  questions: readonly Question[],
  isWellFormed: (question: Question) => boolean,
  refusal: string,
  ask: (questions: readonly Question[]) => Promise<(Answer | LookupError)[]>,
): Promise<(Answer | LookupError)[]> {
  const sent = questions.filter(isWellFormed);
  const answers = sent.length > 0 ? await ask(sent) : [];
  return questions.map((question) => answers[sent.indexOf(question)] ?? new LookupError(refusal));
}
