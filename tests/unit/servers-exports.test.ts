import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Validator } from '@cfworker/json-schema';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readAnySource } from '../../core/case/read-any.ts';
import { Budget } from '../../core/intake/budget.ts';
import { diagnoseServer } from '../../core/servers/diagnosis/diagnose.ts';
import { exportName } from '../../core/servers/exports/file-name.ts';
import { rawExportZip } from '../../core/servers/exports/raw.ts';
import { toReanimator } from '../../core/servers/exports/reanimator.ts';
import { serialsCsv } from '../../core/servers/exports/serials.ts';
import { readServerFile } from '../../core/servers/read.ts';
import { resultOf, WHOLE_SERVER } from '../support/made-up-server.ts';
import { readSample } from '../support/samples.ts';
import { EXPECTED_SERVERS, serverOf, tgz } from '../support/servers.ts';
import schema from '../vectors/reanimator.schema.json';

const NOW = Date.UTC(2026, 0, 2);
const validator = new Validator(schema, '2020-12', false);
const errorsIn = (snapshot) => validator.validate(snapshot).errors;
const serverWith = (fields, filename) => resultOf({ ...WHOLE_SERVER, ...fields }, filename);
const exported = (fields, filename) => toReanimator(serverWith(fields, filename), NOW);
const read = (name, content) =>
  readServerFile({ name, bytes: typeof content === 'string' ? strToU8(content) : content }, async () => []);
const reopened = (document) => serverOf('saved.json', JSON.stringify(document));

