import * as v from 'valibot';
import { ledgerHost } from '../../net/host.ts';
import type { Http } from '../../net/http.ts';

export const DOWNLOAD_HOST = ledgerHost('download.live.ledger.com');

const VERSION_LINE = /^version: *['"]?(\d{1,4}\.\d{1,4}\.\d{1,4})['"]? *$/m;

/** One feed for every customer, so that the request says nothing of their system. */
export function lookUpDesktopRelease(http: Http): Promise<{ version: string }> {
  return http.request({
    host: DOWNLOAD_HOST,
    // Unconfirmed: that every system gets a release on the same day.
    path: '/latest-mac.yml',
    purpose: 'Latest desktop release',
    read: ({ text }) => ({ version: v.parse(v.string(), VERSION_LINE.exec(text)?.[1]) }),
  });
}
