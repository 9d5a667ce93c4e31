/** What Ledger's services say now about a case's device, app and time. */
import type { CaseSummary } from '../../case/summary.ts';
import type { Host } from '../../net/host.ts';
import { asLookupError, type Http } from '../../net/http.ts';
import type { Probe } from '../../net/probe.ts';
import { DOWNLOAD_HOST, lookUpDesktopRelease } from './desktop-release.ts';
import {
  deviceQuestion,
  lookUpCatalogue,
  lookUpFirmware,
  MANAGER_HOST,
  type CatalogueApp,
  type DeviceQuestion,
  type FirmwareAnswer,
} from './manager.ts';
import { listIncidents, lookUpIncidents, STATUS_HOST, type IncidentsAnswer } from './status-page.ts';

/** Null when the file gives nothing to ask about. */
export type Observation<Answer> = { answer: Answer; time: number } | { failure: string; time: number } | null;

/** Plain JSON. */
export interface ServiceObservations {
  firmware: Observation<FirmwareAnswer>;
  catalogue: Observation<CatalogueApp[]>;
  desktop: Observation<{ version: string }>;
  incidents: Observation<IncidentsAnswer>;
}

export function answerOf<Answer>(observation: Observation<Answer>): Answer | null {
  return observation && 'answer' in observation ? observation.answer : null;
}

async function observe<Answer>(http: Http, asked: Promise<Answer>): Promise<Observation<Answer>> {
  try {
    return { answer: await asked, time: http.now() };
  } catch (error) {
    return { failure: asLookupError(error).message, time: http.now() };
  }
}

/** Rejects only when the work is cancelled. */
export async function lookUpServices(
  http: Http,
  { device, environment }: CaseSummary,
): Promise<ServiceObservations> {
  const question = deviceQuestion(device);
  const hasDesktopVersion = environment.platform === 'desktop' && environment.appVersion !== null;
  const [firmware, catalogue, desktop, incidents] = await Promise.all([
    question && observe(http, lookUpFirmware(http, question)),
    question && observe(http, lookUpCatalogue(http, question)),
    hasDesktopVersion ? observe(http, lookUpDesktopRelease(http)) : null,
    observe(http, lookUpIncidents(http)),
  ]);
  return { firmware, catalogue, desktop, incidents };
}

/** A Nano X on an old release, so that the check reaches every step of an update. */
// Unconfirmed: that the catalogue keeps listing apps for it.
const PROBED_DEVICE: DeviceQuestion = { targetId: 0x33000004, firmware: '2.2.3' };

function probe(label: string, host: Host, ask: (http: Http) => Promise<unknown>): Probe {
  return { label, host, run: async (http) => void (await ask(http)) };
}

export const SERVICE_PROBES: readonly Probe[] = [
  probe('Latest firmware', MANAGER_HOST, (http) => lookUpFirmware(http, PROBED_DEVICE)),
  probe('Device app catalogue', MANAGER_HOST, (http) => lookUpCatalogue(http, PROBED_DEVICE)),
  probe('Latest desktop release', DOWNLOAD_HOST, lookUpDesktopRelease),
  probe('Ledger’s open incidents', STATUS_HOST, (http) => listIncidents(http, 'summary')),
  probe('Ledger’s past incidents', STATUS_HOST, (http) => listIncidents(http, 'incidents')),
];
