/**
 * Devices from the controller's JSON. The lower-case names are those of its web API, which component.log copies.
 * Unconfirmed: the others, which are for asset.json.
 */
import { worstStatus, withoutBlanks } from '../../../inventory/values.ts';
import type { Device, DeviceKind } from '../../../model.ts';
import type { Draft } from '../../../parser.ts';
import { addDevice } from '../../draft.ts';
import { addFirmware } from '../common/bundle.ts';
import { details, Fields, gigabytesIn } from '../common/fields.ts';
import { eachObject } from '../common/json.ts';
import { bdfOf, kindOfCard } from '../common/pci.ts';
import { health, statusFromWords } from '../common/status.ts';

const words = (text: string | undefined): string | undefined =>
  /[a-z]/i.test(text ?? '') ? text : undefined;
const numbered = (prefix: string, id: string | undefined): string | undefined =>
  id && (words(id) ?? prefix + id);

function identity(fields: Fields): Partial<Device> {
  const present = fields.text('present', 'proc_status', 'mem_mod_status');
  return {
    present: !/^(?:0|false|no|absent)$/i.test(present ?? ''),
    // What a numeric status means differs between firmware.
    ...health(words(fields.text('health', 'status'))),
    manufacturer: words(
      fields.text(
        'proc_vendor',
        'mem_mod_vendor',
        'vendor_name',
        'ProcessorManufacturer',
        'Manufacturer',
        'vendor',
        'vendor_id',
      ),
    ),
    model: fields.text('proc_name', 'ProcessorName', 'model', 'ModelName', 'device_name'),
    serial_number: fields.text('mem_mod_serial_num', 'serial_num', 'SerialNumber', 'proc_SN', 'SN'),
    part_number: fields.text('mem_mod_part_num', 'part_num', 'PartNumber'),
    // Some power supplies give their version as raw bytes.
    firmware: fields.text('fw_ver', 'FirmwareVersion', 'firmware', 'MicroCodeVer')?.replace(/\p{Cc}/gu, ''),
  };
}

function cpu(fields: Fields): Device {
  return {
    kind: 'cpu',
    slot: numbered('CPU', fields.text('proc_socket', 'proc_id')),
    socket: fields.number('proc_id'),
    cores: fields.positive('proc_core_count', 'Core', 'Cores'),
    threads: fields.positive('proc_thread_count', 'ThreadCount'),
    frequency_mhz: fields.positive('proc_speed', 'CurrentSpeed'),
    details: details({ PPIN: fields.text('ppin') }),
  };
}

function memory(fields: Fields): Device {
  const size = fields.positive('mem_mod_size', 'PhysicalSize', 'Size');
  return {
    kind: 'memory',
    slot: fields.text('mem_device_locator', 'mem_mod_slot', 'DeviceLocator', 'Slot'),
    present: fields.number('mem_mod_size') === 0 && !fields.text('mem_mod_serial_num') ? false : undefined,
    type: words(fields.text('mem_mod_type', 'MemoryType')),
    // Gigabytes, unless no module could be that large.
    size_mb: size && (size < 1024 ? size * 1024 : size),
    max_speed_mhz: fields.positive('mem_mod_max_frequency', 'mem_mod_frequency', 'MaxSpeed'),
    current_speed_mhz: fields.positive('mem_mod_current_frequency', 'mem_mod_cur_frequency', 'CurrentSpeed'),
  };
}

function powerSupply(fields: Fields): Device {
  return {
    kind: 'psu',
    slot: numbered('PSU', fields.text('id', 'Slot')),
    wattage_w: fields.positive('rated_power', 'ps_out_power_max'),
    input_power_w: fields.number('ps_in_power'),
    output_power_w: fields.number('ps_out_power'),
    input_voltage: fields.number('ps_in_volt'),
  };
}

function drive(fields: Fields): Device {
  return {
    kind: 'storage',
    slot: numbered('Drive ', fields.text('LocationString', 'slot', 'id', 'location')),
    size_gb: gigabytesIn(fields.text('capacity')) ?? fields.positive('capacity'),
    type: words(fields.text('MediaType')),
  };
}

/** By PCI class code. */
const CARD_KINDS = new Map<number | undefined, DeviceKind>([
  [2, 'network'],
  [3, 'gpu'],
]);
const ASPEED = 0x1a03;