describe('Reanimator export', () => {
  test('has each part under the receiver’s names, and nothing else', () => {
    const { snapshot } = exported({});
    expect(snapshot).toStrictEqual({
      filename: 'bundle.tar.gz',
      source_type: 'logfile',
      collected_at: WHOLE_SERVER.collected_at,
      hardware: {
        board: { manufacturer: 'Example', product_name: 'Rack 2U', serial_number: 'BOARD1' },
        firmware: [{ device_name: 'BIOS', version: '2.1' }],
        cpus: [
          {
            socket: 1,
            model: 'AMD EPYC 7543',
            manufacturer: 'AMD',
            cores: 32,
            frequency_mhz: 2795,
            status: 'OK',
          },
        ],
        memory: [
          {
            slot: 'A1',
            present: true,
            serial_number: 'DIMM1',
            size_mb: 1536,
            status: 'Warning',
            error_description: 'Errors',
          },
          { slot: 'A2', present: false, status: 'Empty' },
        ],
        storage: [
          {
            slot: 'Bay 1',
            present: true,
            model: 'Disk "Pro"; 2.5',
            serial_number: 'DISK1',
            size_gb: 960,
            status: 'Unknown',
          },
        ],
        pcie_devices: [
          {
            slot: 'GPU1',
            bdf: '0000:3b:00.0',
            vendor_id: 0x10de,
            device_id: 0x2330,
            device_class: 'DisplayController',
            serial_number: 'BOARD1-PCIE-GPU1',
            status: 'Unknown',
          },
          {
            slot: 'NIC1',
            model: 'Fast NIC',
            device_class: 'NetworkController',
            serial_number: 'NIC1',
            status: 'Unknown',
          },
        ],
        power_supplies: [
          {
            slot: 'PSU1',
            present: true,
            vendor: 'Volt',
            serial_number: 'PSU1',
            input_voltage: 229.5,
            status: 'Unknown',
          },
        ],
      },
    });
    expect(errorsIn(snapshot)).toEqual([]);
    expect(errorsIn({ ...snapshot, extra: 1 })).not.toEqual([]);
  });

  test('is refused without a board serial', () => {
    expect(exported({ board: { serial_number: 'NULL' } })).toEqual({
      refusal: expect.stringContaining('serial number'),
    });
  });

  test('says what it left out, and when the time is its own', () => {
    const devices = [
      { kind: 'memory', slot: 'A1' },
      { kind: 'storage', slot: '1' },
      { kind: 'storage', slot: '2' },
      { kind: 'network', slot: 'OCP', present: false },
      { kind: 'psu', slot: 'P1' },
      { kind: 'psu', slot: 'P2', serial_number: 'S', present: false },
    ];
    const { snapshot, dropped } = exported({ devices, collected_at: null });
    expect(Object.keys(snapshot.hardware)).toEqual(['board', 'firmware']);
    expect(snapshot.collected_at).toBe('2026-01-02T00:00:00.000Z');
    expect(dropped).toEqual([
      'The source does not say when it was collected, so the time of this export is given.',
      'Left out 1 memory module (no serial number): A1.',
      'Left out 2 drives (no serial number): 1 and 2.',
      'Left out 1 power supply (no serial number): P1.',
      'Left out 1 network adapter (not fitted): OCP.',
      'Left out 1 power supply (not fitted): P2.',
      'Left out 1 firmware version (not system level): TPM.',
    ]);
  });

  test.each([
    ['redfish://root:hunter2@bmc.example', 'bmc.example'],
    ['ipmi://10.0.0.5/', '10.0.0.5'],
    ['bmc.example.zip', undefined],
  ])('takes the host of %s to be %s', (filename, host) => {
    const { snapshot } = exported({}, filename);
    expect(snapshot.target_host).toBe(host);
    expect(JSON.stringify(snapshot)).not.toContain('hunter2');
  });

  test('passes the schema for any inventory, with no socket or stand-in serial twice', () => {
    const text = fc.constantFrom('', 'N/A', 'Slot 1', 'Slot 2', '\0');
    const number = fc.oneof(fc.double(), fc.integer({ min: -1, max: 2 }));
    const device = fc.record(
      {
        kind: fc.constantFrom('cpu', 'memory', 'storage', 'gpu', 'network', 'pcie', 'psu'),
        status: fc.constantFrom('OK', 'Critical', 'Empty'),
        present: fc.boolean(),
        ...{ slot: text, model: text, serial_number: text },
        ...{
          socket: number,
          cores: number,
          size_gb: number,
          size_mb: number,
          vendor_id: number,
          input_voltage: number,
        },
      },
      { requiredKeys: ['kind'] },
    );
    fc.assert(
      fc.property(fc.array(device, { minLength: 8 }), (devices) => {
        const { snapshot } = exported({ devices, protocol: 'telnet' });
        const { cpus = [], pcie_devices = [], storage = [] } = snapshot.hardware;
        const standIns = pcie_devices.filter(({ serial_number }) => serial_number.includes('-PCIE-'));
        const keys = [
          ...cpus.map(({ socket }) => socket),
          ...standIns.map(({ serial_number }) => serial_number),
        ];
        expect(errorsIn(snapshot)).toEqual([]);
        expect(new Set(keys).size).toBe(keys.length);
        expect([...cpus, ...pcie_devices, ...storage].map(({ status }) => status)).not.toContain('Empty');
      }),
    );
  });
});

describe('serials as CSV', () => {
  test('with semicolons, a decimal comma and the day first', () => {
    expect([...serialsCsv(serverWith({}), 'comma')]).toEqual([
      '\ufeffComponent;Slot;Serial number;Manufacturer;Model;Part number;Size (GB);Firmware;Status;Collected (UTC)\r\n',
      'System;;BOARD1;Example;Rack 2U;;;;;05.03.2025 04:30:00\r\n',
      'Service tag;;TAG1;Example;Rack 2U;;;;;05.03.2025 04:30:00\r\n',
      'Memory;A1;DIMM1;;;;1,5;;Warning;05.03.2025 04:30:00\r\n',
      'Drive;Bay 1;DISK1;;"Disk ""Pro""; 2.5";;960,2;;;05.03.2025 04:30:00\r\n',
      'Network adapter;NIC1;NIC1;;Fast NIC;;;;;05.03.2025 04:30:00\r\n',
      'Power supply;PSU1;PSU1;Volt;;;;;;05.03.2025 04:30:00\r\n',
    ]);
  });

  test('a formula stays text', () => {
    const [, line] = serialsCsv(resultOf({ devices: [{ kind: 'psu', serial_number: '=1+1' }] }), 'point');
    expect(line).toBe("Power supply,,'=1+1,,,,,,,\r\n");
  });
});

