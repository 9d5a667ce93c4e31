/** What pasting into a ticket or a chat does to a tool's output, undone. */

const FIRST_MARGIN = /^(?:[ \t>]*\n)*([ \t>]{1,40})/;
const FENCED_DATA = /^```\w{0,20}\n(?=\s{0,20}(?:[{<]|\[\s{0,20}\{))/m;
const FENCE_END = '\n```';
/** Room for a greeting. */
const MOST_PROSE = 2000;

/** The indent or quote marks that every line has. A blank line may have lost some of them. */
function withoutMargin(text: string): string {
  const first = FIRST_MARGIN.exec(text.slice(0, MOST_PROSE))?.[1] ?? '';
  let checked = 0;
  for (let margin = first; margin !== ''; margin = margin.slice(0, -1)) {
    const otherLine = new RegExp(`^(?!${margin}|[ \\t>]{0,40}$)`, 'gm');
    otherLine.lastIndex = checked;
    checked = otherLine.exec(text)?.index ?? -1;
    if (checked === -1) return text.replace(new RegExp(`^(?:${margin}|[ \\t>]{1,40}$)`, 'gm'), '');
  }
  return text;
}

export interface Written {
  text: string;
  /** What stood before and after it, if it was in a fence. */
  around: string;
}

/** Only JSON and XML need it: the readers of plain text skip what they do not know. */
function withoutFence(text: string): Written {
  const opening = FENCED_DATA.exec(text.slice(0, MOST_PROSE));
  if (!opening) return { text, around: '' };
  const start = opening.index + opening[0].length;
  const end = text.indexOf(FENCE_END, start);
  const block = text.slice(start, end === -1 ? undefined : end);
  const after = end === -1 ? '' : text.slice(end + FENCE_END.length);
  // With much around it, the block is only a part of the text.
  return after.length > MOST_PROSE || opening.index + after.length > block.length
    ? { text, around: '' }
    : { text: block, around: text.slice(0, opening.index) + after };
}

/** With every line ending as `\n`. */
export function asWritten(text: string): Written {
  return withoutFence(withoutMargin(text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text));
}
