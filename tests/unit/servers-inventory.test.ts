import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  canonicalBdf,
  leadingNumber,
  pcieGeneration,
  usable,
  worstStatus,
} from '../../core/servers/inventory/values.ts';
import { resultOf } from '../support/made-up-server.ts';

const devicesOf = (...devices) => resultOf({ devices }).hardware.devices;

describe('values', () => {
  test.each([
    ['65536 MiB', 65_536],
    [' x16', 16],
    ['-12.5 V', -12.5],
    ['0x1f', undefined],
    ['N/A', undefined],
  ])('the number that %j starts with is %s', (text, number) => {
    expect(leadingNumber(text)).toBe(number);
  });

  test.each([
    '',
    ' ',
    'n/a',
    'NA',
    'None',
    'NULL',
    'Unknown',
    '-',
    ' -- ',
    'To Be Filled By O.E.M.',
    'Default string',
    'Not Specified',
    'System Serial Number',
    'System Product Name',
    'System manufacturer',
    '0123456789',
    null,
    7,
  ])('%j is unusable', (text) => expect(usable(text)).toBeUndefined());

  test.each(['NAND', 'N/A-1', '01234567890', '0', 'System 7'])('%j is usable', (text) =>
    expect(usable(` ${text}\t`)).toBe(text),
  );

  test.each([
    ['00000000:3B:00.0', '0000:3b:00.0'],
    ['3b:00.1', '0000:3b:00.1'],
    ['PCI:0000:03:00', '0000:03:00.0'],
    ['10000:01:00.0', '10000:01:00.0'],
    ['3b:00.8', undefined],
    ['Slot 3', undefined],
  ])('the address %s is %s', (text, bdf) => expect(canonicalBdf(text)).toBe(bdf));

  test.each([
    ['Gen 4', 'Gen4'],
    ['PCIe 5.0', 'Gen5'],
    ['2.5GT/s (downgraded)', 'Gen1'],
    ['16.0 GT/s PCIe', 'Gen4'],
    [8, 'Gen3'],
    ['25 Gb/s', undefined],
    [0, undefined],
  ])('the speed %s is %s', (speed, generation) => expect(pcieGeneration(speed)).toBe(generation));

  test.each([
    ['OK', 'Warning', 'Warning'],
    ['Critical', 'Warning', 'Critical'],
    ['Unknown', 'OK', 'OK'],
    [undefined, 'Unknown', 'Unknown'],
  ])('the worst of %s and %s is %s', (a, b, worst) =>
    expect([worstStatus(a, b), worstStatus(b, a)]).toEqual([worst, worst]),
  );
});

describe('cleaning', () => {
  test('filler goes from the board, parts, volumes and FRUs, and the status Unknown stays', () => {
    const { hardware, fru } = resultOf({
      board: { manufacturer: 'System manufacturer', product_name: ' X1 ', serial_number: '0123456789' },
      devices: [
        {
          kind: 'psu',
          slot: '1',
          model: 'Default string',
          status: 'Unknown',
          wattage_w: NaN,
          details: { Revision: 'N/A' },
        },
      ],
      volumes: [{ name: 'data', raid_level: 'Unknown' }],
      fru: [{ description: 'Riser', serial_number: 'NULL' }],
    });
    expect(hardware.board).toStrictEqual({ product_name: 'X1' });
    expect(hardware.devices).toStrictEqual([{ kind: 'psu', slot: '1', status: 'Unknown' }]);
    expect([hardware.volumes, fru]).toStrictEqual([[{ name: 'data' }], [{ description: 'Riser' }]]);
  });

  test('Dell: a MAC at the end of a name becomes an address, and another ending stays', () => {
    expect(
      devicesOf(
        { kind: 'network', model: 'Intel X710 - 02:aa:00:00:00:01' },
        { kind: 'network', model: 'ConnectX - 25GbE' },
      ),
    ).toEqual([
      { kind: 'network', model: 'Intel X710', mac_addresses: ['02:AA:00:00:00:01'] },
      { kind: 'network', model: 'ConnectX - 25GbE' },
    ]);
  });

  test.each([
    ['Intel(R) Xeon(R) Gold 6130', 'Intel'],
    ['EPYC 9654', 'AMD'],
    ['Ampere Altra ARMv8', 'Ampere'],
    ['ARM Neoverse N1', 'ARM'],
    ['Pharma 9', undefined],
  ])('the maker of %s is %s', (model, maker) =>
    expect(devicesOf({ kind: 'cpu', model })[0].manufacturer).toBe(maker),
  );

  test('a stated maker stands, and only a CPU has one inferred', () => {
    const devices = devicesOf(
      { kind: 'cpu', model: 'ARM Grace', manufacturer: 'NVIDIA' },
      { kind: 'gpu', model: 'Ampere A100' },
    );
    expect(devices.map(({ manufacturer }) => manufacturer)).toEqual(['NVIDIA', undefined]);
  });

  test('an empty slot is Empty, but a missing drive keeps its fault', () => {
    const devices = devicesOf(
      { kind: 'memory', present: false, status: 'OK' },
      { kind: 'storage', present: false, status: 'Critical' },
    );
    expect(devices.map(({ status }) => status)).toEqual(['Empty', 'Critical']);
  });

  test('parts are in order of kind, then slot with 2 before 10, then address', () => {
    const devices = devicesOf(
      { kind: 'pcie', bdf: 'a0:00.0' },
      { kind: 'pcie', bdf: '9f:00.0' },
      { kind: 'pcie', bdf: '10:00.0' },
      { kind: 'memory', slot: 'A10' },
      { kind: 'memory', slot: 'A2' },
      { kind: 'cpu', slot: 'P1' },
    );
    expect(devices.map(({ slot, bdf }) => slot ?? bdf.slice(5, 7))).toEqual([
      'P1',
      'A2',
      'A10',
      '10',
      '9f',
      'a0',
    ]);
  });
});

