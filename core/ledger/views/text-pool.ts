interface Block {
  /** The texts, end to end. */
  joined: string;
  ends: Int32Array;
}

const BLOCK_TEXTS = 4096;

function blockOf(texts: readonly string[]): Block {
  let end = 0;
  return { joined: texts.join(''), ends: Int32Array.from(texts, ({ length }) => (end += length)) };
}

/** Many short texts, numbered from 0. They are kept joined, since one long search is much quicker than many short ones. */
export class TextPool {
  private readonly blocks: Block[] = [];
  private latest: string[] = [];
  private size = 0;

  add(text: string): number {
    if (this.latest.push(text) === BLOCK_TEXTS) {
      this.blocks.push(blockOf(this.latest));
      this.latest = [];
    }
    return this.size++;
  }

  /** By number, whether that text holds the needle. */
  holding(needle: string): Uint8Array {
    const flags = new Uint8Array(this.size);
    if (needle === '') return flags.fill(1);
    [...this.blocks, blockOf(this.latest)].forEach(({ joined, ends }, block) => {
      let text = 0;
      for (let at = joined.indexOf(needle); at !== -1;) {
        while ((ends[text] ?? Infinity) <= at) text++;
        const end = ends[text] ?? Infinity;
        // If this match runs on into the next text, so does any later one.
        if (at + needle.length <= end) flags[block * BLOCK_TEXTS + text] = 1;
        at = joined.indexOf(needle, end);
      }
    });
    return flags;
  }
}
