import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { caseJson } from '../../core/reports/case-json.ts';
import { quickSummary } from '../../core/reports/quick-summary.ts';
import { terminalReport } from '../../core/reports/terminal.ts';
import { ACCOUNTS, LogBuilder, toText } from '../../scripts/fixtures/log-builder.ts';
import { failedSend, lostPairing } from '../../scripts/fixtures/stories.ts';
import { logOf, problemOf, summaryOf } from '../support/analyze.ts';
import { everyView } from '../support/views.ts';

const desktop = JSON.parse(failedSend().text);
const rawOf = (input) => logOf(input).entries.map((entry) => entry.raw);

// Nested objects that look much like entries, and strings that look like JSON.
const tricky = new LogBuilder()
  .log('live-dmk-logger', 'x', { level: 4, timestamp: 1783329240000, message: 'inner' })
  .flow('transaction', 'signed', {
    operations: [{ id: 'js:2:x-OUT', type: 'OUT', date: '2026-07-06T09:14:00.000Z' }],
  })
  .log('bridge', '}, {"type":"a\\\\"} ] [ {', { list: [{ type: 'error', message: 'inner' }, [{ a: 1 }]] })
  .meta()
  .desktop();

/** The text of a log, and where in it each entry starts and ends. */
function layOut(entries, indent, [open, separator, close]) {
  const parts = entries.map((entry) => JSON.stringify(entry, null, indent));
  let at = open.length;
  const spans = parts.map((part) => [at, (at += part.length + separator.length) - separator.length]);
  return { text: open + parts.join(separator) + close, spans };
}

describe.each([
  ['indented', 2, ['[\n', ',\n', '\n]']],
  ['compact', 0, ['[', ',', ']']],
  ['one entry a line', 0, ['', '\n', '\n']],
])('a damaged log, %s', (_, indent, punctuation) => {
  const { text, spans } = layOut(tricky, indent, punctuation);

  test('cut at any character, it yields exactly its whole entries', () => {
    for (let end = 1; end < text.length; end++) {
      const whole = tricky.filter((_, i) => spans[i][1] <= end);
      if (whole.length === 0)
        expect(problemOf(text.slice(0, end))?.code, `cut at ${end}`).toMatch(/damaged|not-ledger/);
      else expect(rawOf(text.slice(0, end)), `cut at ${end}`).toEqual(whole);
    }
  });

  test('cut inside an entry, it says so', () => {
    for (let end = spans[1][0] + 1; end < spans[2][1]; end++) {
      if (end >= spans[1][1] && end <= spans[2][0]) continue;
      expect(logOf(text.slice(0, end)).recovery, `cut at ${end}`).toMatchObject({
        tier: 'salvaged',
        cutAtEnd: true,
        cutAtStart: false,
        damagedParts: 1,
      });
    }
  });

  test('with its start missing, it yields the rest and says so', () => {
    for (let start = spans[0][0] + 1; start < spans[3][0]; start++) {
      const log = logOf(text.slice(start));
      expect(
        log.entries.map((entry) => entry.raw),
        `from ${start}`,
      ).toEqual(tricky.filter((_, i) => spans[i][0] >= start));
      if (spans.some(([from, to]) => start > from && start < to))
        expect(log.recovery.tier, `from ${start}`).toBe('salvaged');
    }
  });

  test('with an entry broken off in the middle, it keeps the ones after', () => {
    for (let at = spans[1][0] + 1; at < spans[1][1] - 1; at++) {
      const log = logOf(text.slice(0, at) + punctuation[1] + text.slice(spans[2][0]));
      expect(
        log.entries.map((entry) => entry.raw),
        `hole at ${at}`,
      ).toEqual([tricky[0], tricky[2], tricky[3]]);
      expect(log.recovery, `hole at ${at}`).toMatchObject({ tier: 'salvaged', damagedParts: 1 });
    }
  });
});

describe('what was recovered and skipped', () => {
  test('a cut file', () => {
    const text = toText(desktop);
    const { files, findings } = summaryOf(text.slice(0, text.indexOf('"logIndex": 6') + 40));
    expect(files[0].warnings).toEqual([
      'The file is cut off at the end: recovered 6 whole entries, skipped 1 broken part (50 B). The cause may be in what is missing.',
    ]);
    expect(findings[0].kind).toBe('inconclusive');
  });

  test('a file that lacks only its closing bracket may still have lost entries', () => {
    expect(logOf(toText(desktop).slice(0, -2)).recovery).toMatchObject({
      entries: desktop.length,
      cutAtEnd: true,
      damagedParts: 0,
    });
  });

  test('each tier names itself', () => {
    const lines = desktop.map((entry) => JSON.stringify(entry)).join('\n');
    const tiers = [
      toText(desktop),
      lines,
      toText(desktop).replace(/\n]$/, ',]'),
      lines.slice(0, -9),
      'CantOpenDevice',
    ].map((text) => logOf(text).recovery.tier);
    expect(tiers).toEqual(['whole', 'lines', 'repaired', 'salvaged', 'text']);
  });

  test('values that are no entries are counted', () => {
    expect(summaryOf([...desktop, null, 7]).files[0].warnings).toEqual([
      'Skipped 2 values that are not log entries.',
    ]);
  });
});

