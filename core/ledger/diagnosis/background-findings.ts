/** Worth knowing, but no fault and never the verdict. */
import { createFinding, type Finding } from '../../finding.ts';
import { listInWords } from '../../text.ts';
import { requiredApps } from '../device/required-apps.ts';
import type { LogFacts } from '../log/facts.ts';
import { compareVersions } from '../versions.ts';
import { evidenceOf } from './evidence.ts';
import { HELP } from './help-links.ts';

/** Desktop releases whose month is known, with the day by which each was surely out. Newest first. */
const DESKTOP_RELEASES = [
  { version: '4.0.0', outBy: Date.UTC(2026, 4, 1) },
  { version: '2.132.0', outBy: Date.UTC(2025, 11, 1) },
];

function oldAppVersion(
  { environment: { platform, appVersion }, session: { lastTime }, entries }: LogFacts,
  wallet: string,
): Finding | null {
  const newer = DESKTOP_RELEASES.find(({ outBy }) => lastTime !== null && lastTime >= outBy);
  if (platform !== 'desktop' || !appVersion || !newer || compareVersions(appVersion, newer.version) >= 0)
    return null;
  const meta = entries.findLast((entry) => entry.message === 'exportLogsMeta');
  return createFinding({
    kind: 'app-version-old',
    severity: 'info',
    category: 'software',
    workflow: 'app-and-updates',
    title: `${wallet} ${appVersion} was already out of date`,
    causes: [`Version ${newer.version} had been released by the time of this log.`],
    advice: 'Have the customer update, from ledger.com only: fake downloads are a common scam.',
    customerText: 'A newer version of the app is available. Please download it from ledger.com only.',
    logIndexes: meta ? [meta.logIndex] : [],
    evidence: meta ? [{ ...evidenceOf(meta), text: `Exported by version ${appVersion}` }] : [],
  });
}

function firmwareOnOffer(
  { device: { firmware, offered }, entries }: LogFacts,
  wallet: string,
): Finding | null {
  const entry = entries[offered?.logIndex ?? -1];
  if (!offered || !entry || !firmware || compareVersions(firmware, offered.firmware) >= 0) return null;
  return createFinding({
    kind: 'firmware-outdated',
    severity: 'info',
    category: 'hardware',
    workflow: 'app-and-updates',
    title: `Firmware ${offered.firmware} was on offer; the device has ${firmware}`,
    causes: ['The newest device apps need the newest firmware.'],
    advice: `Check that the customer has their recovery phrase (never ask for it), then have them update from My Ledger in ${wallet}.`,
    customerText:
      'An update is available for your device. With your recovery phrase at hand (never share it), you can install it from My Ledger.',
    logIndexes: [entry.logIndex],
    evidence: [{ ...evidenceOf(entry), text: `Ledger’s catalogue offered firmware ${offered.firmware}` }],
  });
}

function appsNotInstalled({ accounts, apps, entries }: LogFacts): Finding | null {
  const needed = requiredApps(
    accounts.accounts.map((account) => account.currencyId),
    apps,
  );
  // One that the customer tried to open has a finding of its own.
  const missing = needed.filter(({ name, state }) => state === 'missing' && !apps.absent.includes(name));
  const listing = entries[apps.listingIndex ?? -1];
  if (missing.length === 0 || !listing) return null;
  const names = listInWords(missing.map((app) => app.name));
  return createFinding({
    kind: 'required-app-missing',
    severity: 'info',
    category: 'hardware',
    workflow: 'app-and-updates',
    title:
      missing.length > 1
        ? `${missing.length} apps that the accounts use are not on the device`
        : `The ${names} app, which an account uses, is not on the device`,
    causes: [
      `Sending ${listInWords(missing.flatMap((app) => app.tickers))} needs ${names}. Balances show without, and people often remove apps to save room.`,
    ],
    advice: 'If the ticket is about one of these coins, have the customer install its app from My Ledger.',
    customerText: `To use these accounts with your device, please install ${names} from My Ledger.`,
    helpUrl: HELP.deviceApps,
    logIndexes: [listing.logIndex],
    evidence: [{ ...evidenceOf(listing), text: `My Ledger’s listing does not have ${names}` }],
  });
}

function noSync({ accounts: { accounts }, environment }: LogFacts, wallet: string): Finding | null {
  if (
    accounts.length === 0 ||
    environment.platform === 'mobile' ||
    accounts.some(({ sync }) => sync.logIndex !== null)
  )
    return null;
  return createFinding({
    kind: 'no-sync',
    severity: 'info',
    workflow: 'sync',
    title: 'The log has no sync result for any account',
    causes: ['Only a sync at start-up or on request is reported. This says nothing about the balances.'],
    advice: `If the ticket is about a balance, ask the customer to restart ${wallet}, wait for the sync to end, and export a new log.`,
    customerText: `Could you restart ${wallet}, wait until it has finished synchronizing, and then send us a new log?`,
  });
}

export function backgroundFindings(facts: LogFacts, wallet: string): Finding[] {
  return [
    oldAppVersion(facts, wallet),
    firmwareOnOffer(facts, wallet),
    appsNotInstalled(facts),
    noSync(facts, wallet),
  ].filter((finding) => finding !== null);
}
