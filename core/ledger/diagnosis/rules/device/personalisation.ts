/** The device’s name, language and lock screen picture. */
import type { Rule } from '../../rule.ts';
import { family } from '../family.ts';

const apps = { category: 'hardware', workflow: 'app-and-updates' } as const;

export const PERSONALISATION_RULES: readonly Rule[] = [
  ...family(
    {
      ...apps,
      severity: 'info',
      follows: ['rule:declined-on-device'],
      advice:
        'Ask whether the customer meant to decline. If not, have them try again and approve on the device.',
      customer: 'The change was declined on your device. You can try again whenever you like.',
    },
    [
      {
        names: ['UserRefusedDeviceNameChange'],
        title: 'Renaming the device was declined on it',
        cause: 'The new name was not approved on the device’s screen.',
      },
      {
        names: ['LanguageInstallRefusedOnDevice'],
        title: 'Installing a language was declined on the device',
        cause: 'The language pack was not approved on the device’s screen.',
      },
      {
        names: ['ImageLoadRefusedOnDevice'],
        title: 'Loading a lock screen picture was declined on the device',
        cause: 'The transfer was not approved on the device’s screen.',
      },
      {
        names: ['ImageCommitRefusedOnDevice'],
        title: 'The new lock screen picture was discarded on the device',
        cause: 'It was loaded, but not kept when the device showed its preview.',
      },
    ],
  ),
  {
    ...apps,
    id: 'no-lock-screen-picture',
    match: [{ name: ['ImageDoesNotExistOnDevice'] }],
    severity: 'info',
    title: 'The device has no lock screen picture to back up or remove',
    causes: ['None was set, or it had been deleted already.'],
    advice: 'Nothing is needed. The customer can set a picture from My Ledger.',
    customer: 'Your device has no lock screen picture at the moment. You can add one from My Ledger.',
    example: { name: 'ImageDoesNotExistOnDevice' },
  },
  {
    ...apps,
    id: 'device-name-invalid',
    match: [{ name: ['DeviceNameInvalid'] }],
    severity: 'warning',
    title: 'The new device name has characters that the device cannot show',
    causes: ['Accents, emoji and some symbols are not allowed.'],
    advice: 'Have the customer choose a short name of plain letters and digits.',
    customer: 'Please choose a name with plain letters and numbers only.',
    example: { name: 'DeviceNameInvalid' },
  },
  ...family(
    {
      ...apps,
      severity: 'warning',
      advice:
        'Have the customer update the firmware, then change the language again from My Ledger with the device unlocked.',
      customer:
        'The language could not be changed. Please install any update in My Ledger and try again; the device works as usual meanwhile.',
    },
    [
      {
        names: ['LanguageNotFound', 'MissingLanguagePackageDAError', 'MissingLanguagePackagesForOSDAError'],
        title: 'That language is not on offer for the device’s firmware',
        cause: 'Language packs are made for each firmware version, and this one has none to match.',
        also: [{ statusWord: ['681a'] }],
      },
      {
        names: ['LanguageInstallTimeout'],
        title: 'Installing the language took too long',
        cause: 'The prompt on the device went unanswered, or the link was slow.',
      },
      {
        names: ['DeleteLanguagePackDAError'],
        title: 'The device’s old language pack could not be removed',
        cause: 'The device refused the step that makes room for the new one.',
        follows: ['hardware'],
      },
    ],
  ),
];
