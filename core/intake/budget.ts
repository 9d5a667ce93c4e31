import { formatBytes, formatCount } from '../text.ts';
import { LIMITS, type Limits } from './limits.ts';
import { overLimit } from './refusal.ts';

/** What a case may still unpack. Every method throws a refusal once a limit is passed. */
export class Budget {
  readonly limits: Limits;
  private usedBytes: number;
  private members = 0;

  constructor(alreadyUsedBytes = 0, limits: Limits = LIMITS) {
    this.usedBytes = alreadyUsedBytes;
    this.limits = limits;
  }

  get used(): number {
    return this.usedBytes;
  }

  checkUnpackedFile(bytes: number): void {
    if (bytes > this.limits.fileBytes) {
      throw overLimit(`It unpacks to a file larger than the limit of ${formatBytes(this.limits.fileBytes)}.`);
    }
    this.checkRoom(bytes);
  }

  checkRoom(bytes: number): void {
    if (this.usedBytes + bytes > this.limits.caseBytes) {
      throw overLimit(
        `Unpacked, the case would be larger than the limit of ${formatBytes(this.limits.caseBytes)}.`,
        'Open fewer files at a time, or ask for the log file on its own.',
      );
    }
  }

  spend(bytes: number): void {
    this.checkRoom(bytes);
    this.usedBytes += bytes;
  }

  addMembers(count: number): void {
    this.members += count;
    if (this.members > this.limits.archiveMembers) {
      throw overLimit(
        `The archive holds more than the limit of ${formatCount(this.limits.archiveMembers)} files.`,
      );
    }
  }

  checkDepth(depth: number): void {
    if (depth > this.limits.archiveDepth) {
      throw overLimit(`Archives are nested deeper than the limit of ${this.limits.archiveDepth} levels.`);
    }
  }
}