function card(fields: Fields, context: string): Device {
  const id = (name: string): number | undefined =>
    fields.number(name) ?? (fields.text(name)?.startsWith('0x') ? fields.hex(name) : undefined);
  const vendor = id('VendorId');
  const speed = fields.text('current_link_speed');
  const mac = fields.text('mac', 'mac_addr', 'MacAddress');
  const description = `${fields.text('device_name', 'model')} ${fields.text('dev_type')} ${context}`;
  return {
    kind:
      vendor === ASPEED ? 'pcie' : (CARD_KINDS.get(fields.number('ClassCode')) ?? kindOfCard(description)),
    slot: numbered('PCIe ', fields.text('pcie_slot_name', 'LocString', 'location', 'PcieSlot', 'slot')),
    vendor_id: vendor,
    device_id: id('DeviceId'),
    bdf: bdfOf(
      id('BusNumber') ?? id('bus_num'),
      id('DeviceNumber') ?? id('dev_num'),
      id('FunctionNumber') ?? id('func_num'),
    ),
    link_width: fields.positive('current_link_width', 'NegotiatedLinkWidth'),
    max_link_width: fields.positive('max_link_width'),
    link_speed: numbered('Gen', speed === '0' ? undefined : speed),
    mac_addresses: mac ? [mac] : undefined,
  };
}

/** By the title or key that a record is under. */
const READERS: readonly (readonly [RegExp, (fields: Fields, context: string) => Device])[] = [
  [/cpu|processor/i, cpu],
  [/mem|dimm/i, memory],
  [/psu|power.?suppl/i, powerSupply],
  [/hdd|disk|drive|nvme/i, drive],
  [/pcie|gpu|\bnic|adapter/i, card],
];

function addFan(fields: Fields, draft: Draft): void {
  if (fields.text('present') === '0') return;
  draft.sensors.push(
    withoutBlanks({
      name: numbered('Fan ', fields.text('fan_name', 'id')) ?? 'Fan',
      type: 'fan',
      value: fields.number('speed_rpm') ?? null,
      unit: 'RPM',
      status: statusFromWords(words(fields.text('status_str', 'status'))),
    }),
  );
}

/** Firmware and fans go straight into the draft. */
export function devicesIn(json: unknown, title: string, draft: Draft): Device[] {
  const devices: Device[] = [];
  eachObject(json, (object, path) => {
    const fields = Fields.of(object);
    const context = [title, ...path].join(' ');
    if (/version/i.test(context))
      return addFirmware(
        draft,
        fields.text('dev_name', 'DeviceName'),
        fields.text('dev_version', 'DeviceRevision', 'Version'),
      );
    if (fields.text('speed_rpm')) return addFan(fields, draft);
    const read = READERS.find(([pattern]) => pattern.test(context))?.[1];
    if (!read || /batter|backplane|common|\bports?\b/i.test(context)) return;
    const device: Device = { ...withoutBlanks(identity(fields)), ...withoutBlanks(read(fields, context)) };
    if (
      device.model ??
      device.serial_number ??
      device.bdf ??
      (device.slot && (device.size_mb || !device.present))
    )
      devices.push(device);
  });
  return devices;
}

/** The second source describes the same parts again, so it adds only those that are surely others. */
export function addDevices(first: readonly Device[], second: readonly Device[], draft: Draft): void {
  const cpus = first.filter(({ kind, present }) => kind === 'cpu' && present).values();
  const kinds = new Set(first.map(({ kind }) => kind));
  const bySerial = new Map(
    first.filter((each) => each.serial_number).map((each) => [each.serial_number, each]),
  );
  const added: Device[] = [];
  for (const device of second) {
    const same = device.kind === 'cpu' ? cpus.next().value : bySerial.get(device.serial_number);
    const faulty = device.status === 'Warning' || device.status === 'Critical';
    if (same) Object.assign(same, { ...device, ...same, status: worstStatus(same.status, device.status) });
    else if (
      !kinds.has(device.kind) ||
      faulty ||
      device.bdf ||
      (device.kind === 'storage' && device.serial_number)
    )
      added.push(device);
  }
  for (const device of [...first, ...added]) addDevice(draft, device);
}
