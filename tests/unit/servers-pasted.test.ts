import { gunzipSync, strFromU8, strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readAnySource } from '../../core/case/read-any.ts';
import { Budget } from '../../core/intake/budget.ts';
import { asWritten } from '../../core/servers/pasted.ts';
import { bugReportText } from '../../scripts/fixtures/bug-report.ts';
import { madeUpTree } from '../support/redfish-tree.ts';
import { hasSamples, readSample } from '../support/samples.ts';
import { EXPECTED_SERVERS } from '../support/servers.ts';

const PASTES = {
  indented: (text) => text.replace(/^/gm, '    '),
  quoted: (text) => text.replace(/^/gm, '> ').replace(/^> $/gm, '>'),
  fenced: (text) => `Here it is:\n\n\`\`\`text\n${text}\n\`\`\`\n\nThanks`,
};

async function factsOf(text) {
  const support = { isOn: async () => true, loadPciIds: async () => [] };
  const { server } = await readAnySource('a', { name: 'paste', bytes: strToU8(text) }, new Budget(), support);
  const { parser, hardware } = server.result;
  return { parser: parser.id, hardware, findings: server.findings.map(({ title }) => title) };
}

async function expectSameWhenPasted(saved) {
  const text = saved.replaceAll('\r\n', '\n');
  const clean = await factsOf(text);
  for (const [how, paste] of Object.entries(PASTES)) expect(await factsOf(paste(text)), how).toEqual(clean);
}

describe('pasted into a ticket, it reads as the file does', () => {
  test('a bug report', () => expectSameWhenPasted(bugReportText()));

  test.skipIf(!hasSamples).each(Object.keys(EXPECTED_SERVERS).filter((path) => !path.endsWith('.zip')))(
    '%s',
    (path) => {
      const bytes = readSample(`servers/${path}`);
      return expectSameWhenPasted(strFromU8(path.endsWith('.gz') ? gunzipSync(bytes) : bytes));
    },
  );
});

test.each([
  ['    a\n      b\n\n  c', '  a\n    b\n\nc'],
  ['  a\nb', '  a\nb'],
  ['> ```json\n> {}\n> ```', '{}'],
  ['```\nXid 79\n```', '```\nXid 79\n```'],
])('%j was written as %j', (pasted, written) => {
  expect(asWritten(pasted).text).toBe(written);
});

test('a block of JSON does not stand for the long text around it', () => {
  const text = `\`\`\`\n{}\n\`\`\`\n${'kernel: a line\n'.repeat(200)}`;
  expect(asWritten(text).text).toBe(text);
});

describe('a fault beside a fenced block is still found', () => {
  const fault = 'kernel: NVRM: Xid (PCI:0000:3b:00): 79, pid=1, GPU has fallen off the bus.';
  const fenced = (value) => `\`\`\`json\n${JSON.stringify(value, null, 2)}\n\`\`\``;
  const snapshot = fenced({ raw_payloads: { redfish_tree: madeUpTree() } });
  test.each([
    ['before a small one', `${fault}\n${fenced({ gpus: 8 })}\n`, 'generic'],
    ['before a snapshot', `${fault}\n${snapshot}\n`, 'redfish'],
    ['after a snapshot', `${snapshot}\nAnd dmesg says:\n${fault}`, 'redfish'],
  ])('%s', async (_, text, readAs) => {
    const { parser, findings } = await factsOf(text);
    expect([parser, findings.join()]).toEqual([
      expect.stringContaining(readAs),
      expect.stringContaining('Xid 79'),
    ]);
  });
});
