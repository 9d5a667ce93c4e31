/** One colour for each entry type, the same in every view and every log. Red is kept for errors. */
const FIXED: ReadonlyMap<string, string> = new Map(
  Object.entries({
    error: '#e5484d',
    'network-error': '#f76b15',
    'network-down': '#ad5700',
    action: '#9ba3b4',
    analytics: '#8e6fd8',
    bridge: '#30a46c',
    network: '#3e8ef0',
    'network-success': '#7cc4f5',
    apdu: '#12a594',
    'live-dmk-logger': '#0b7f95',
    countervalues: '#d9b11c',
    hw: '#d6609f',
    other: '#6b7280',
  }),
);

const REST = [
  '#5b5bd6',
  '#8db654',
  '#a18072',
  '#c58af0',
  '#3db9cf',
  '#978365',
  '#e39ab9',
  '#4c7a3d',
  '#7d8fe8',
  '#b0489f',
  '#66c2a0',
];

export function colorOfType(type: string): string {
  let hash = 0;
  for (const char of type) hash = (hash * 31 + char.charCodeAt(0)) >>> 0;
  return FIXED.get(type) ?? REST[hash % REST.length] ?? 'gray';
}
