/** The verdict when nothing is wrong in the log, which is not the same as nothing being wrong. */
import { createFinding, type Finding } from '../../finding.ts';
import { formatDuration } from '../../text.ts';
import { summarizeActivity, type Flow } from '../flows/flows.ts';
import { ACTIVITY_LABEL } from '../flows/steps.ts';
import type { LogFacts } from '../log/facts.ts';
import { HELP } from './help-links.ts';

const LONG_SILENCE_MS = 10_000;
const FEWEST_TELLING_ENTRIES = 5;

function askForFreshLog(wallet: string): Pick<Finding, 'advice' | 'customerText'> {
  return {
    advice: `Ask the customer to make the problem happen again, then export a new log straight away without closing ${wallet}, and to say what the screen showed.`,
    customerText: `Could you make the problem happen once more and then, without closing ${wallet}, save a new log and send it to us with a note of what the screen showed?`,
  };
}

/** A device that the system never detects leaves no error behind. */
function noDeviceSeen(wallet: string, mobile: boolean): Finding {
  const toTry = mobile
    ? 'charge it, switch Bluetooth off and on, and pair it again'
    : 'try another data cable and port, without a hub, and close other wallets';
  return createFinding({
    kind: 'inconclusive',
    severity: 'info',
    workflow: 'connection',
    title: `${wallet} waited for a device, and the log shows none answering`,
    causes: [
      'No error is logged, so the log cannot say why. The device may not have been connected, or the system may not have detected it.',
    ],
    advice: `Ask whether the device was connected and unlocked, and what its screen showed. If it was, have the customer ${toTry}.`,
    customerText: `${wallet} did not detect your device. Could you tell us whether it was connected and unlocked, and what its screen showed?`,
    helpUrl: mobile ? HELP.bluetooth : HELP.usb,
  });
}

export function noFaultFinding(
  { recovery, session, environment, accounts, device, attempts, apdu, entries }: LogFacts,
  flows: readonly Flow[],
  wallet: string,
  unexplained: boolean,
): Finding {
  const waitedForDevice = attempts.some(
    ({ kind, reached }) => kind === 'my-ledger' || (kind === 'send' && reached.length === 1),
  );
  if (waitedForDevice && !device.answered && recovery.tier !== 'salvaged')
    return noDeviceSeen(wallet, environment.platform === 'mobile');

  const stopped = summarizeActivity(flows).filter(
    ({ kind, outcome }) =>
      outcome === 'stopped' && !flows.findLast((flow) => flow.kind === kind && flow.outcome)?.findingId,
  );
  const lastCommand = apdu.exchanges.at(-1);
  const silence =
    lastCommand?.replyIndex === null
      ? (session.lastTime ?? 0) - (entries[lastCommand.commandIndex]?.time ?? Infinity)
      : 0;
  const doubts = [
    stopped.length > 0 &&
      `The log shows this stopping, but not why: ${stopped.map(({ kind }) => ACTIVITY_LABEL[kind]).join(', ')}.`,
    silence > LONG_SILENCE_MS && 'The device never answered the last command sent to it.',
    recovery.tier === 'salvaged' && 'Part of the file is missing, and the fault may be in that part.',
    recovery.tier === 'text' && 'This is plain text, not a full export.',
    session.exportedEntries < FEWEST_TELLING_ENTRIES && 'The log is too short to show much.',
    unexplained &&
      'It mentions errors that Logside has no rule for; nothing shows that they stopped anything.',
  ].filter((doubt) => doubt !== false);
  if (doubts.length > 0) {
    return createFinding({
      kind: 'inconclusive',
      severity: 'info',
      title: 'This log does not show what went wrong',
      causes: doubts,
      ...askForFreshLog(wallet),
    });
  }

  const { firstTime, lastTime } = session;
  const allSynced =
    accounts.accounts.length > 0 && accounts.accounts.every((account) => account.sync.status === 'synced');
  const causes = [
    allSynced && 'Every account in it synced.',
    firstTime !== null &&
      lastTime !== null &&
      `It covers ${formatDuration(lastTime - firstTime)}, so a problem at another time would not be in it.`,
    !device.answered && 'No device answered in that time.',
    environment.platform === 'mobile'
      ? 'Mobile logs leave out many errors.'
      : !allSynced && 'Time-outs and offline failures are not always logged.',
  ].filter((cause) => cause !== false);
  return createFinding({
    kind: 'no-fault',
    severity: 'info',
    title: 'No fault shows in this log',
    causes,
    ...askForFreshLog(wallet),
  });
}
