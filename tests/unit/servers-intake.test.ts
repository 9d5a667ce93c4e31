import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { buildCase } from '../../core/case/case.ts';
import { readAnySource } from '../../core/case/read-any.ts';
import { summarize } from '../../core/case/summary.ts';
import { Budget } from '../../core/intake/budget.ts';
import { REPORT_NAMES, REPORTS } from '../../core/reports/catalogue.ts';
import { queryTable } from '../../core/servers/views/tables.ts';
import manifest from '../../package.json';
import { bugReport, bugReportText, FAILING_GPU } from '../../scripts/fixtures/bug-report.ts';
import { appJson, failedSend, lostPairing } from '../../scripts/fixtures/stories.ts';
import { resultOf } from '../support/made-up-server.ts';
import { hasSamples, readSample } from '../support/samples.ts';
import { EXPECTED_SERVERS, tar, tgz } from '../support/servers.ts';

const PHRASE = 'legal winner thank year wave sausage worth useful legal winner thank yellow';
const REPORT = bugReportText();
const command = join(import.meta.dirname, '../..', manifest.bin.logside);

function read(content, isOn = true, id = 'a') {
  const bytes = typeof content === 'string' ? strToU8(content) : content;
  const support = { isOn: vi.fn(async () => isOn), loadPciIds: async () => [] };
  return Object.assign(readAnySource(id, { name: 'attachment', bytes }, new Budget(), support), support);
}

function analyze(input, ...args) {
  const run = spawnSync(process.execPath, [command, 'analyze', '-', ...args], { input, maxBuffer: 1e8 });
  return { status: run.status, bytes: run.stdout, out: String(run.stdout), errors: String(run.stderr) };
}