describe('merging', () => {
  test('HPE: a drive listed twice is one, with its blanks filled and the worst status', () => {
    expect(
      devicesOf(
        { kind: 'storage', slot: '1', serial_number: 'ab1', status: 'OK', model: 'N/A' },
        {
          kind: 'storage',
          slot: 'Box 1',
          serial_number: ' AB1',
          status: 'Critical',
          error_description: 'Failed',
          model: 'SSD',
        },
      ),
    ).toEqual([
      {
        kind: 'storage',
        slot: '1',
        serial_number: 'ab1',
        status: 'Critical',
        error_description: 'Failed',
        model: 'SSD',
      },
    ]);
  });

  test('NVIDIA: a GPU wins over the PCIe record at its address, and a real model over a generic one', () => {
    const { hardware } = resultOf({
      devices: [
        { kind: 'pcie', slot: 'Slot 9', bdf: '3b:00.0', model: 'H100', link_width: 16 },
        { kind: 'gpu', slot: 'GPU1', bdf: '00000000:3B:00.0', model: 'GPU', serial_number: 'G1' },
      ],
    });
    expect(hardware.gpus).toEqual([
      { kind: 'gpu', slot: 'GPU1', bdf: '0000:3b:00.0', model: 'H100', serial_number: 'G1', link_width: 16 },
    ]);
    expect(hardware.pcie_devices).toEqual([]);
  });

  test('Dell: the ports of a NIC are one card, which keeps every address and does not mix their links', () => {
    const port = (n, more) => ({
      kind: 'network',
      serial_number: 'N1',
      bdf: `18:00.${n}`,
      mac_addresses: [`02:00:00:00:00:0${n}`],
      ...more,
    });
    expect(
      devicesOf(port(0, { link_width: 4 }), port(1, { max_link_width: 8 }), { kind: 'pcie', bdf: '18:00.1' }),
    ).toEqual([
      {
        kind: 'network',
        serial_number: 'N1',
        bdf: '0000:18:00.0',
        other_bdfs: ['0000:18:00.1'],
        link_width: 4,
        mac_addresses: ['02:00:00:00:00:00', '02:00:00:00:00:01'],
      },
    ]);
  });

  test.each([
    [
      'different serials at one address',
      { kind: 'gpu', serial_number: 'A', bdf: '3b:00.0' },
      { serial_number: 'B' },
    ],
    ['one serial in different kinds', { kind: 'memory', serial_number: 'A' }, { kind: 'storage' }],
    ['one model and slot', { kind: 'gpu', model: 'H100', slot: '1' }, {}],
    ['filler for a serial', { kind: 'psu', serial_number: 'Not Specified' }, {}],
    ['unprogrammed memory', { kind: 'memory', serial_number: '00000000' }, {}],
    ['two functions of a device', { kind: 'network', bdf: '18:00.0' }, { bdf: '18:00.1' }],
    ['two PCI domains', { kind: 'gpu', bdf: '0008:01:00.0' }, { bdf: '0009:01:00.0' }],
    ['a part and the slot that it left', { kind: 'memory', serial_number: 'A' }, { present: false }],
  ])('records stay apart with %s', (_, first, change) =>
    expect(devicesOf(first, { ...first, ...change })).toHaveLength(2),
  );

  test('no chain of addresses joins two serials, whatever the order', () => {
    const record = fc.record({
      kind: fc.constantFrom('gpu', 'network', 'pcie'),
      serial_number: fc.constantFrom('A', 'B', 'C', undefined),
      bdf: fc.constantFrom('01:00.0', '02:00.0', '03:00.0', undefined),
    });
    const serials = (devices) => devices.flatMap(({ serial_number }) => serial_number ?? []).sort();
    fc.assert(
      fc.property(fc.array(record), (records) => {
        const devices = devicesOf(...records);
        expect(serials(devices)).toEqual([...new Set(serials(records))]);
        expect(devicesOf(...records.toReversed())).toHaveLength(devices.length);
      }),
    );
  });
});

