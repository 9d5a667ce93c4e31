/** A server's file may come with a person's words, and those with a recovery phrase. */
import { decodeText } from '../intake/decode.ts';
import type { FoundSecret } from '../intake/read-file.ts';
import { detectSecrets, givesFundsAway } from '../privacy/detect.ts';
import type { Archive } from './archive.ts';

/** A person writes at the ends of a tool's output. Searching all of it would take half as long again as the analysis. */
const END_BYTES = 65_536;

function endsOf(bytes: Uint8Array): Uint8Array[] {
  if (bytes.length <= 2 * END_BYTES) return [bytes];
  // On a character's boundary, in UTF-16 too.
  return [bytes.subarray(0, END_BYTES), bytes.subarray((bytes.length - END_BYTES) & ~3)];
}

/** Only those that give funds away: passwords and tokens are usual in a server's file, and are masked. */
export function secretsIn({ members }: Archive): FoundSecret[] {
  return members.flatMap(({ path, bytes }) => {
    const texts = [path, ...endsOf(bytes).map((end) => decodeText(end).text)];
    const kinds = new Set(texts.flatMap((text) => detectSecrets(text)).filter(givesFundsAway));
    return [...kinds].map((kind) => ({ kind, fileName: path, removed: false }));
  });
}
