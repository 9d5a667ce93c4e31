export const AGENT_PAGES = 'https://*.zendesk.com/agent/*';
export const ZENDESK_HOSTS = ['https://*.zendesk.com/*', 'https://*.zdusercontent.com/*'];

export function isAgentPage(url: string | undefined): boolean {
  return /^https:\/\/[\w-]+\.zendesk\.com\/agent\//.test(url ?? '');
}

export function isZendeskHosted({ protocol, hostname }: URL): boolean {
  return protocol === 'https:' && /\.(?:zendesk|zdusercontent)\.com$/.test(hostname);
}

export function hasAttachmentPath({ pathname }: URL): boolean {
  return /^\/(?:attachments\/token|sc\/attachments)\/[^/]/.test(pathname);
}

/** One file can be linked on the account's, a brand's and the storage host; its token is the same. */
export function attachmentKey({ pathname, host }: URL): string {
  return /^\/(?:attachments\/token|attachment\/\d+)\/([^/]+)/.exec(pathname)?.[1] ?? host + pathname;
}
