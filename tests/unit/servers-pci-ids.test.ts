import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { loadPciIds } from '../../cli/pci-ids.ts';
import { looksLikePciIds, needsPciNames, withPciNames } from '../../core/servers/inventory/pci-names.ts';
import { resultOf } from '../support/made-up-server.ts';

describe('pci.ids', () => {
  const LIST =
    '# Made up\nabcd  Acme\n# note\n\t0001  Rocket\n\t\t0002 0002  Subsystem\n\t0003  Anvil\nabce  Other\n\t0002  Not Acme’s\n';
  const named = (device, lists = [LIST]) =>
    withPciNames(resultOf({ devices: [{ kind: 'pcie', ...device }] }), lists).hardware.pcie_devices[0];
  const folder = mkdtempSync(join(tmpdir(), 'logside-pci-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each([undefined, 'PCIe Device', 'Network Adapter', 'Device 0001', '0x0001'])(
    'the model %s is resolved',
    (model) => {
      expect(named({ model, vendor_id: 0xabcd, device_id: 1 })).toMatchObject({
        manufacturer: 'Acme',
        model: 'Rocket',
      });
    },
  );

  test('ids that are only in the names are used', () => {
    expect(named({ manufacturer: '0xABCD', model: '0x0003' })).toMatchObject({
      manufacturer: 'Acme',
      model: 'Anvil',
    });
  });

  test.each(['Rocket Mk 2', 'A100', 'E810'])('the real model %s stays', (model) => {
    const device = { kind: 'gpu', manufacturer: 'Maker', model, vendor_id: 0xabcd, device_id: 1 };
    expect(needsPciNames(resultOf({ devices: [device] }))).toBe(false);
    expect(named({ ...device, kind: 'pcie' })).toMatchObject({ manufacturer: 'Maker', model });
  });

  test('a subsystem’s or another vendor’s id names nothing', () => {
    expect(named({ vendor_id: 0xabcd, device_id: 2 }).model).toBeUndefined();
  });

  test('no list is needed for placeholder ids or a memory maker’s code', () => {
    const devices = [
      { kind: 'gpu', vendor_id: 0, device_id: 0 },
      { kind: 'memory', manufacturer: '80CE' },
    ];
    expect(needsPciNames(resultOf({ devices }))).toBe(false);
    expect(needsPciNames(resultOf({ devices: [{ kind: 'gpu', vendor_id: 1 }] }))).toBe(true);
  });

  test('the user’s list, plain or gzipped, wins name by name over the bundled one', async () => {
    const own = '10de  Our NVIDIA\r\n\t2901  Newer GPU\r\n';
    writeFileSync(join(folder, 'plain'), own);
    writeFileSync(join(folder, 'packed'), gzipSync(own));
    vi.stubEnv('LOGSIDE_PCI_IDS', join(folder, 'packed'));
    const fromEnvironment = await loadPciIds();
    vi.unstubAllEnvs();
    expect(await loadPciIds(join(folder, 'plain'))).toEqual(fromEnvironment);
    expect(named({ vendor_id: 0x10de, device_id: 0x2901 }, fromEnvironment).model).toBe('Newer GPU');
    expect(named({ vendor_id: 0x10de, device_id: 0x2330 }, fromEnvironment)).toMatchObject({
      manufacturer: 'Our NVIDIA',
      model: expect.stringContaining('H100'),
    });
  });

  test('a list that is missing or something else is refused', async () => {
    writeFileSync(join(folder, 'notes'), '2024  was a year\n');
    await expect(loadPciIds(join(folder, 'notes'))).rejects.toThrow('not in the format of pci.ids');
    await expect(loadPciIds(join(folder, 'nothing'))).rejects.toThrow('no such file');
    expect(looksLikePciIds(LIST)).toBe(true);
  });
});
