/** The verdict when nothing is wrong in the log, which is not the same as nothing being wrong. */
import { createFinding, type Finding } from '../../finding.ts';
import { formatDuration } from '../../text.ts';
import type { LogFacts } from '../log/facts.ts';

const FEWEST_TELLING_ENTRIES = 5;

function askForFreshLog(wallet: string): Pick<Finding, 'advice' | 'customerText'> {
  return {
    advice: `Ask the customer to make the problem happen again, then export a new log straight away without closing ${wallet}, and to say what the screen showed.`,
    customerText: `Could you make the problem happen once more and then, without closing ${wallet}, save a new log and send it to us with a note of what the screen showed?`,
  };
}

export function noFaultFinding(
  { recovery, session, environment, accounts, device }: LogFacts,
  wallet: string,
  unexplained: boolean,
): Finding {
  const doubts = [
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
