import { defineConfig } from 'wxt';
import { ZENDESK_HOSTS } from './extension/zendesk-urls.ts';

export default defineConfig({
  modules: ['@wxt-dev/module-vue'],
  manifestVersion: 3,
  imports: false,
  manifest: ({ browser }) => ({
    name: 'Logside',
    permissions: ['contextMenus', 'storage'],
    // Zendesk redirects each attachment to its storage host.
    host_permissions: ZENDESK_HOSTS,
    // Asked for one site at a time, when an agent right-clicks a link there.
    optional_host_permissions: ['https://*/*', 'http://*/*'],
    content_security_policy: { extension_pages: "script-src 'self'; object-src 'self'" },
    ...(browser === 'firefox'
      ? {
          browser_specific_settings: {
            gecko: {
              id: '{7d1c5f0e-3b8a-4c56-9e27-5a0f6b1d84c3}',
              strict_min_version: '140.0',
              data_collection_permissions: { required: ['none'] },
            },
          },
        }
      : { minimum_chrome_version: '127' }),
  }),
});