describe('file names', () => {
  test.each([
    [{}, 'a.zip', '2025-03-04 (Rack 2U) - BOARD1.csv'],
    [{ collected_at: null, board: { serial_number: 'S1' } }, 'a.zip', '2026-01-02 - S1.csv'],
    [
      { board: { product_name: '../a:b*?', serial_number: 'x\\y\u202e.' } },
      'a.zip',
      '2025-03-04 (_a_b_) - x_y.csv',
    ],
    [{ board: {} }, 'logs/report.log.gz', 'report.csv'],
    [{ board: {} }, 'NUL.txt', '_NUL.csv'],
    [{ board: {} }, '...', 'server.csv'],
  ])('%j from %s is %s', (fields, filename, name) =>
    expect(exportName(serverWith(fields, filename), 'csv', NOW)).toBe(name),
  );

  test.each(['x', '服'])('a long run of %s fits in 255 bytes', (letter) => {
    const board = { product_name: letter.repeat(500), serial_number: letter.repeat(500) };
    expect(Buffer.byteLength(exportName(serverWith({ board }), 'reanimator.json'))).toBeLessThan(245);
  });
});

describe('raw export', () => {
  const source = { name: 'snapshot.tar.gz', bytes: tgz({ 'a.json': JSON.stringify(exported({}).snapshot) }) };
  const rawJson = async () =>
    strFromU8(unzipSync(rawExportZip(source, await read(source.name, source.bytes)))['raw_export.json']);

  test('reopens from the source, not from the fields saved beside it', async () => {
    const result = await read(source.name, source.bytes);
    const zip = rawExportZip(source, { ...result, hardware: resultOf({}).hardware });
    const members = unzipSync(zip);
    expect(Object.keys(members)).toEqual(['raw_export.json', 'collect.log', 'parser_fields.json']);
    expect(await read('export.zip', zip)).toEqual(result);
    expect(await read('renamed.txt', members['raw_export.json'])).toEqual(result);
  });

  test('of an export is not wrapped once more', async () => {
    const bytes = rawExportZip(source, await read(source.name, source.bytes));
    const { server } = await readAnySource('', { name: 'export.zip', bytes }, new Budget(), {
      isOn: async () => true,
      loadPciIds: async () => [],
    });
    const again = unzipSync(rawExportZip(server.source, server.result));
    expect(strFromU8(again['raw_export.json'])).toBe(await rawJson());
  });

  const phrase = 'legal winner thank year wave sausage worth useful legal winner thank yellow';
  test.each([
    ['its text', 'tree.json', strToU8(JSON.stringify({ AssetTag: phrase }))],
    ['its name', `${phrase}.json`, strToU8('{}')],
    ['a member’s name', 'bundle.tgz', tgz({ [`${phrase}.txt`]: 'Hello' })],
  ])('is never made of a source with a recovery phrase in %s', (_, name, bytes) => {
    expect(() => rawExportZip({ name, bytes }, serverWith({}))).toThrow('holds a recovery phrase');
  });

  test('has a readable log with the power decisions, and no password', () => {
    const zip = rawExportZip(source, serverWith({}), [
      'The host is off: powering it on.',
      'password=hunter2',
    ]);
    expect(strFromU8(unzipSync(zip)['collect.log'])).toContain(
      'The host is off: powering it on.\npassword=[hidden]\n',
    );
  });

  test('of version 1 still opens', async () => {
    const result = await read(
      'old.zip',
      readFileSync(join(import.meta.dirname, '../fixtures/raw-export-v1.zip')),
    );
    expect(result).toMatchObject({
      filename: 'made-up.json',
      hardware: { board: { serial_number: 'BOARD1' } },
    });
    expect(result.hardware.devices).toHaveLength(7);
  });

  test.each([
    ['newer-version', (text) => text.replace('"version":1', '"version":2')],
    ['damaged', (text) => text.slice(0, -20)],
    ['damaged', (text) => text.replace('_base64":"', '_base64":"!')],
    ['damaged', (text) => text.replace('original_base64', 'other')],
  ])('is refused as %s', async (code, change) => {
    await expect(read('raw_export.json', change(await rawJson()))).rejects.toMatchObject({ code });
  });
});

