/** An unpacked bundle to its result, by the parser that is surest of it. */
import { Refusal } from '../intake/refusal.ts';
import type { Archive } from './archive.ts';
import { buildHardware } from './inventory/build.ts';
import { withoutFiller } from './inventory/clean.ts';
import type { ServerEvent, ServerProblem, ServerResult } from './model.ts';
import { emptyDraft, type Parser } from './parser.ts';
import { PARSERS } from './parsers/index.ts';
import { readLooseText } from './parsers/logs/loose-text.ts';

/** From this score up, a file is a server's and not just any text. */
export const RECOGNISED = 40;

export function chooseParser(archive: Archive): { parser: Parser; score: number } | null {
  const [best] = PARSERS.map((parser) => ({ parser, score: parser.score(archive) })).sort(
    (a, b) => b.score - a.score,
  );
  return best && best.score > 0 ? best : null;
}

/** Undated events follow the dated ones. A log is written oldest first, so ties are turned round too. */
function newestFirst(events: readonly ServerEvent[]): ServerEvent[] {
  return events
    .map((event) => ({ event, time: Date.parse(event.timestamp ?? '') || 0 }))
    .reverse()
    .sort((a, b) => b.time - a.time)
    .map(({ event }) => event);
}

/** `damage` is what went wrong in unpacking it. */
export function analyzeServer(
  archive: Archive,
  parser: Parser,
  damage: readonly ServerProblem[] = [],
): ServerResult {
  const draft = emptyDraft();
  try {
    parser.parse(archive, draft);
    for (const { name, around } of archive.members)
      if (around !== '') readLooseText({ name, text: around }, draft);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const message = `Reading stopped early (${error instanceof Error ? error.name : 'unknown error'}), so parts may be missing.`;
    draft.problems.push({ kind: 'parse', where: null, message });
    draft.listed_kinds = [];
  }
  const unread = archive.members
    .filter(({ wasRead, bytes }) => !wasRead && bytes.length > 0)
    .map(({ path }): ServerProblem => ({
      kind: 'not-understood',
      where: path,
      message: 'Logside did not read this file.',
    }));
  const {
    source_type,
    protocol,
    target_host,
    source_timezone,
    collected_at,
    raw_payloads,
    fru,
    sensors,
    listed_kinds,
    facts,
    symptoms,
  } = draft;
  return {
    filename: archive.name,
    source_type,
    protocol,
    target_host,
    source_timezone,
    collected_at,
    raw_payloads,
    events: newestFirst(draft.events),
    fru: fru.map((unit) => ({ ...withoutFiller(unit), description: unit.description })),
    sensors,
    hardware: buildHardware(draft),
    parser: { id: parser.id, version: parser.version, title: parser.title, best_effort: draft.best_effort },
    listed_kinds,
    facts,
    symptoms,
    problems: [...damage, ...draft.problems, ...unread],
  };
}
