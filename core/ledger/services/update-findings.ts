/** What has a newer version today. Each replaces the log's finding of the same kind. */
import type { CaseSummary } from '../../case/summary.ts';
import { createFinding, type Finding } from '../../finding.ts';
import { listInWords } from '../../text.ts';
import { walletName } from '../brand.ts';
import { HELP } from '../diagnosis/help-links.ts';
import { compareVersions } from '../versions.ts';
import { appsWithCatalogue } from './catalogue.ts';
import { answerOf, type ServiceObservations } from './look-ups.ts';

const AS_OF_NOW =
  'This compares with what is newest now, not when the file was saved: the customer may have updated since.';

export function deviceCaveats({ device, environment: { managerProvider } }: CaseSummary): string[] {
  return [
    device.presence === 'last-seen' &&
      'This is the last device that the app saw, which may not be the one in use.',
    (managerProvider ?? 1) > 1 &&
      'The app is set to another My Ledger provider, which may offer other versions than the public catalogue.',
  ].filter((caveat) => caveat !== false);
}

/** Keeps the evidence of the finding that it replaces. */
function updateFinding(
  { findings }: CaseSummary,
  fields: Pick<Finding, 'kind' | 'title' | 'advice'> & Partial<Finding>,
): Finding {
  const { logIndexes = [], evidence = [] } = findings.find(({ kind }) => kind === fields.kind) ?? {};
  return createFinding({
    severity: 'info',
    category: 'hardware',
    workflow: 'app-and-updates',
    logIndexes,
    evidence,
    ...fields,
  });
}

export function newerFirmware(observations: ServiceObservations, summary: CaseSummary): Finding | null {
  const offered = answerOf(observations.firmware)?.offered;
  const { firmware } = summary.device;
  if (!offered || !firmware) return null;
  return updateFinding(summary, {
    kind: 'firmware-outdated',
    title: `Firmware ${offered} is available; the device has ${firmware}`,
    causes: [
      'The newest device apps need the newest firmware. An old device may need several updates in a row.',
      AS_OF_NOW,
      ...deviceCaveats(summary),
    ],
    advice: `Check that the customer has their recovery phrase (never ask for it), then have them update from My Ledger in ${walletName(summary.environment.brand)}.`,
    customerText:
      'An update is available for your device. With your recovery phrase at hand (never share it), you can install it from My Ledger.',
  });
}

export function newerApps(observations: ServiceObservations, summary: CaseSummary): Finding | null {
  if (!answerOf(observations.catalogue)) return null;
  const outdated = appsWithCatalogue(observations, summary.apps).filter((app) => app.state === 'outdated');
  if (outdated.length === 0) return null;
  const wallet = walletName(summary.environment.brand);
  const names = listInWords(outdated.map((app) => app.name));
  const several = outdated.length > 1;
  const versions = outdated.map(
    ({ name, version, availableVersion }) =>
      `${name} ${version ?? 'of unknown version'}${availableVersion ? ` (${availableVersion} is available)` : ''}`,
  );
  // An update that came out after the log cannot explain what went wrong in it.
  const wereCurrent = outdated.every(({ name }) =>
    summary.apps.some((app) => app.name === name && app.state === 'current'),
  );
  return updateFinding(summary, {
    kind: 'device-app-outdated',
    severity: wereCurrent ? 'info' : 'warning',
    title: `The ${names} ${several ? 'apps on the device are' : 'app on the device is'} outdated`,
    causes: [`The device has ${listInWords(versions)}.`, AS_OF_NOW, ...deviceCaveats(summary)],
    advice: `Have the customer update ${several ? 'them' : 'it'} from My Ledger in ${wallet}. Updating an app does not touch their funds.`,
    customerText: `Please open My Ledger in ${wallet} and update the ${names} ${several ? 'apps' : 'app'}; your funds are not affected by this.`,
    helpUrl: HELP.deviceApps,
  });
}

export function newerDesktop(observations: ServiceObservations, summary: CaseSummary): Finding | null {
  const latest = answerOf(observations.desktop)?.version;
  const { platform, appVersion, brand } = summary.environment;
  if (platform !== 'desktop' || !latest || !appVersion || compareVersions(appVersion, latest) >= 0)
    return null;
  return updateFinding(summary, {
    kind: 'app-version-old',
    category: 'software',
    title: `${walletName(brand)} ${appVersion} is out of date; ${latest} is available`,
    causes: [AS_OF_NOW],
    advice: 'Have the customer update, from ledger.com only: fake downloads are a common scam.',
    customerText: 'A newer version of the app is available. Please download it from ledger.com only.',
  });
}
