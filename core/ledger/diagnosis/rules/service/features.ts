/** Smaller parts of the app: accounts, the camera, lock-screen pictures and Concordium's ID app. */
import type { Rule } from '../../rule.ts';
import { family } from '../family.ts';

const feature = { severity: 'warning', category: 'software', workflow: 'activity' } as const;

export const FEATURE_RULES: readonly Rule[] = [
  ...family(
    {
      ...feature,
      advice:
        'Have the customer update {wallet}. If it is still not supported, check Ledger’s list of supported coins for a third-party wallet that works with the device.',
      customer:
        'This version of {wallet} cannot manage that account. Please update it. Never type your recovery phrase into another wallet to get at it.',
    },
    [
      {
        names: ['CurrencyNotSupported'],
        title: 'This version of {wallet} does not support the coin',
        cause: 'Support for it came in a later version, was withdrawn, or is switched off.',
      },
      {
        names: ['AccountNotSupported'],
        title: 'This version of {wallet} does not support the kind of account',
        cause:
          'The account was made by another version, or uses a derivation path that this one does not handle.',
      },
      {
        names: ['CashAddrNotSupported'],
        title: 'The Bitcoin Cash address is in the CashAddr format, which this version cannot use',
        cause: 'Early versions took only the legacy format.',
        advice: 'Have the customer update {wallet} and the Bitcoin Cash app.',
        customer: 'Please update {wallet} and the Bitcoin Cash app to use this address.',
      },
      {
        names: ['AccountNameRequired'],
        severity: 'info',
        title: 'The account’s name was left empty',
        cause: 'An account cannot be saved without a name.',
        advice: 'Have the customer type a name and save again.',
        customer: 'Please give the account a name and save it again.',
      },
    ],
  ),
  ...family(
    {
      ...feature,
      advice:
        'Have the customer allow the camera for {wallet} in their system’s privacy settings, and close other programs that use it. An address can be pasted instead, and checked on the device.',
      customer:
        'Please allow {wallet} to use the camera in your privacy settings, or paste the address instead and check it on your device.',
    },
    [
      {
        names: ['NoAccessToCamera'],
        title: '{wallet} is not allowed to use the camera',
        cause: 'The camera permission was denied, or another program is using the camera.',
      },
      {
        names: ['CantScanQRCode'],
        title: 'The QR code could not be scanned',
        cause: 'The code was blurred, or does not hold what this screen expects.',
        advice:
          'Have the customer scan again with a brighter, larger code, or paste the address and check it on the device.',
        customer:
          'The QR code could not be read. Please try again, or paste the address and check it on your device.',
      },
    ],
  ),
  ...family(
    {
      ...feature,
      advice:
        'Have the customer try another picture: a small JPEG or PNG saved on the computer or phone. If all fail, have them allow {wallet} access to photos and update it.',
      customer:
        'That picture could not be used for your lock screen. Please try another, such as a small JPEG or PNG.',
    },
    [
      {
        names: ['ImageIncorrectFileTypeError'],
        title: 'The lock-screen picture is not in a supported format',
        cause: 'The file is not a kind of image that {wallet} can open.',
      },
      {
        names: ['ImageTooLargeError'],
        title: 'The lock-screen picture is too large',
        cause: 'It has to be resized or compressed before {wallet} can work on it.',
      },
      {
        names: ['ImageDownloadError'],
        title: 'The lock-screen picture could not be downloaded',
        cause: 'The site that hosts it did not answer, or the connection dropped.',
      },
      {
        names: ['ImageLoadFromNftError'],
        title: 'The NFT’s image could not be loaded for the lock screen',
        cause: 'The NFT has no still image, or its host did not answer.',
      },
      {
        names: ['ImageLoadFromFileError', 'ImageLoadFromGalleryError'],
        title: 'The chosen picture could not be opened',
        cause: 'It is damaged or only stored in the cloud, or {wallet} has no access to it.',
      },
      {
        names: ['ImageSizeLoadingError'],
        title: 'The size of the lock-screen picture could not be read',
        cause: 'The file is damaged or in an unusual format.',
      },
      {
        names: ['ImageCropError', 'ImageResizeError'],
        title: 'The picture could not be cropped or resized to fit the lock screen',
        cause: 'It may be too large for the memory that is free, or in an unusual format.',
      },
      {
        names: ['ImagePreviewError', 'ImageProcessingError'],
        title: 'The picture could not be converted for the device’s screen',
        cause: '{wallet} failed while making the grey-scale version that the device shows.',
      },
    ],
  ),
  ...family(
    {
      ...feature,
      advice:
        'Have the customer open the Concordium ID app and pair again with a fresh code, keeping both apps open until the end.',
      customer:
        'The link with the Concordium ID app has lapsed. Please pair again, and keep both apps open until it finishes.',
    },
    [
      {
        names: ['ConcordiumPairingExpiredError'],
        title: 'Pairing with the Concordium ID app timed out',
        cause: 'The request was not approved in the ID app in time.',
      },
      {
        names: ['ConcordiumSessionExpiredError'],
        title: 'The session with the Concordium ID app has ended',
        cause: 'It expired, or was disconnected in the ID app.',
      },
      {
        names: ['ConcordiumTrustedMetadataServiceError'],
        category: 'server',
        follows: ['server'],
        title: 'Ledger’s service for verifying Concordium addresses failed',
        cause: 'The device needs signed data from that service to verify the address, and did not get it.',
        advice:
          'Check Ledger’s status page, and have the customer try later. They should not use the address until the device has verified it.',
        customer:
          'Your Concordium address could not be verified just now. Please try again later, before you use it.',
      },
    ],
  ),
];
