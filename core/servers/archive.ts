/** The files of one diagnostic bundle, unpacked. A lone file is an archive of one. */
import { decodeText } from '../intake/decode.ts';
import { refuseRunawayJson } from '../intake/json/depth.ts';
import type { RawFile } from '../intake/unpack.ts';
import { parseJsonOrUndefined } from '../values.ts';
import { asWritten, type Written } from './pasted.ts';

const HEAD_BYTES = 65_536;

export class Member {
  /** With the names of the archives around it, and forward slashes. */
  readonly path: string;
  readonly bytes: Uint8Array;
  /** Asking for its text or JSON sets this. The rest are listed as not understood. */
  wasRead = false;
  private cachedHead?: string;
  private written?: Written;
  private cachedJson?: { value: unknown };

  constructor({ name, bytes }: RawFile) {
    this.path = name.replaceAll('\\', '/');
    this.bytes = bytes;
  }

  get name(): string {
    return this.path.slice(this.path.lastIndexOf('/') + 1);
  }

  /** For scoring. */
  get head(): string {
    return (this.cachedHead ??= asWritten(decodeText(this.bytes.subarray(0, HEAD_BYTES)).text).text);
  }

  /** With every line ending as `\n`. */
  get text(): string {
    this.wasRead = true;
    return (this.written ??= asWritten(decodeText(this.bytes).text)).text;
  }

  /** What was pasted around its fenced JSON or XML, once that has been read. */
  get around(): string {
    return this.written?.around ?? '';
  }

  /** Undefined when it is not JSON. */
  get json(): unknown {
    this.wasRead = true;
    if (!this.cachedJson) {
      refuseRunawayJson(this.text);
      this.cachedJson = { value: parseJsonOrUndefined(this.text) };
    }
    return this.cachedJson.value;
  }
}

export class Archive {
  /** As it was attached. */
  readonly name: string;
  readonly members: readonly Member[];

  constructor(name: string, files: readonly RawFile[]) {
    this.name = name;
    this.members = files.map((file) => new Member(file));
  }

  /** A text matches whole names at the end of a path, in any case. */
  all(pattern: string | RegExp): Member[] {
    if (typeof pattern !== 'string') return this.members.filter(({ path }) => pattern.test(path));
    const suffix = `/${pattern.toLowerCase()}`;
    return this.members.filter(({ path }) => `/${path.toLowerCase()}`.endsWith(suffix));
  }

  find(pattern: string | RegExp): Member | undefined {
    return this.all(pattern)[0];
  }
}