describe('saved files', () => {
  test('a Reanimator snapshot is kept as given, and exports the same again', () => {
    const { snapshot } = exported({});
    const given = { ...snapshot, extra: { serial: 'N/A' } };
    const result = reopened(given);
    expect(result.parser.id).toBe('reanimator');
    expect(result.raw_payloads.reanimator).toEqual(given);
    expect(result.hardware.gpus).toMatchObject([{ slot: 'GPU1' }]);
    expect(result.hardware.gpus[0].serial_number).toBeUndefined();
    expect(toReanimator(result).snapshot).toEqual({ ...snapshot, filename: 'saved.json' });
  });

  test('its sensors are read as a best effort, and a time that cannot be read is reported', () => {
    const sensors = { fans: [{ name: 'Fan 1', rpm: 0, status: 'CRITICAL' }] };
    expect(reopened({ collected_at: 'soon', hardware: { board: {}, sensors } })).toMatchObject({
      collected_at: null,
      problems: [{ where: 'collected_at' }],
      parser: { best_effort: true },
      sensors: [{ name: 'Fan 1', type: 'fan', value: 0, unit: 'RPM', status: 'Critical' }],
    });
  });

  test('a saved result loads as it is', () => {
    const events = ['first', 'second'].map((message) => ({
      timestamp: null,
      severity: 'info',
      source: 'log',
      message,
    }));
    const result = serverWith({ events, listed_kinds: ['psu'], facts: { Driver: '1' } }, 'saved.json');
    expect(reopened(result)).toEqual({
      ...result,
      parser: expect.objectContaining({ id: 'saved', best_effort: false }),
    });
  });

  test('so does the JSON of a case', () => {
    const server = serverWith({});
    expect(reopened({ schemaVersion: 1, findings: [], server }).hardware).toEqual(server.hardware);
  });

  test('wrong types are left out and counted, and no list is then called whole', () => {
    const result = reopened({
      source_type: 'archive',
      events: 'many',
      listed_kinds: ['psu'],
      symptoms: [{ kind: 'machine-check', status: 'zz', bank: '1', part: {}, evidence: [], count: 1 }],
      hardware: {
        board: { serial_number: 7 },
        devices: [null, { kind: 'toaster' }, { kind: 'psu', slot: {}, status: 'Fine', extra: 1 }],
      },
    });
    expect(result).toMatchObject({ listed_kinds: [], events: [], symptoms: [] });
    expect(result.hardware.devices).toStrictEqual([{ kind: 'psu', status: 'Unknown' }]);
    expect(result.problems.map(({ where }) => where)).toEqual(['hardware.devices', 'events', 'symptoms']);
  });

  test('a cut file says so', () => {
    expect(serverOf('cut.json', JSON.stringify(exported({}).snapshot).slice(0, 300)).problems).toMatchObject([
      { message: expect.stringContaining('cut off') },
    ]);
  });

  test.each([
    { data: { hardware: { board: {} } } },
    { hardware: { model: 'nanoX' } },
    [{ collected_at: 1, hardware: { board: {} } }],
  ])('%j is not taken for one', (document) => {
    expect(['saved', 'reanimator']).not.toContain(reopened(document)?.parser.id);
  });
});

test.each(Object.keys(EXPECTED_SERVERS))('%s exports and reopens', async (path) => {
  const source = { name: path.split('/').at(-1), bytes: readSample(`servers/${path}`) };
  const result = await read(source.name, source.bytes);
  const { snapshot, refusal } = toReanimator(result, NOW);
  const { board, baseboard } = EXPECTED_SERVERS[path];
  if (board.serial ?? baseboard) expect(errorsIn(snapshot)).toEqual([]);
  else expect(refusal).toContain('serial number');

  const again = await read('export.zip', rawExportZip(source, result));
  expect(JSON.stringify(again) === JSON.stringify(result)).toBe(true);

  const saved = reopened({ ...result, raw_payloads: {} });
  for (const key of ['hardware', 'events', 'sensors', 'fru', 'symptoms', 'facts', 'problems'])
    expect(saved[key], key).toEqual(result[key]);
  // A finding's words may name the format, which is now a saved result.
  const verdicts = (server) =>
    diagnoseServer(server).map(({ id, severity, part, action }) => ({ id, severity, part, action }));
  expect(verdicts(saved)).toEqual(verdicts(result));
});
