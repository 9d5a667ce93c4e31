import type { Finding, Severity } from '../../finding.ts';
import { quote } from '../../privacy/mask.ts';
import { ACTIVITY_LABEL } from '../flows/steps.ts';
import type { Incident } from './incidents.ts';
import { isDeviceSignal, reachedCustomer, type Signal } from './signal.ts';
import { attemptOf } from './standing.ts';

type Wording = Pick<
  Finding,
  'kind' | 'severity' | 'category' | 'title' | 'causes' | 'advice' | 'customerText'
>;

/** Errors that differ only in a number, hash or address are the same error. */
export function unrecognizedKey({ names, statusWord, text }: Signal): string {
  return `${names[0]} ${statusWord} ${text.slice(0, 160).replace(/\w*\d\w*/g, '#')}`;
}

function severityOf(incident: Incident): Severity {
  const flow = attemptOf(incident)?.kind;
  const seen = incident.signals.some(reachedCustomer);
  if (seen && (flow === 'send' || flow === 'swap' || flow === 'firmware-update')) return 'critical';
  return seen || incident.signals.some(isDeviceSignal) ? 'warning' : 'info';
}

export function wordUnrecognized(incident: Incident, wallet: string): Wording {
  const { names, text, statusWord } = incident.lead;
  const flow = attemptOf(incident)?.kind;
  const said = [names.find((name) => !text.includes(name)), text].filter(Boolean).join(': ');
  const what = quote(said || (statusWord ? `device status ${statusWord}` : 'no details were logged'), 110);
  return {
    kind: 'unrecognized',
    severity: severityOf(incident),
    category: null,
    title: `Unrecognized error${flow ? ` (${ACTIVITY_LABEL[flow]})` : ''}: ${what}`,
    causes: ['Logside has no rule for this error, so it cannot say what caused it.'],
    advice: `Read the evidence, and ask what the customer saw on screen. If it repeats on the newest ${wallet}, escalate with this log.`,
    customerText:
      'Your log shows an error that we need to look at more closely. Could you tell us what you were doing, and what the screen said?',
  };
}
