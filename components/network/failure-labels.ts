import type { Failure, NetworkRow } from '../../core/ledger/views/queries.ts';
import type { Tone } from '../ui/tone.ts';

export const FAILURE_LABEL: Readonly<Record<Failure, string>> = {
  client: 'Client 4xx',
  server: 'Server 5xx',
  'no-answer': 'No answer',
};
export const FAILURES: readonly Failure[] = ['client', 'server', 'no-answer'];

export function resultOf({ outcome, status, failure }: NetworkRow): { label: string; tone: Tone } {
  if (failure === 'no-answer') return { label: 'No answer', tone: 'critical' };
  if (failure)
    return {
      label: `${status} ${failure === 'server' ? 'server error' : 'refused'}`,
      tone: failure === 'server' ? 'critical' : 'warning',
    };
  if (outcome === 'ok') return { label: status === null ? 'OK' : `${status} OK`, tone: 'good' };
  return { label: outcome === 'skipped' ? 'Skipped' : 'Reply not logged', tone: 'neutral' };
}
