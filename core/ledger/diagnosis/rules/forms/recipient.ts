/** The address or name that a transaction is for. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { advisories, blockers } from './kinds.ts';

export const RECIPIENT_RULES: readonly Rule[] = [
  ...blockers([
    {
      names: ['InvalidAddress', 'InvalidRecipient'],
      title: 'The recipient’s address is not valid for this network',
      cause:
        'It is mistyped, cut short or meant for another network. In a staking form it can be the validator’s address.',
      advice:
        'Have the customer copy the address again from the recipient, confirm the network, and compare it with the device’s screen. If what is pasted differs from what was copied, suspect clipboard malware.',
      customer:
        'That address is not valid for this network. Please copy it again from the recipient, check that it is for the same network, and compare it with your device’s screen before you approve.',
    },
    {
      names: ['RecipientRequired', 'EmptyRecipientError'],
      title: 'No recipient was entered',
      cause: 'The address was left empty, or a live app asked for a transaction without one.',
      advice:
        'Have the customer enter the recipient’s address. If a live app filled in the form, ask which one.',
      customer: 'Please enter the address that you want to send to.',
    },
    {
      names: ['InvalidAddressBecauseDestinationIsAlsoSource'],
      title: 'The recipient is the sending account itself',
      cause: 'On this network {wallet} does not let an account send to its own address.',
      advice:
        'Have the customer enter the other account’s address. If they expected a different one, check whether the same account was added twice.',
      customer:
        'The address you entered belongs to the account you are sending from. Please enter the address of the account that should receive the funds.',
    },
    {
      names: ['AddressesSanctionedError'],
      severity: 'critical',
      title: 'The transaction involves a sanctioned address',
      cause:
        'The recipient, the sender or an address whose coins would be spent is on a sanctions list. That alone does not show that the customer did anything wrong.',
      advice:
        'Ask which address the message names, and escalate as a compliance matter. Do not suggest a way round the block. If a stranger supplied the address, warn that it may be a scam.',
      customer:
        '{wallet} cannot process this transaction because it involves an address on a sanctions list. Please tell us which address the message shows, and we will look into it.',
      help: HELP.addressesSanctioned,
    },
    {
      names: ['NoResolution'],
      title: 'The domain name does not lead to an address',
      cause: 'The ENS name is misspelt, has expired or has no address set, or the look-up found nothing.',
      advice: 'Have the customer check the spelling, or ask the recipient for their full address.',
      customer:
        'No address was found for that name. Please check its spelling, or ask the recipient for their full address.',
    },
    {
      names: ['InvalidDomain'],
      title: 'The domain name is too long or has characters that are not allowed',
      cause:
        '{wallet} only looks up names of under 30 plain characters, since look-alike letters are used to imitate other names.',
      advice:
        'Have the customer ask the recipient for their full address. If the name only looks ordinary, warn that it may be an imitation.',
      customer:
        'That name cannot be used here. Please ask the recipient for their full address, through a channel that you trust.',
    },
  ]),
  ...advisories([
    {
      names: ['ETHAddressNonEIP'],
      title: 'The address has no checksum, so a typing mistake would go unnoticed',
      cause:
        'An Ethereum-style address carries its checksum in its mix of capital and small letters, and this one does not have that mix.',
      advice: 'Have the customer compare the whole address with the recipient’s, on the device’s screen.',
      customer:
        'This address cannot be checked automatically. Please compare every character on your device with the address that the recipient gave you.',
    },
    {
      names: ['RecipientIsNewAccount'],
      title: 'The recipient’s address is unused on this network',
      cause:
        'It has no balance and has never sent anything there. It may be new, mistyped or meant for another network.',
      advice:
        'Have the customer confirm the address and network with the recipient, and send a small test first.',
      customer:
        'This address has no balance or outgoing activity on this network. Please confirm the address and the network with the recipient, and consider a small test first.',
    },
  ]),
];
