/** What the USB and HID stacks of each system say. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { isDeviceSignal } from '../../signal.ts';
import { anyOf } from './matchers.ts';

const link = { category: 'hardware', workflow: 'connection' } as const;

export const USB_RULES: readonly Rule[] = [
  {
    ...link,
    id: 'usb-permission',
    match: [
      { text: /(?:cannot open|permission denied|EACCES).{0,60}\/dev\/hidraw|LIBUSB_ERROR_ACCESS/i },
      { text: /\/dev\/hidraw\d{1,3}\W{1,4}Permission denied/ },
      // WebHID gives no reason, but on Linux this is the usual one.
      {
        text: /Failed to open the device\./,
        when: (_, { environment }) => environment.os?.startsWith('Linux') ?? false,
      },
    ],
    severity: 'critical',
    overcomeBy: 'device-answers',
    title: 'Linux does not let {wallet} open the device',
    causes: ['The udev rules that give the user permission to use a Ledger are missing.'],
    advice:
      'Have the customer install Ledger’s udev rules as the help article describes, then unplug the device and plug it in again.',
    customer:
      'Linux needs a small permission file (udev rules) before {wallet} can reach your device; the linked article shows how to add it.',
    help: HELP.usb,
    example: { name: 'CantOpenDevice', message: 'cannot open device with path /dev/hidraw5' },
  },
  {
    ...link,
    id: 'usb-held-elsewhere',
    // Unconfirmed: the Windows and Linux wordings are built from hidapi’s format.
    match: [
      {
        text: anyOf(
          /exclusive access and device already open/,
          /Unable to claim interface/,
          /LIBUSB_ERROR_BUSY/,
          /\bopen_device: \(0x00000020\)/,
          /\/dev\/hidraw\d{1,3}\W{1,4}Device or resource busy/,
        ),
      },
    ],
    severity: 'critical',
    overcomeBy: 'device-answers',
    title: 'Another program is holding the device’s USB connection',
    causes: [
      'Only one program can use a Ledger at a time. A browser wallet, a second wallet or a virtual machine may have taken it.',
    ],
    advice:
      'Have the customer close other wallets, browsers and virtual machines, then unplug the device and plug it in again.',
    customer:
      'Another program is using your device. Please close other wallets and your browser, then unplug the device and plug it in again.',
    help: HELP.usb,
    example: { name: 'CantOpenDevice', message: 'Unable to claim interface.' },
  },
  {
    ...link,
    id: 'usb-blocked-by-system',
    match: [
      {
        text: anyOf(
          /failed to open IOHIDDevice from mach entry: \(0xE00002(?:E2|C1)\)/,
          /\bopen_device: \(0x00000005\)/,
        ),
      },
    ],
    severity: 'critical',
    overcomeBy: 'device-answers',
    title: 'The computer denied {wallet} access to the USB device',
    causes: [
      'A privacy setting, antivirus or company policy is blocking USB devices. Windows also says this when another program holds the device.',
    ],
    advice:
      'Have the customer close other wallets, and allow {wallet} in their antivirus and, on macOS, under Privacy & Security. On a work computer, have them try a personal one.',
    customer:
      'Your computer is blocking access to your device. Please allow {wallet} in your security settings, or try another computer.',
    help: HELP.usb,
    example: { message: 'open_device: (0x00000005) Access is denied.' },
  },
  {
    ...link,
    id: 'usb-permission-android',
    match: [{ text: /Permission denied by user for device/ }],
    severity: 'critical',
    overcomeBy: 'device-answers',
    title: 'Android was not given permission to use the device over USB',
    causes: ['The prompt that appears when the OTG cable is plugged in was declined or dismissed.'],
    advice:
      'Have the customer plug the OTG cable in again, unlock the device, and allow USB access when Android asks.',
    customer:
      'Please plug your device into the phone again, unlock it, and tap OK when the phone asks whether {wallet} may use it.',
    help: HELP.usb,
    example: { message: 'Permission denied by user for device' },
  },
  {
    ...link,
    id: 'usb-driver',
    // Unconfirmed: the libusb wordings are the usual ones, not seen in a Ledger log.
    match: [
      { name: ['TransportInterfaceNotAvailable'] },
      {
        text: anyOf(/LIBUSB_ERROR_NOT_SUPPORTED/, /cannot initialize hidapi/),
      },
    ],
    severity: 'critical',
    overcomeBy: 'device-answers',
    title: 'The USB driver or interface that the device needs is not available',
    causes: [
      'The computer lacks the driver or library, another program holds the interface, or the firmware is too old to offer it.',
    ],
    advice:
      'Have the customer close other wallets, reinstall {wallet} and reconnect the device. On Windows, check its driver in Device Manager; on Linux, install libusb and libudev. Another computer helps to tell.',
    customer:
      'Your computer cannot talk to your device over USB. Please close other wallets, restart the computer and try again, or try another computer.',
    help: HELP.usb,
    example: { name: 'TransportInterfaceNotAvailable' },
  },
  {
    ...link,
    id: 'usb-not-selected',
    match: [
      { name: ['TransportOpenUserCancelled', 'TransportWebUSBGestureRequired'] },
      {
        text: anyOf(
          /Access denied to use Ledger device/,
          /Must be handling a user gesture to show a permission request/,
          /(?:^|: )No (?:selected device|device selected)\b/,
        ),
      },
    ],
    severity: 'warning',
    overcomeBy: 'device-answers',
    title: 'No device was chosen when access to it was requested',
    causes: [
      'The prompt was closed, never opened, or listed nothing because the device was locked or unplugged.',
    ],
    advice:
      'Have the customer plug in and unlock the device, click to connect, and choose it if a list appears.',
    customer:
      'Please plug in and unlock your device, click to connect again, and choose your Ledger if a list appears.',
    help: HELP.usb,
    example: { name: 'TransportOpenUserCancelled' },
  },
  {
    ...link,
    id: 'device-not-found',
    match: [
      {
        text: anyOf(
          /No Ledger device found/,
          /No HID devices (?:with requested VID\/PID )?found/,
          /device mach entry not found/,
          /\[connectDevice\] Device not found/,
          /\bNo UsbDevice found/,
        ),
      },
      { name: ['CantOpenDevice'], text: /No device found/ },
    ],
    severity: 'critical',
    overcomeBy: 'device-answers',
    title: 'No Ledger was detected',
    causes: [
      'It was unplugged or locked, or the cable carries only power. A hub, or a phone without USB OTG, does the same.',
    ],
    advice:
      'Have the customer unlock the device and plug it straight in with another data cable and USB port. On Android, check that OTG is switched on.',
    customer:
      '{wallet} cannot see your device. Please unlock it and plug it straight in with another cable; some cables only charge.',
    help: HELP.usb,
    example: { name: 'TransportError', message: 'No Ledger device found (timeout)' },
  },
  {
    ...link,
    id: 'frames-garbled',
    match: [
      { name: ['FramerApduError', 'FramerOverflowError', 'ReceiverApduError'] },
      {
        name: ['TransportError'],
        text: /\bInvalid (?:channel|tag|[Ss]equence)\b|BLE: received too much data/,
      },
      { text: /(?:^|: )Invalid (?:channel|tag|sequence)(?:$| \|)/, when: isDeviceSignal },
    ],
    severity: 'warning',
    title: 'Messages to and from the device got mixed up',
    causes: [
      'Two programs may have been talking to it at once, or a poor cable or link lost part of a message.',
    ],
    advice:
      'Have the customer close other wallets and browser tabs, reconnect the device, and try another cable.',
    customer:
      'Please close other wallet programs and browser tabs, then reconnect your device, with another cable if you can.',
    help: HELP.usb,
    example: { name: 'FramerApduError' },
  },
];
