/** One row for each look-up, so that silence is never taken for "up to date". */
import type { CaseSummary } from '../../case/summary.ts';
import { listInWords, plural } from '../../text.ts';
import { compareVersions } from '../versions.ts';
import { appsWithCatalogue } from './catalogue.ts';
import { relevantIncidents } from './incident-findings.ts';
import type { Observation, ServiceObservations } from './look-ups.ts';
import { deviceCaveats, newerApps, newerDesktop, newerFirmware } from './update-findings.ts';

export interface ServiceStatus {
  what: string;
  state: 'current' | 'outdated' | 'unknown' | 'incident';
  /** A sentence without its last full stop. */
  detail: string;
}

type Verdict = Omit<ServiceStatus, 'what'>;

const NO_DEVICE = 'The file does not show a device model with the firmware that it runs';

function unknown(detail: string): Verdict {
  return { state: 'unknown', detail };
}

function judge<Answer>(
  observation: Observation<Answer>,
  whySkipped: string,
  verdict: (answer: Answer) => Verdict,
): Verdict {
  if (!observation) return unknown(whySkipped);
  return 'failure' in observation ? unknown(observation.failure) : verdict(observation.answer);
}

function aboutDevice(state: Verdict['state'], sentence: string, summary: CaseSummary): Verdict {
  return { state, detail: [`${sentence}.`, ...deviceCaveats(summary)].join(' ').slice(0, -1) };
}

function firmwareStatus(observations: ServiceObservations, summary: CaseSummary): Verdict {
  return judge(observations.firmware, NO_DEVICE, () => {
    const { firmware, offered } = summary.device;
    const newer = newerFirmware(observations, summary);
    if (newer) return aboutDevice('outdated', newer.title, summary);
    // An update can reach some customers before others.
    if (firmware && offered && compareVersions(firmware, offered.firmware) < 0)
      return unknown(`Ledger offers no update now, but offered ${offered.firmware} during the log`);
    return aboutDevice('current', `Ledger offers nothing newer than ${firmware}`, summary);
  });
}

function appsStatus(observations: ServiceObservations, summary: CaseSummary): Verdict {
  return judge(observations.catalogue, NO_DEVICE, () => {
    const newer = newerApps(observations, summary);
    if (newer) return aboutDevice('outdated', newer.title, summary);
    const apps = appsWithCatalogue(observations, summary.apps);
    if (apps.length === 0) return unknown('The file shows no device apps');
    const unsure = apps.filter(({ state }) => state === 'unknown').map(({ name }) => name);
    if (unsure.length > 0) return unknown(`${listInWords(unsure)} could not be compared with the catalogue`);
    const others = summary.appsComplete ? '' : '; the device may have other apps';
    return aboutDevice(
      'current',
      `Nothing newer is offered on this firmware for the ${plural(apps.length, 'app')} seen${others}`,
      summary,
    );
  });
}

function desktopStatus(observations: ServiceObservations, summary: CaseSummary): Verdict {
  const whySkipped =
    summary.environment.platform === 'mobile'
      ? 'Mobile releases are not looked up'
      : 'The file does not show a desktop version';
  return judge(observations.desktop, whySkipped, ({ version }) => {
    const newer = newerDesktop(observations, summary);
    return newer
      ? { state: 'outdated', detail: newer.title }
      : { state: 'current', detail: `The newest release is ${version}` };
  });
}

function incidentsStatus(observations: ServiceObservations, summary: CaseSummary): Verdict {
  return judge(observations.incidents, 'The status page was not asked', ({ completeFrom, incomplete }) => {
    const { length } = relevantIncidents(observations, summary);
    const firstTime = summary.log?.session.firstTime ?? null;
    const period = firstTime === null ? 'open now' : 'open now or during the log';
    if (length > 0) return { state: 'incident', detail: `${plural(length, 'incident')} ${period}` };
    if (incomplete) return unknown(`No incident was found, but a list is missing: ${incomplete}`);
    if (firstTime !== null && firstTime < (completeFrom ?? Infinity))
      return unknown('No incident is open now; the status page’s list does not reach back to the log');
    return { state: 'current', detail: `No incident ${period}` };
  });
}

export function serviceStatus(observations: ServiceObservations, summary: CaseSummary): ServiceStatus[] {
  return [
    { what: 'Firmware', ...firmwareStatus(observations, summary) },
    { what: 'Device apps', ...appsStatus(observations, summary) },
    { what: 'Desktop app', ...desktopStatus(observations, summary) },
    { what: 'Ledger’s services', ...incidentsStatus(observations, summary) },
  ];
}