describe('which family a file is of', () => {
  test.each([
    ['a log', failedSend().text],
    ['a mobile log', lostPairing().text],
    ['an app.json', appJson().text],
    ['a log in a tar', tgz({ 'a/log.txt': failedSend().text })],
    [
      'a log pasted after a kernel message',
      `kernel: NVRM: Xid (PCI:0000:03:00): 79, gone\n\n${failedSend().text}`,
    ],
    [
      'a log packed behind a bug report',
      zipSync({ 'a.log': strToU8(REPORT), b: strToU8(failedSend().text) }),
    ],
  ])('%s is Ledger’s, with servers on or off', async (_, content) => {
    for (const isOn of [true, false]) {
      const { files, server } = await read(content, isOn);
      expect([files.length, server?.result.parser.id]).toEqual([1, undefined]);
    }
  });

  test('while servers are off, only a file that is surely a server’s speaks of them', async () => {
    await expect(read(bugReport().body, false)).rejects.toMatchObject({ code: 'servers-off' });
    await expect(read('Hello, my wallet is empty.', false)).rejects.toMatchObject({ code: 'not-ledger' });
  });

  test('a note with a recovery phrase is that warning, not a server’s text', async () => {
    await expect(read(`my words: ${PHRASE}`)).rejects.toMatchObject({ code: 'secret' });
  });

  const LONG_REPORT = `${REPORT}\n${'kernel: a line\n'.repeat(20_000)}`;
  test.each([
    ['before a bug report', `${PHRASE}\n${LONG_REPORT}`],
    ['after it', `${LONG_REPORT}${PHRASE}`],
    ['after it in UTF-16', Buffer.from(`\ufeff${LONG_REPORT}${PHRASE}`, 'utf16le')],
    ['in a note packed with it', zipSync({ 'a.log': strToU8(REPORT), 'note.txt': strToU8(PHRASE) })],
  ])('a recovery phrase %s comes before the server’s fault, and with servers off too', async (_, content) => {
    const summary = summarize(buildCase([await read(content)]));
    expect(summary.findings.slice(0, 2).map(({ title }) => title)).toEqual([
      'The customer sent a recovery phrase',
      expect.stringContaining('Xid 48'),
    ]);
    expect(JSON.stringify(summary)).not.toContain('sausage');
    await expect(read(content, false)).rejects.toMatchObject({ code: 'secret' });
  });

  test.each([
    ['a tar', tar({ [`${'long/'.repeat(30)}report`]: REPORT })],
    ['a zip in a gzipped tar', tgz({ 'in.zip': zipSync({ 'r.gz': gzipSync(strToU8(REPORT)) }) })],
    ['UTF-16 with Windows line ends', Buffer.from(`\ufeff${REPORT.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ])('a bug report in %s gives the plain file’s findings', async (_, content) => {
    const [plain, packed] = [await read(REPORT), await read(content)];
    expect(packed.server.findings).toEqual(plain.server.findings);
    expect(packed.server.findings[0].part.serial_number).toBe(FAILING_GPU.serial);
  });

  test('a cut archive gives what came before the cut, and says so', async () => {
    const whole = tar({ 'report.log': REPORT, 'other.bin': new Uint8Array(5000).fill(1) });
    const summary = summarize(buildCase([await read(whole.subarray(0, whole.length - 4000))]));
    expect(summary.findings[0].severity).toBe('critical');
    expect(summary.server.caveats.join()).toContain('parts may be missing');
  });

  test('a case holds both families, and shows the server that was chosen', async () => {
    const sources = [
      await read(REPORT),
      await read(bugReportText('Other'), true, 'b'),
      await read(failedSend().text, true, 'c'),
    ];
    const last = summarize(buildCase(sources));
    expect(new Set(last.findings.map(({ category }) => category === 'hardware')).size).toBe(2);
    expect(last.server.name).toBe('Example Systems Other');
    const first = last.files.find(({ used }) => !used);
    expect(summarize(buildCase(sources, null, first.id)).server.name).toBe('Example Systems Rack 4U');
  });
});

test('column filters work together over all rows, and cannot find a secret', () => {
  const events = Array.from({ length: 500 }, (_, i) => ({
    timestamp: null,
    severity: i % 100 === 99 ? 'critical' : 'info',
    source: 'log',
    message: i === 0 ? 'login password=hunter22' : `Fan ${i}`,
  }));
  const result = resultOf({ events });
  const ask = (filters) => queryTable(result, { table: 'Events', filters, offset: 0, limit: 2 });
  expect(ask({ 1: 'Critical' })).toMatchObject({ all: 500, total: 5, rows: { length: 2 } });
  expect(ask({ 1: 'Critical', 2: 'FAN 49' }).rows.map((row) => row[2])).toEqual(['Fan 499']);
  expect([ask({ 2: 'login' }).total, ask({ 2: 'hunter' }).total]).toEqual([1, 0]);
});

describe('the command line', () => {
  test('names the part, and has no Ledger section', () => {
    expect(analyze(REPORT).out).toMatch(/Verdict: .*48[^]*GPUs: 2 × NVIDIA A100[^]*Drives: Not stated/);
    const json = JSON.parse(analyze(REPORT, '--json').out);
    expect(json).not.toHaveProperty('ledger');
    expect(json.findings[0]).toMatchObject({ count: 2, part: { serial_number: FAILING_GPU.serial } });
  });

  test('a report of the other family is refused by name', () => {
    expect(analyze(REPORT, '--report', 'quick-summary').errors).toContain('a Ledger log or app.json');
    expect(analyze(failedSend().text, '--report', 'parts-note').errors).toContain(
      'a server’s diagnostic file',
    );
  });

  test('a raw export opens to the same result, and none is made of a recovery phrase', () => {
    const reopened = analyze(analyze(REPORT, '--report', 'raw-export').bytes, '--json');
    expect(JSON.parse(reopened.out).server).toEqual(JSON.parse(analyze(REPORT, '--json').out).server);
    expect(analyze(`${REPORT}\n${PHRASE}`, '--report', 'raw-export')).toMatchObject({ status: 1, out: '' });
  });

  const masked = REPORT_NAMES.filter((name) => REPORTS[name].family === 'server' && name !== 'raw-export');
  test.each([[], ['--json'], ...masked.map((name) => ['--report', name])].map((args) => [args]))(
    '%j carries a hostile name as text, and no secret',
    (args) => {
      const hostile = bugReportText('=1+1 <img src=x>\u001b[2J\u202e')
        .replace('EX0001', `EX0001 ${PHRASE}`)
        .replaceAll('pid=4021', 'password=hunter22');
      const { status, out } = analyze(hostile, ...args);
      expect(status).toBe(0);
      expect(out).toContain(args[1] === 'snapshot' ? '&#60;img' : '<img src=x>');
      // eslint-disable-next-line no-control-regex
      expect(out).not.toMatch(/[\u001b\u202e]|sausage|hunter22|(?:^|[,;])"?=1/m);
    },
  );

  test.skipIf(!hasSamples).each(Object.entries(EXPECTED_SERVERS))('%s', (path, { faults, counts }) => {
    const { status, out, errors } = analyze(readSample(`servers/${path}`), '--json');
    expect([status, errors]).toEqual([0, '']);
    const { server, findings } = JSON.parse(out);
    const lists = {
      cpus: 'cpus',
      dimms_populated: 'memory',
      drives: 'storage',
      gpus: 'gpus',
      psus: 'power_supplies',
    };
    for (const [name, list] of Object.entries(lists))
      if (counts[name] !== null)
        expect(
          server.hardware[list].filter(({ present }) => present !== false),
          name,
        ).toHaveLength(counts[name]);
    for (const fault of faults) {
      const mark = fault.message_id ?? fault.serial ?? (fault.kind === 'xid' ? `Xid ${fault.code}` : null);
      if (mark) expect(JSON.stringify(findings)).toContain(mark);
    }
    // An old log entry is history; any other fault leads.
    if (faults.some(({ kind, id }) => kind !== 'lclog_critical' && id !== 188))
      expect(findings[0].severity).not.toBe('info');
  });
});
