import { formatBytes, plural } from '../../text.ts';

/** How a log had to be read, and what that cost. */
export interface Recovery {
  /** `whole`: one JSON document. `lines` and `repaired`: every entry read singly. `salvaged`: some are lost. */
  tier: 'whole' | 'lines' | 'repaired' | 'salvaged' | 'text';
  entries: number;
  repairedEntries: number;
  textEntries: number;
  /** Stretches of broken JSON; each held at least part of one entry. */
  damagedParts: number;
  damagedCharacters: number;
  /** Array elements that are not entries. */
  foreignValues: number;
  /** Lines of prose above or below the log. */
  surroundingLines: number;
  duplicateEntries: number;
  cutAtStart: boolean;
  cutAtEnd: boolean;
}

export function cleanRecovery(): Recovery {
  return {
    tier: 'whole',
    entries: 0,
    repairedEntries: 0,
    textEntries: 0,
    damagedParts: 0,
    damagedCharacters: 0,
    foreignValues: 0,
    surroundingLines: 0,
    duplicateEntries: 0,
    cutAtStart: false,
    cutAtEnd: false,
  };
}

function describeLoss(recovery: Recovery): string {
  const ends = [recovery.cutAtStart && 'start', recovery.cutAtEnd && 'end'].filter(Boolean).join(' and ');
  const skipped =
    recovery.damagedParts > 0
      ? `, skipped ${plural(recovery.damagedParts, 'broken part')} (${formatBytes(recovery.damagedCharacters)})`
      : '';
  return (
    `The file is ${ends ? `cut off at the ${ends}` : 'damaged'}: ` +
    `recovered ${plural(recovery.entries, 'whole entry', 'whole entries')}${skipped}. ` +
    'The cause may be in what is missing.'
  );
}

export function describeRecovery(recovery: Recovery): string[] {
  const entries = (count: number): string => plural(count, 'entry', 'entries');
  const notes = [
    recovery.tier === 'salvaged' && describeLoss(recovery),
    recovery.tier === 'repaired' &&
      `The JSON had been altered and was repaired: recovered ${entries(recovery.entries)}, skipped none. A value that was split over lines may differ from the original.`,
    recovery.textEntries > 0 && `Read ${plural(recovery.textEntries, 'plain-text line')} as entries.`,
    recovery.foreignValues > 0 &&
      `Skipped ${plural(recovery.foreignValues, 'value that is not a log entry', 'values that are not log entries')}.`,
    recovery.surroundingLines > 0 &&
      `Skipped ${plural(recovery.surroundingLines, 'line')} of text around the log.`,
    recovery.duplicateEntries > 0 &&
      `The file holds more than one export: ${entries(recovery.duplicateEntries)} that repeat were counted once.`,
  ];
  return notes.filter((note) => note !== false);
}
