/** The raw export: a server's source as it came, so that a later Logside can analyse it afresh. */
import { strFromU8, strToU8, zipSync } from 'fflate';
import { Budget } from '../../intake/budget.ts';
import { decodeText } from '../../intake/decode.ts';
import { LIMITS } from '../../intake/limits.ts';
import { overLimit, Refusal } from '../../intake/refusal.ts';
import { unpack, type RawFile } from '../../intake/unpack.ts';
import { detectSecrets, givesFundsAway, SECRET_NAME } from '../../privacy/detect.ts';
import { safeText, scrub } from '../../privacy/mask.ts';
import { formatBytes, plural } from '../../text.ts';
import { asCount, asObject, asText, isObject } from '../../values.ts';
import type { Archive, Member } from '../archive.ts';
import type { ServerResult } from '../model.ts';

const FORMAT = 'logside-raw-export';
/** Keys may be added at any time. This goes up only when an older Logside would misread the file. */
export const RAW_EXPORT_VERSION = 1;
const FORMAT_MARK = new RegExp(`"format"\\s*:\\s*"${FORMAT}"`);

/** By its content, as a file on its own may have been renamed. */
function rawExportIn({ members }: Archive): Member | undefined {
  // A bundle of many files that happens to hold an export is not one.
  if (members.length > 8) return undefined;
  return members.find(({ head }) => /^\s*\{/.test(head) && FORMAT_MARK.test(head));
}

function damagedExport(): Refusal {
  return new Refusal('damaged', 'This raw export is cut off or damaged.', 'Ask for it to be exported again.');
}

function fromBase64(text: string): Uint8Array {
  try {
    return strToU8(atob(text), true);
  } catch {
    throw damagedExport();
  }
}

/**
 * The source inside a raw export, to unpack and analyse again: the original file, or a Redfish snapshot of the tree.
 * Null for any other archive. Refuses an export that is damaged or of a newer version.
 */
export function originalIn(archive: Archive): RawFile | null {
  const member = rawExportIn(archive);
  if (!member) return null;
  const { format, version: given, original_base64, ...source } = asObject(member.json);
  const version = asCount(given);
  if (isObject(member.json) && format !== FORMAT) return null;
  if (!version) throw damagedExport();
  if (version > RAW_EXPORT_VERSION)
    throw new Refusal(
      'newer-version',
      `This raw export was saved by a newer Logside: it is version ${version}, and this one reads up to version ${RAW_EXPORT_VERSION}.`,
      'Update Logside, or ask for the original file.',
    );
  const name = asText(source.filename) ?? archive.name;
  if (typeof original_base64 === 'string') return { name, bytes: fromBase64(original_base64) };
  if (!isObject(asObject(source.raw_payloads).redfish_tree)) throw damagedExport();
  return { name, bytes: strToU8(JSON.stringify(source)) };
}

function payloadOf({ name, bytes }: RawFile, { raw_payloads }: ServerResult): object {
  if (isObject(raw_payloads.redfish_tree)) return { raw_payloads };
  if (bytes.length > LIMITS.fileBytes * 0.74)
    throw overLimit(
      `Its raw export would be larger than the limit of ${formatBytes(LIMITS.fileBytes)}, and could not be opened again.`,
      'Pass on the original file instead.',
    );
  return { filename: name, original_base64: btoa(strFromU8(bytes, true)) };
}

function readableLog(result: ServerResult, log: readonly string[]): string {
  const { filename, target_host, collected_at, parser, hardware, events, sensors, problems } = result;
  const lines = [
    `Source: ${filename}`,
    ...(target_host ? [`Host: ${target_host}`] : []),
    `Collected: ${collected_at ?? 'not stated'}`,
    `Read as: ${parser.title} (${parser.id}, version ${parser.version}${parser.best_effort ? ', best effort' : ''})`,
    `Found: ${plural(hardware.devices.length, 'device')}, ${plural(sensors.length, 'sensor')}, ${plural(events.length, 'event')}`,
    ...(log.length > 0 ? ['', 'Collection', ...log] : []),
    ...(problems.length > 0 ? ['', 'Problems'] : []),
    ...problems.map(({ where, message }) => (where ? `${where}: ${message}` : message)),
  ];
  return `${lines.map(safeText).join('\n')}\n`;
}

/** A raw export cannot be masked, so there is none of a source that gives funds away. */
export function secretRefusal(source: RawFile): Refusal | null {
  const grave = [...unpack(source, new Budget())]
    .flatMap((file) => [
      ...detectSecrets(file.name),
      ...('bytes' in file ? detectSecrets(decodeText(file.bytes).text) : []),
    ])
    .find(givesFundsAway);
  if (!grave) return null;
  const cause = `The source holds ${SECRET_NAME[grave]}, so it is not exported.`;
  return new Refusal('secret', cause, 'Redact the attachment.');
}

/** `log` is a live collection's, with its power decisions. The source itself goes in unmasked. */
export function rawExportZip(
  source: RawFile,
  result: ServerResult,
  log: readonly string[] = [],
): Uint8Array<ArrayBuffer> {
  const refusal = secretRefusal(source);
  if (refusal) throw refusal;
  const { filename, source_type, protocol, target_host, source_timezone, collected_at } = result;
  const { board, firmware, other_firmware, volumes, devices } = result.hardware;
  const raw = {
    format: FORMAT,
    version: RAW_EXPORT_VERSION,
    ...{ filename, source_type, protocol, target_host, source_timezone, collected_at },
    ...payloadOf(source, result),
  };
  const fields = {
    ...result,
    raw_payloads: undefined,
    hardware: { board, firmware, other_firmware, volumes, devices },
  };
  return zipSync(
    {
      'raw_export.json': strToU8(JSON.stringify(raw)),
      'collect.log': strToU8(readableLog(result, log)),
      'parser_fields.json': strToU8(`${JSON.stringify(scrub(fields), null, 2)}\n`),
    },
    { level: 6 },
  );
}
