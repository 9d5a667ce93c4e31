/** Intel's autonomous crash dump, as a Supermicro controller saves it. */
import { asObject, isObject, type JsonObject } from '../../../values.ts';
import type { Archive, Member } from '../../archive.ts';
import { machineCheck } from '../../diagnosis/machine-check-status.ts';
import { withoutBlanks } from '../../inventory/values.ts';
import type { ServerEvent, Symptom } from '../../model.ts';
import type { Draft, Parser } from '../../parser.ts';
import { addDevice } from '../draft.ts';
import { addFirmware, jsonOf, partial } from './common/bundle.ts';
import { details, Fields } from './common/fields.ts';
import { eachObject } from './common/json.ts';
import { readTime } from './common/time.ts';

const SOURCE = 'Crash dump';
/** All ones is what a register that did not answer reads as. */
const REGISTER = /^0x(?!f{16})[0-9a-f]{1,16}$/i;

type Time = Pick<ServerEvent, 'timestamp' | 'time_text'>;

/** Unconfirmed: the name `CDump.txt`, so it is known by content. */
function isDump({ head }: Member): boolean {
  return (
    /^\s*\{/.test(head) && /"crash_data"\s*:\s*\{/.test(head) && /"(?:METADATA|PROCESSORS)"\s*:/.test(head)
  );
}

function cpusOf(section: unknown): [slot: string, cpu: JsonObject][] {
  return Object.entries(asObject(section)).flatMap(([key, cpu]) =>
    /^cpu\d{1,3}$/i.test(key) && isObject(cpu) ? [[key.toUpperCase(), cpu] as const] : [],
  );
}

function readInventory(dump: JsonObject, draft: Draft): void {
  const metadata = Fields.of(dump.METADATA);
  addFirmware(draft, 'BMC', metadata.text('bmc_fw_ver'));
  addFirmware(draft, 'BIOS', metadata.text('bios_id'));
  addFirmware(draft, 'Intel Management Engine', metadata.text('me_fw_ver'));
  Object.assign(
    draft.facts,
    details({ Trigger: metadata.text('trigger_type'), Platform: metadata.text('platform_name') }),
  );
  for (const [slot, cpu] of new Map([...cpusOf(dump.PROCESSORS), ...cpusOf(dump.METADATA)])) {
    const fields = new Fields(
      Object.entries(cpu).filter(
        ([, value]) => typeof value === 'string' && REGISTER.test(value) && Number(value) > 0,
      ),
    );
    addDevice(draft, {
      kind: 'cpu',
      slot,
      socket: Number(slot.slice(3)),
      present: true,
      manufacturer: 'Intel',
      cores: fields.hex('core_count', 'cores_per_cpu'),
      firmware: fields.text('ucode_patch_ver'),
      details: details({ CPUID: fields.text('cpuid'), PPIN: fields.text('ppin') }),
    });
  }
}

/** Threads share banks, so one status in one bank of a processor is one error, however often it is listed. */
function readMachineChecks(slot: string, cpu: JsonObject, time: Time, draft: Draft): void {
  const seen = new Set<string>();
  eachObject(cpu, (registers, path) => {
    if (!/^MCA/i.test(path[0] ?? '')) return;
    for (const [name, status] of Object.entries(registers)) {
      if (!/_status$/i.test(name) || typeof status !== 'string' || !REGISTER.test(status)) continue;
      const check = machineCheck(status);
      const bank = name.slice(0, -'_status'.length).toUpperCase();
      if (!check || seen.has(bank + status)) continue;
      seen.add(bank + status);
      const message = `${check.uncorrected ? 'Uncorrected' : 'Corrected'} machine check on ${slot}: ${[...path, name].join('.')} = ${status}`;
      const severity = check.uncorrected ? 'critical' : 'warning';
      draft.events.push({ ...time, severity, source: SOURCE, message, code: 'MCA', component: slot });
      const symptom: Symptom = {
        kind: 'machine-check',
        status,
        bank,
        part: { kind: 'cpu', slot },
        evidence: [message],
        count: 1,
        last_time: time.timestamp,
      };
      draft.symptoms.push(symptom);
    }
  });
}

function parse(archive: Archive, draft: Draft): void {
  draft.best_effort = true;
  const dumps = archive.members.filter(isDump).map((member) => {
    const dump = asObject(asObject(jsonOf(member, draft)).crash_data);
    const metadata = Fields.of(dump.METADATA);
    return {
      member,
      dump,
      trigger: metadata.text('trigger_type'),
      time: readTime(metadata.text('timestamp'), draft),
    };
  });
  dumps.sort((a, b) => (b.time.timestamp ?? '').localeCompare(a.time.timestamp ?? ''));
  readInventory(dumps[0]?.dump ?? {}, draft);
  draft.collected_at = dumps[0]?.time.timestamp ?? null;
  for (const { member, dump, trigger, time } of dumps) {
    const crashed = /err|timeout|trip/i.test(trigger ?? '');
    const message = `A crash dump was collected${trigger ? ` (trigger: ${trigger})` : ''}.`;
    draft.events.push(
      withoutBlanks({
        ...time,
        severity: crashed ? 'warning' : 'info',
        source: SOURCE,
        message,
        code: trigger,
      }),
    );
    const cpus = cpusOf(dump.PROCESSORS);
    if (cpus.length === 0)
      partial(draft, 'The dump holds no processor registers, so machine checks are not known.', member);
    for (const [slot, cpu] of cpus) readMachineChecks(slot, cpu, time, draft);
  }
}

function score(archive: Archive): number {
  const dump = archive.members.find(isDump);
  return !dump ? 0 : dump.head.includes('bmc_fw_ver') ? 80 : 60;
}

export const supermicro: Parser = {
  id: 'supermicro',
  version: 1,
  title: 'Supermicro crash dump',
  score,
  parse,
};