describe('firmware', () => {
  const entry = (device_name, id, version = '1.2') => ({ device_name, id, version });

  test.each([
    ['BIOS', 'Installed-159-1.8.2__BIOS.Setup.1-1'],
    ['Integrated Dell Remote Access Controller'],
    ['Lifecycle Controller', 'USC.Embedded.1:LC.Embedded.1'],
    ['System CPLD'],
    ['Adapter H755', 'RAID.SL.3-1'],
    ['BOSS-S2'],
    ['HPE Smart Array P408i-p'],
    ['iLO 6'],
    ['System ROM'],
    ['HostBMC_0'],
    ['HDM'],
    ['ME'],
  ])('%s is system level', (name, id) => {
    expect(resultOf({ firmware: [entry(name, id)] }).hardware).toMatchObject({
      firmware: [{ device_name: name }],
      other_firmware: [],
    });
  });

  test.each([
    [
      'Dell',
      'Mellanox - 02:00:00:00:00:01',
      'Installed-0-1.2__NIC.Slot.5-1',
      'network',
      'NIC.Slot.5-1-1',
      'NIC.Slot.15-1-1',
    ],
    ['Dell', 'ConnectX-6', 'InfiniBand.Slot.7-1', 'network', 'InfiniBand.Slot.7', 'NIC.Slot.7'],
    ['Dell', 'Power Supply.Slot.1', 'DCIM:INSTALLED#301_C_1#PSU.Slot.1', 'psu', 'PSU.Slot.1', 'PSU.Slot.2'],
    [
      'Dell',
      'Disk 0 on RAID Controller',
      'Disk.Bay.0:RAID.SL.3-1',
      'storage',
      'Disk.Bay.0:RAID.SL.3-1',
      'Disk.Bay.1:RAID.SL.3-1',
    ],
    ['Dell', 'A100', 'GPU.Slot.2-1', 'gpu', 'GPU.Slot.2-1', 'GPU.Slot.3-1'],
    ['Supermicro', 'GPU1 System Slot0', undefined, 'gpu', 'GPU1', 'GPU10'],
    ['Supermicro', 'NIC4 System Slot0 AOC-STG', undefined, 'network', 'NIC4', 'NIC5'],
    ['Supermicro', 'Power supply 1', undefined, 'psu', 'PSU1', 'PSU2'],
    ['NVIDIA', 'Software Inventory', 'HGX_FW_GPU_SXM_1', 'gpu', 'GPU_SXM_1', 'GPU_SXM_2'],
    ['NVIDIA', 'HGX_FW_GPU_SXM_1', undefined, 'gpu', 'GPU_SXM_1', 'GPU_SXM_2'],
  ])('%s: %s (%s) goes on its device alone', (_, name, id, kind, slot, neighbour) => {
    const { hardware } = resultOf({
      firmware: [entry(name, id)],
      devices: [
        { kind, slot },
        { kind, slot: neighbour },
      ],
    });
    expect(hardware.devices.filter(({ firmware }) => firmware)).toEqual([{ kind, slot, firmware: '1.2' }]);
    expect([hardware.firmware, hardware.other_firmware]).toEqual([[], []]);
  });

  test.each([
    ['Backplane CPLD', 'RAID.Backplane.Firmware.1'],
    ['GPU3 VBIOS'],
    ['TPM'],
    ['HGX_FW_ERoT_BMC_0'],
    ['Dell 64 Bit uEFI Diagnostics'],
    ['Dell iDRAC Service Module'],
  ])('%s has no device, and is kept apart', (name, id) => {
    expect(resultOf({ firmware: [entry(name, id)] }).hardware).toMatchObject({
      firmware: [],
      other_firmware: [{ device_name: name }],
    });
  });

  test('a side chip is not the GPU’s firmware, and an entry with no name of its own takes its id', () => {
    const { hardware } = resultOf({
      firmware: [
        entry('Software Inventory', 'HGX_InfoROM_GPU_1', 'G5'),
        entry('Software Inventory', 'HGX_FW_BMC_0'),
        entry('BIOS Backup', 'b', 'Not Present'),
      ],
      devices: [{ kind: 'gpu', slot: 'GPU_1' }],
    });
    expect(hardware.gpus).toEqual([
      { kind: 'gpu', slot: 'GPU_1', details: { 'Firmware of HGX_InfoROM_GPU_1': 'G5' } },
    ]);
    expect(hardware.firmware.map(({ device_name }) => device_name)).toEqual(['HGX_FW_BMC_0']);
  });

  test('a list counted from zero is not laid on parts counted from one', () => {
    const { hardware } = resultOf({
      firmware: [entry('PSU_0'), entry('PSU_1')],
      devices: [
        { kind: 'psu', slot: 'PSU1' },
        { kind: 'psu', slot: 'PSU2' },
      ],
    });
    expect(hardware.devices.filter(({ firmware }) => firmware)).toEqual([]);
    expect(hardware.other_firmware).toHaveLength(2);
  });
});
