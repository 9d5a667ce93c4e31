/** Findings about the state that a log leaves things in, where no error was logged. */
import { createFinding } from '../../finding.ts';
import { listInWords } from '../../text.ts';
import type { AppFacts } from '../device/apps.ts';
import type { Device } from '../device/identify.ts';
import type { LogEntry } from '../log/entry.ts';
import { evidenceOf } from './evidence.ts';
import type { RankedFinding } from './fault-findings.ts';
import { HELP } from './help-links.ts';

export function outdatedApps(
  { apps }: AppFacts,
  entries: readonly LogEntry[],
  wallet: string,
): RankedFinding[] {
  const outdated = apps.filter((app) => app.state === 'outdated');
  const listing = entries[outdated[0]?.logIndex ?? -1];
  if (!listing) return [];
  const names = listInWords(outdated.map((app) => app.name));
  const several = outdated.length > 1;
  const versions = outdated.map(
    (app) =>
      `${app.name} ${app.version ?? 'of unknown version'}${app.availableVersion ? ` (${app.availableVersion} was on offer)` : ''}`,
  );
  const finding = createFinding({
    kind: 'device-app-outdated',
    severity: 'warning',
    category: 'hardware',
    workflow: 'app-and-updates',
    title: `The ${names} ${several ? 'apps on the device are' : 'app on the device is'} outdated`,
    causes: [`My Ledger listed ${listInWords(versions)}.`],
    advice: `Have the customer update ${several ? 'them' : 'it'} from My Ledger in ${wallet}. Updating an app does not touch their funds.`,
    customerText: `Please open My Ledger in ${wallet} and update the ${names} ${several ? 'apps' : 'app'}; your funds are not affected by this.`,
    helpUrl: HELP.deviceApps,
    logIndexes: [listing.logIndex],
    evidence: [{ ...evidenceOf(listing), text: `My Ledger listed ${versions.join(', ')}` }],
  });
  return [{ finding, impact: -1 }];
}

export function deviceLeftUpdating(
  { mode, logIndex }: Device,
  entries: readonly LogEntry[],
  wallet: string,
): RankedFinding[] {
  const entry = entries[logIndex ?? -1];
  if (!entry || (mode !== 'bootloader' && mode !== 'mid-update')) return [];
  const state = mode === 'bootloader' ? 'in bootloader mode' : 'in the middle of a firmware update';
  const finding = createFinding({
    kind: 'device-left-updating',
    severity: 'critical',
    category: 'hardware',
    workflow: 'app-and-updates',
    title: `The device was last seen ${state}`,
    causes: ['A firmware update was cut short, or was still running when the log was saved.'],
    advice: `Have the customer restart the device, plug it straight into the computer and open My Ledger in ${wallet}, which offers to finish or repair the update. Check first that they have their recovery phrase; never ask for it.`,
    customerText: `Your device has not finished its update. Please make sure that you have your recovery phrase at hand (never share it, not even with us), then connect the device and open My Ledger in ${wallet} to finish.`,
    logIndexes: [entry.logIndex],
    evidence: [{ ...evidenceOf(entry), text: `The device reported that it is ${state}` }],
  });
  return [{ finding, impact: 5 }];
}
