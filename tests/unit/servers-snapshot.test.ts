import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { snapshotHtml, snapshotView } from '../../core/servers/exports/snapshot.ts';

describe('snapshot viewer', () => {
  const text = (text, tone = null) => ({ kind: 'text', text, tone });
  const tableOf = (cpus) => snapshotView({ hardware: { cpus } }).sections[0].tables[0].table;

  test('orders the header, the sections and the sensors, with the unknown last', () => {
    const view = snapshotView({
      notes: ['a'],
      protocol: 'redfish',
      filename: 'f',
      target_host: 'h',
      hardware: {
        zebra: 1,
        sensors: { odd: [], other: [], fans: [] },
        memory: [],
        board: { product_name: 'R1' },
      },
    });
    expect(view).toMatchObject({
      title: 'R1',
      header: [{ label: 'Host', text: 'h' }, { label: 'Protocol' }],
      metadata: [{ label: 'filename', text: 'f' }],
    });
    expect(view.sections.map(({ title }) => title)).toEqual(['Board', 'Memory', 'Sensors', 'zebra', 'notes']);
    expect(view.sections[2].tables.map(({ title }) => title)).toEqual(['Fans', 'Other', 'odd']);
  });

  test('uses the union of keys, known first, and colours only a status that it knows', () => {
    expect(
      tableOf([
        { constructor: 'OK', status: 'critical' },
        { status: 'Melted', slot: null },
      ]),
    ).toEqual({
      kind: 'rows',
      columns: ['slot', 'status', 'constructor'],
      rows: [
        [text(''), text('critical', 'critical'), text('OK')],
        [text('null'), text('Melted'), text('')],
      ],
    });
  });

  test('puts a list in one cell and folds nested values', () => {
    expect(tableOf([{ mac_addresses: ['a', 'b'], status_history: [{ status: 'OK' }] }]).rows[0]).toEqual([
      { kind: 'list', items: ['a', 'b'] },
      {
        kind: 'nested',
        summary: '1 entry',
        table: { kind: 'rows', columns: ['status'], rows: [[text('OK', 'ok')]] },
      },
    ]);
  });

  test('drops no value and no key, whatever the shape', () => {
    const key = fc.constantFrom(
      'hardware',
      'board',
      'sensors',
      'fans',
      'status',
      'protocol',
      'k1',
      'k2',
      '__proto__',
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 12, depthSize: 'medium' },
        fc.constant('leaf'),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(key, tie('value'), { maxKeys: 3 }),
      ),
    }));
    fc.assert(
      fc.property(value, (shape) => {
        let count = 0;
        const json = JSON.stringify(shape).replaceAll('leaf', () => `v${count++}v`);
        const html = snapshotHtml(JSON.parse(json));
        for (const word of json.match(/v\d+v|k\d|__proto__/g) ?? []) expect(html).toContain(word);
      }),
      { numRuns: 300 },
    );
  });

  test('rows with no keys in common do not make a table of gaps', () => {
    expect(tableOf(Array.from({ length: 2000 }, (_, i) => ({ [`k${i}`]: i }))).fields).toHaveLength(2000);
  });

  test('markup stays text, links stay in the page, and secrets are hidden', () => {
    const markup = '"><script>alert(1)</script><a href="x">';
    const record = { [markup]: [markup], status: markup, deep: { [markup]: markup }, password: 'hunter2' };
    const html = snapshotHtml({
      [markup]: markup,
      target_host: markup,
      hardware: { board: { product_name: markup }, [markup]: [record], sensors: { [markup]: record } },
    });
    expect(html).not.toMatch(/<script|hunter2|href="[^#]|src=/);
    expect(html).toContain('&#60;script&#62;');
  });
});
