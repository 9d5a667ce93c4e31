export type ModelId = 'blue' | 'nanoS' | 'nanoX' | 'nanoSP' | 'stax' | 'europa' | 'apex';

interface Model {
  id: ModelId;
  name: string;
  /** The upper half of its target ids. */
  targets: readonly number[];
  /** Its id in the Device Management Kit, where that differs. */
  kitId?: string;
}

const MODELS: readonly Model[] = [
  { id: 'blue', name: 'Blue', targets: [0x3100, 0x3101] },
  { id: 'nanoS', name: 'Nano S', targets: [0x3110] },
  { id: 'nanoX', name: 'Nano X', targets: [0x3300] },
  { id: 'nanoSP', name: 'Nano S Plus', targets: [0x3310] },
  { id: 'stax', name: 'Stax', targets: [0x3320] },
  { id: 'europa', name: 'Flex', targets: [0x3330], kitId: 'flex' },
  { id: 'apex', name: 'Nano Gen5', targets: [0x3340], kitId: 'apexp' },
];

export function modelFromId(value: unknown): ModelId | null {
  if (typeof value !== 'string') return null;
  return MODELS.find(({ id, kitId }) => id === value || kitId === value)?.id ?? null;
}

export function modelFromTargetId(targetId: number | null): ModelId | null {
  if (targetId === null) return null;
  return MODELS.find(({ targets }) => targets.includes(targetId >>> 16))?.id ?? null;
}

export function modelName(id: ModelId | null): string | null {
  return MODELS.find((model) => model.id === id)?.name ?? null;
}
