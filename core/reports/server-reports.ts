import { safeText, scrub } from '../privacy/mask.ts';
import { partsNote } from '../servers/diagnosis/parts-note.ts';
import { rawExportZip, secretRefusal } from '../servers/exports/raw.ts';
import { toReanimator } from '../servers/exports/reanimator.ts';
import { serialsCsv } from '../servers/exports/serials.ts';
import { snapshotHtml } from '../servers/exports/snapshot.ts';
import type { ServerFile } from '../servers/read.ts';
import { snapshotOf } from '../servers/views/snapshot-source.ts';
import type { ReportName } from './catalogue.ts';
import type { ReportInput, ReportPart } from './report-input.ts';

type Writer = (input: ReportInput) => string | Iterable<ReportPart>;

function ofServer(write: (server: ServerFile, input: ReportInput) => ReturnType<Writer>): Writer {
  return (input) => (input.server ? write(input.server, input) : '');
}

export const SERVER_WRITERS = {
  'parts-note': ofServer(({ result, findings }) =>
    partsNote(result, scrub(findings)).split('\n').map(safeText).join('\n'),
  ),
  'serials-csv': ofServer(({ result }, { csvFormat }) => serialsCsv(result, csvFormat)),
  reanimator: ofServer(({ result }, { now }) => {
    const exported = toReanimator(result, now);
    return 'refusal' in exported ? '' : JSON.stringify(scrub(exported.snapshot), null, 2);
  }),
  snapshot: ofServer(({ result }, { now }) => snapshotHtml(snapshotOf(result, now))),
  // Zipped only when it is saved.
  'raw-export': ofServer(function* ({ source, result }) {
    yield new Uint8Array();
    yield rawExportZip(source, result);
  }),
} satisfies Partial<Record<ReportName, Writer>>;

/** Why a report cannot be made, or what it had to leave out. */
export function remarksOn(
  name: ReportName,
  { server, now }: ReportInput,
): { refusal: string | null; notes: string[] } {
  if (name === 'raw-export' && server) {
    const refusal = secretRefusal(server.source);
    return { refusal: refusal && `${refusal.message} ${refusal.nextStep}`, notes: [] };
  }
  const exported = name === 'reanimator' && server ? toReanimator(server.result, now) : { dropped: [] };
  return 'refusal' in exported
    ? { refusal: exported.refusal, notes: [] }
    : { refusal: null, notes: exported.dropped.map(safeText) };
}
