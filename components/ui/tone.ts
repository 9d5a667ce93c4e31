import { CircleCheck, CircleHelp, Info, OctagonAlert, TriangleAlert } from '@lucide/vue';
import type { Component } from 'vue';
import type { Finding } from '../../core/finding.ts';

export type Tone = 'neutral' | 'accent' | 'critical' | 'warning' | 'good';

export function lookOf({ kind, severity, standing }: Pick<Finding, 'kind' | 'severity' | 'standing'>): {
  tone: Tone;
  icon: Component;
} {
  if (severity === 'critical') return { tone: 'critical', icon: OctagonAlert };
  if (severity === 'warning') return { tone: 'warning', icon: TriangleAlert };
  if (kind === 'no-fault' || standing === 'overcome') return { tone: 'good', icon: CircleCheck };
  if (kind === 'inconclusive') return { tone: 'neutral', icon: CircleHelp };
  return { tone: standing === 'routine' ? 'neutral' : 'accent', icon: Info };
}