describe('plain text', () => {
  test('lines become entries, with their time, level and stack', () => {
    const log = logOf(
      [
        '2026-07-06 09:14:01,500 [INFO] starting',
        '2026-07-06T09:14:02Z debug => b001000000',
        '\x1b[32m2026-07-06T09:14:03Z\u00a0debug <= 5515\x1b[0m',
        '[2026-07-06T11:14:03+02:00] ERROR: LockedDeviceError: Ledger device: Locked device (0x5515)',
        '    at send (main.js:1:1)',
      ].join('\r\n'),
    );
    expect(
      log.entries.map(({ time, level, type }) => [new Date(time).toISOString().slice(11), level, type]),
    ).toEqual([
      ['09:14:01.500Z', 'info', 'text'],
      ['09:14:02.000Z', 'debug', 'apdu'],
      ['09:14:03.000Z', 'debug', 'apdu'],
      ['09:14:03.000Z', 'error', 'text'],
    ]);
    expect(log.findings).toMatchObject([{ kind: 'device-locked', count: 1, logIndexes: [2, 3] }]);
  });

  test('a pasted error is diagnosed, and nothing else is claimed', () => {
    const { findings, environment, accountsComplete } = summaryOf('I get CantOpenDevice every time');
    expect(findings[0].kind).toBe('cannot-open-device');
    expect([environment.platform, environment.brand, accountsComplete]).toEqual([null, null, false]);
  });

  test('a line among JSON lines stays in its place', () => {
    const [first, second] = desktop.map((entry) => JSON.stringify(entry));
    expect(logOf(`${first}\nsomething crashed\n${second}`).entries.map((entry) => entry.type)).toEqual([
      'analytics',
      'text',
      'countervalues',
    ]);
  });

  test('JSON inside a text line is that line’s payload', () => {
    const log = logOf(
      '2026-07-06T09:14:01Z info got [{"a":1}]\n2026-07-06T09:14:02Z error DisconnectedDevice',
    );
    expect(log.entries).toHaveLength(2);
  });
});

describe('order', () => {
  const at = (second, message, fields) => ({
    timestamp: `2023-01-01T00:00:0${second}.000Z`,
    pname: 'internal',
    type: 'apdu',
    message,
    ...fields,
  });

  test('in a newest-first log a reply that ties with its command still follows it', () => {
    const log = logOf([at(2, '<= 6985'), at(2, '=> e004000000'), at(1, '<= 9000'), at(1, '=> e002000000')]);
    expect(log.apdu.exchanges.map((e) => [e.commandIndex, e.replyIndex, e.statusWord])).toEqual([
      [0, 1, '9000'],
      [2, 3, '6985'],
    ]);
  });

  test('when every time ties, the counter or the era decides', () => {
    const messages = (entries) => logOf(entries).entries.map((entry) => entry.message);
    expect(messages([at(1, 'b'), at(1, 'a')])).toEqual(['a', 'b']);
    expect(messages([at(1, 'a', { logIndex: 4 }), at(1, 'b', { logIndex: 5 })])).toEqual(['a', 'b']);
  });

  test('two blocks are merged by time, each in its own direction', () => {
    const internal = (second, id) => ({ type: 'apdu', id, date: at(second).timestamp, message: id });
    const log = logOf([
      at(5, 'r2'),
      at(1, 'r1'),
      { type: 'logs-separator' },
      internal(2, '1'),
      internal(2, '2'),
      internal(7, '3'),
    ]);
    expect(log.entries.map((entry) => entry.message)).toEqual(['r1', '1', '2', 'r2', '3', '']);
    expect(log.entries.map((entry) => entry.logIndex)).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test('the 1970 notice marks a shortened export and stays out of the time range', () => {
    const { session } = logOf([
      {
        logIndex: 0,
        timestamp: '1970-01-01T00:00:00.000Z',
        type: 'exportLogsMeta',
        message: 'Exporting logs',
      },
      at(1, 'a'),
      at(3, 'b'),
    ]);
    expect([session.truncated, session.lastTime - session.firstTime]).toEqual([true, 2000]);
  });

  test('the order of a file does not change its findings', () => {
    const { findings } = logOf(desktop);
    const shuffled = fc.shuffledSubarray(desktop, { minLength: desktop.length });
    fc.assert(
      fc.property(shuffled, (entries) => void expect(logOf(entries).findings).toEqual(findings)),
      { seed: 1, numRuns: 30 },
    );
  });
});

test('any JSON value in any field breaks no report and no view', () => {
  const pathsOf = (value, path) =>
    typeof value === 'object' && value
      ? Object.keys(value).flatMap((key) => [[...path, key], ...pathsOf(value[key], [...path, key])])
      : [];
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom('__proto__', 'constructor', 1e308, -1, '', { toString: 1 }, ACCOUNTS.bitcoin),
  );
  for (const entries of [desktop, JSON.parse(lostPairing().text)]) {
    const changes = fc.array(fc.tuple(fc.constantFrom(...pathsOf(entries, [])), odd), {
      minLength: 1,
      maxLength: 4,
    });
    const survives = (list) => {
      const copy = structuredClone(entries);
      for (const [path, value] of list) {
        const parent = path.slice(0, -1).reduce((node, key) => node?.[key], copy);
        if (typeof parent === 'object' && parent) parent[path.at(-1)] = structuredClone(value);
      }
      if (problemOf(copy)) return void expect(problemOf(copy).code).toBe('not-ledger');
      const summary = summaryOf(copy);
      expect(everyView(copy, 'a')).not.toContain('[object ');
      expect(summary.log.quality.score).toBeGreaterThanOrEqual(0);
      expect(quickSummary(summary) + terminalReport(summary) + JSON.stringify(caseJson(summary))).not.toMatch(
        /undefined|NaN|\[object /,
      );
    };
    fc.assert(fc.property(changes, survives), { seed: 2, numRuns: 600 });
  }
});
