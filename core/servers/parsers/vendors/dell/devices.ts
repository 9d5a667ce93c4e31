/** One device from each `DCIM_<x>View`. */
import { leadingNumber, withoutBlanks, worstStatus } from '../../../inventory/values.ts';
import type { Device } from '../../../model.ts';
import type { Draft } from '../../../parser.ts';
import { addDevice } from '../../draft.ts';
import { details } from '../common/fields.ts';
import { bdfOf } from '../common/pci.ts';
import { statusOf, type Instance } from './instances.ts';

export const gigabytes = (bytes: number | undefined): number | undefined => bytes && Math.round(bytes / 1e9);

function cpu({ values, shown }: Instance): Device {
  const socket = leadingNumber(values.text('FQDD')?.split('.').at(-1));
  return {
    kind: 'cpu',
    socket,
    cores: values.positive('NumberOfProcessorCores', 'NumberOfEnabledCores'),
    threads: values.positive('NumberOfEnabledThreads'),
    frequency_mhz: values.positive('CurrentClockSpeed'),
    max_frequency_mhz: values.positive('MaxClockSpeed'),
    details: details({ State: shown.text('CPUStatus'), PPIN: values.text('PPIN') }),
  };
}

function memory({ values, shown }: Instance): Device {
  return {
    kind: 'memory',
    type: shown.text('MemoryType')?.replace(/^DDR-/, 'DDR'),
    size_mb: values.positive('Size'),
    max_speed_mhz: values.positive('Speed'),
    current_speed_mhz: values.positive('CurrentOperatingSpeed'),
  };
}

function drive(instance: Instance): Device {
  const { values, shown } = instance;
  const predicted =
    values.number('PredictiveFailureState') === 1 || values.text('FailurePredicted') === 'YES';
  const state = shown.text('RaidStatus');
  const failed = state === 'Failed';
  const media = shown.text('MediaType') ?? '';
  const wear = values.number('RemainingRatedWriteEndurance');
  return {
    kind: 'storage',
    status: worstStatus(statusOf(instance), failed ? 'Critical' : predicted ? 'Warning' : undefined),
    error_description: failed ? 'RAID status: Failed' : predicted ? 'Predictive failure' : undefined,
    type: /solid|ssd/i.test(media) ? 'SSD' : /hard|hdd|magnetic/i.test(media) ? 'HDD' : undefined,
    interface: shown.text('BusProtocol', 'DeviceProtocol'),
    size_gb: gigabytes(values.positive('SizeInBytes')),
    firmware: values.text('Revision'),
    details: details({
      'RAID status': state,
      PPID: values.text('PPID'),
      // 255 stands for "not known".
      'Write endurance left (%)': wear !== undefined && wear <= 100 ? wear : undefined,
    }),
  };
}

function powerSupply(instance: Instance): Device {
  const { values } = instance;
  const state = values.text('DetailedState');
  return {
    kind: 'psu',
    present: !/^absent/i.test(state ?? ''),
    error_description: statusOf(instance) === 'OK' ? undefined : state,
    wattage_w: values.positive('TotalOutputPower'),
    input_voltage: values.number('InputVoltage'),
  };
}

/** DataBusWidth is the slot's and says nothing of the link, so it is not read. */
function card({ values }: Instance, kind: Device['kind']): Device {
  const vendor = values.hex('PCIVendorID');
  // A disabled port has no ids, and an address of zeros that is really the host bridge's.
  if (!vendor) return { kind };
  return {
    kind,
    vendor_id: vendor,
    device_id: values.hex('PCIDeviceID'),
    bdf:
      bdfOf(values.number('BusNumber'), values.number('DeviceNumber'), values.number('FunctionNumber')) ??
      bdfOf(values.hex('Bus'), values.hex('Device'), values.hex('Function')),
  };
}

function port(instance: Instance): Device {
  const mac = instance.values.text('PermanentMACAddress', 'CurrentMACAddress');
  return { ...card(instance, 'network'), mac_addresses: mac ? [mac] : undefined };
}

function video(instance: Instance): Device {
  const { values, shown } = instance;
  const health = shown.text('GPUHealth');
  return {
    ...card(instance, values.text('FQDD')?.startsWith('Video.Embedded') ? 'pcie' : 'gpu'),
    status: /critical/i.test(health ?? '')
      ? 'Critical'
      : /degraded|warning/i.test(health ?? '')
        ? 'Warning'
        : undefined,
    details: details({ UUID: values.text('GPUGUID', 'GPUUUID'), Health: health }),
  };
}

const READERS = new Map<string, (instance: Instance) => Device>([
  ['CPUView', cpu],
  ['MemoryView', memory],
  ['PhysicalDiskView', drive],
  ['PCIeSSDView', drive],
  ['PowerSupplyView', powerSupply],
  ['NICView', port],
  ['InfiniBandView', port],
  ['VideoView', video],
  ['ControllerView', (instance) => ({ ...card(instance, 'pcie'), device_class: 'StorageController' })],
  // Last, because it repeats the cards above and only fills their blanks.
  ['PCIDeviceView', (instance) => (isVideo(instance) ? video(instance) : card(instance, 'pcie'))],
]);

function isVideo({ values }: Instance): boolean {
  return /^(?:Video|GPU)\./.test(values.text('FQDD') ?? '');
}

function describe(instance: Instance, own: Device): Device {
  const { values } = instance;
  return withoutBlanks({
    slot: values.text('FQDD', 'InstanceID'),
    location: values.text('DeviceDescription'),
    present: true,
    manufacturer: values.text('Manufacturer', 'VendorName', 'DeviceCardManufacturer'),
    model: values.text('Model', 'MarketingName', 'ProductName', 'Description'),
    serial_number: values.text('SerialNumber'),
    part_number: values.text('PartNumber', 'BoardPartNumber', 'GPUPartNumber'),
    firmware: values.text('FirmwareVersion', 'FamilyVersion', 'ControllerFirmwareVersion'),
    ...withoutBlanks(own),
    status: worstStatus(statusOf(instance), own.status),
  });
}

export function readDevices(instances: readonly Instance[], draft: Draft): void {
  const bySlot = new Map<string | Instance, Device>();
  for (const [type, read] of READERS) {
    for (const instance of instances.filter((each) => each.type === type)) {
      const device = describe(instance, read(instance));
      const key = device.slot ?? instance;
      const earlier = bySlot.get(key);
      bySlot.set(key, {
        ...device,
        ...earlier,
        ...withoutBlanks({ status: worstStatus(earlier?.status, device.status) }),
      });
    }
  }
  for (const device of bySlot.values()) addDevice(draft, device);
}
