import { computed, type ComputedRef } from 'vue';
import type { CaseSummary } from '../../core/case/summary.ts';
import { ALL_ROWS, REPORTS, type ReportChoices, type ReportName } from '../../core/reports/catalogue.ts';
import { csvFormatOf } from '../../core/reports/csv.ts';
import { exportName } from '../../core/servers/exports/file-name.ts';
import { DEFAULT_SETTINGS } from '../../core/settings.ts';
import { ticketNumber, type Ticket } from '../../extension/ticket.ts';
import { useSettingsStore } from '../stores/settings.ts';

/** Worked out when this file is preloaded, since the first use of a locale is slow. */
const LOCAL_CSV_FORMAT = csvFormatOf(navigator.language);

/** The team's wording and the agent's spreadsheet format. */
export function useChoices(): ComputedRef<ReportChoices> {
  const settingsStore = useSettingsStore();
  return computed(() => {
    const { greeting, signOff, csvFormat } = settingsStore.settings ?? DEFAULT_SETTINGS;
    return {
      filters: ALL_ROWS,
      greeting,
      signOff,
      csvFormat: csvFormat === 'auto' ? LOCAL_CSV_FORMAT : csvFormat,
    };
  });
}

export function fileNameOf(name: ReportName, ticket: Ticket | null, { server }: CaseSummary): string {
  const { family, format } = REPORTS[name];
  if (family === 'server' && server) return exportName(server.identity, format);
  const subject = name === 'drain' ? 'drain-report' : name.replace(/-(?:csv|json)$/, '');
  return `${['logside', ticketNumber(ticket), subject].filter(Boolean).join('-')}.${format}`;
}
