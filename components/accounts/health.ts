import { Ban, CircleHelp, CircleSlash2, CloudOff, Coins, KeyRound, TriangleAlert } from '@lucide/vue';
import type { Component } from 'vue';
import { hasErrors, type ListedAccount } from '../../core/live/account-list.ts';
import type { Health } from '../../core/live/portfolio.ts';
import type { Tone } from '../ui/tone.ts';

export const HEALTH_LOOK: Readonly<Record<Health, { tone: Tone; icon: Component }>> = {
  funded: { tone: 'good', icon: Coins },
  empty: { tone: 'accent', icon: CircleSlash2 },
  'no-sync': { tone: 'warning', icon: CloudOff },
  'not-checked': { tone: 'neutral', icon: CircleHelp },
};

export const MARKS: readonly {
  label: string;
  icon: Component;
  tone: Tone;
  applies: (listed: ListedAccount) => boolean;
}[] = [
  { label: 'Errors', icon: TriangleAlert, tone: 'critical', applies: hasErrors },
  { label: 'xpub', icon: KeyRound, tone: 'neutral', applies: ({ account }) => account.keyIsExtended },
  { label: 'Unsupported', icon: Ban, tone: 'neutral', applies: ({ live }) => live.status === 'unsupported' },
];
