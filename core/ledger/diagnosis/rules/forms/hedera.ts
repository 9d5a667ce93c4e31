import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { advisories, blockers } from './kinds.ts';

export const HEDERA_RULES: readonly Rule[] = [
  ...blockers([
    {
      names: ['HederaRecipientInvalidChecksum'],
      title: 'The Hedera address does not match its checksum',
      cause:
        'The letters after the hyphen do not fit the account number, so one of them is mistyped or meant for another network.',
      advice:
        'Have the customer copy the address again. They should not just remove the letters, as the number may be what is wrong.',
      customer: 'This Hedera address seems to contain a mistake. Please copy it again from the recipient.',
    },
    {
      names: ['HederaInsufficientFundsForAssociation'],
      title: 'The Hedera account has too little HBAR to associate a token',
      cause:
        'Associating a token costs a fee in HBAR, priced in US dollars. The check also fails when {wallet} cannot load HBAR’s price.',
      advice:
        'Have the customer add a little HBAR. If there is plenty already, check that prices load, with any VPN off.',
      customer:
        'Adding a token to a Hedera account costs a small fee. Please make sure that the account holds some HBAR, and try again.',
      help: HELP.hederaTokenAssociation,
    },
    {
      names: ['HederaInvalidStakingNodeIdError'],
      title: 'No valid Hedera node was chosen for staking',
      cause: 'None was selected, or it is not in the network’s current list.',
      advice: 'Have the customer sync and choose a node from the list.',
      customer: 'Please choose a node from the list and try again.',
    },
    {
      names: ['HederaRedundantStakingNodeIdError'],
      title: 'The Hedera account already stakes with this node',
      cause: 'Choosing the same node again would change nothing.',
      advice: 'Tell the customer that staking is in place and covers the account’s whole balance.',
      customer:
        'You are already staking with this node, so there is nothing more to do unless you want a different one.',
    },
    {
      names: ['HederaNoStakingRewardsError'],
      title: 'There are no Hedera rewards to claim',
      cause: 'Rewards build up by the day, and are also paid out whenever the balance changes.',
      advice:
        'Have the customer check the history for rewards that were already paid, or wait for a full day of staking.',
      customer:
        'There are no rewards to claim right now. They build up daily, and may already have been paid along with another transaction.',
    },
  ]),
  ...advisories([
    {
      names: ['HederaRecipientTokenAssociationRequired'],
      title: 'The Hedera recipient has not associated this token',
      cause:
        'An account has to associate a token before it can receive it. Otherwise the transfer fails and still costs its fee.',
      advice: 'Have the recipient associate the token before the customer sends it.',
      customer:
        'The recipient has to add, or associate, this token in their Hedera account first. Please ask them to do that before you send.',
      help: HELP.hederaTokenAssociation,
    },
    {
      names: ['HederaRecipientTokenAssociationUnverified'],
      title: 'The Hedera recipient’s token association could not be checked',
      cause: 'The look-up failed, because the account does not exist or the service did not answer.',
      advice: 'Have the customer confirm the address, and that the recipient has associated the token.',
      customer:
        '{wallet} could not check that the recipient can receive this token. Please confirm that with them, and check the address, before you send.',
      help: HELP.hederaTokenAssociation,
    },
    {
      names: ['HederaRecipientEvmAddressVerificationRequired'],
      title: 'The device will show the Hedera recipient as an EVM address',
      cause:
        'For an ERC-20 token, the device shows the address in its 0x form. This notice comes with every such transfer.',
      advice: 'Have the customer compare the address on the device with the recipient’s EVM address.',
      customer:
        'For this token, your device shows the recipient’s address starting with 0x. Please check it against the recipient’s own before you approve.',
    },
  ]),
];
