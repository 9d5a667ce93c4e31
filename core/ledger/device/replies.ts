/** Decodes the device's answers to the two commands that say what it is. */

export interface AppAndVersion {
  name: string;
  version: string;
}

export interface VersionReply {
  targetId: number | null;
  firmware: string | null;
  mode: 'normal' | 'bootloader' | 'mid-update' | 'recovery';
}

export const DASHBOARD = 'BOLOS';
const FLAG_RECOVERY_MODE = 0x01;

export function hexToText(hex: string): string {
  let text = '';
  for (let at = 0; at + 2 <= hex.length; at += 2)
    text += String.fromCharCode(parseInt(hex.slice(at, at + 2), 16));
  return text;
}

/** Length-prefixed values, up to the first that runs past the end. */
function readValues(hex: string, limit: number): string[] {
  const values: string[] = [];
  for (let at = 0; at + 2 <= hex.length && values.length < limit;) {
    const end = at + 2 + 2 * parseInt(hex.slice(at, at + 2), 16);
    if (end > hex.length) break;
    values.push(hex.slice(at + 2, end));
    at = end;
  }
  return values;
}

export function printable(hex: string | undefined): string | null {
  const text = hexToText(hex ?? '').replace(/\0$/, '');
  return /^[ -~]+$/.test(text) ? text : null;
}

export function decodeAppAndVersion(body: string): AppAndVersion | null {
  if (!body.startsWith('01')) return null;
  const [name, version] = readValues(body.slice(2), 2).map(printable);
  if (!name || !version) return null;
  // Ledger's own check accepts this spelling of the dashboard too.
  return { name: name === 'OLOS' ? DASHBOARD : name, version };
}

export function decodeVersion(body: string): VersionReply | null {
  if (body.length < 10) return null;
  const targetId = parseInt(body.slice(0, 8), 16);
  const [first, flags, third, fourth] = readValues(body.slice(8), 4);
  if (!body.startsWith('3')) {
    // The first version is the bootloader's own. Older ones add the real target id alone.
    const namesFirmware = third !== undefined && third.length >= 10;
    const realTarget = namesFirmware ? fourth : third;
    return {
      targetId: realTarget?.length === 8 ? parseInt(realTarget, 16) : null,
      firmware: namesFirmware ? printable(third) : null,
      mode: 'bootloader',
    };
  }
  const version = printable(first);
  if (!version) return null;
  const recovery = (parseInt(flags?.slice(0, 2) ?? '0', 16) & FLAG_RECOVERY_MODE) !== 0;
  return {
    targetId,
    firmware: version.replace(/-osu$/, ''),
    mode: version.endsWith('-osu') ? 'mid-update' : recovery ? 'recovery' : 'normal',
  };
}
