const COUNT = '[?*]|\\{[^}]*\\}';
const ESCAPE = '\\\\(?:u[\\da-f]{4}|x[\\da-f]{2}|c.|k<\\w+>|.)';
const CLASS = '\\[(?:\\\\.|[^\\]\\\\])*\\]';
/** Plain words, a group's start or end, a bar, or what can be skipped. A counted letter may be absent. */
const TOKEN = new RegExp(
  `[a-z_ -]+(?!${COUNT})|\\((?:\\?(?:<?[=!]|<\\w+>|[\\w-]*:))?|\\)(?:${COUNT})?|\\||${ESCAPE}|${CLASS}|\\{[^}]*\\}`,
  'gi',
);
const WORDS = /^[a-z_ -]/i;
const LOOKS_AROUND = /^\(\?<?[=!]/;

function shortestOf(words: readonly string[]): number {
  return words.reduce((least, { length }) => Math.min(least, length), Infinity);
}

/**
 * In lower case, and with no digits: a text that fits the pattern holds at least one of these. Looking
 * for them costs far less than compiling the pattern. Where it demands none, one of them is empty.
 */
export function requiredWords({ source }: RegExp): string[] {
  const tokens = source.match(TOKEN) ?? [];
  let at = 0;
  function readChoices(): string[] {
    const words: string[] = [];
    let best = [''];
    for (let token = tokens[at++]; token && token[0] !== ')'; token = tokens[at++]) {
      if (token === '|') {
        words.push(...best);
        best = [''];
      } else if (token[0] === '(') {
        const inside = readChoices();
        const isRequired = tokens[at - 1] === ')' && !LOOKS_AROUND.test(token);
        if (isRequired && shortestOf(inside) > shortestOf(best)) best = inside;
      } else if (WORDS.test(token) && token.length > shortestOf(best)) best = [token.toLowerCase()];
    }
    return [...words, ...best];
  }
  return readChoices();
}
