/** The wallets and readings that the tests of thefts, and of what only looks like one, share. */
import { parseAccountId } from '../../core/chains/account-id.ts';
import { deriveAddresses } from '../../core/chains/addresses/index.ts';
import { isIssue, THEFT_KINDS } from '../../core/finding.ts';
import { FAULTS } from './services.ts';
import { utxoHistoryStandIn } from './stand-ins/utxo-history.ts';
import { ETH, EVM, ID, time, USDC, wallet } from './theft-cast.ts';

export const { at } = await deriveAddresses(parseAccountId(ID.bitcoin));
export const UNISWAP = '0x3fC91A3afd70395Cd496C647d5a6CC9D4B2b7FAD';
export const twoEth = (spec = {}) => wallet().account(ID.eth, { balance: 2n * ETH, ...spec });
export const withUsdc = () =>
  wallet().account(ID.eth, { balance: 0, tokens: [{ id: USDC.id, balance: 900_000_000 }] });
export const oneBitcoin = (freshAddress = at(0, 1)) =>
  wallet().account(ID.bitcoin, { balance: 100_000_000, freshAddress });
export const paidFriend = {
  operations: [{ type: 'OUT', value: ETH / 10n, recipients: [EVM.friend], date: '2025-11-01T10:00:00Z' }],
};
export const spendBitcoin = (outputs) =>
  utxoHistoryStandIn([{ inputs: [[at(0, 0), 100_000_000n]], outputs, time }]);
export const thefts = ({ findings }) =>
  findings.filter((finding) => THEFT_KINDS.includes(finding.kind) && isIssue(finding));
export const outcomes = ({ insights }) =>
  insights.accounts.flatMap(({ holdings }) => holdings.map(({ outcome }) => outcome));
export const failing =
  (pattern, fault = FAULTS[500]) =>
  (request) =>
    pattern.test(`${request.host}${request.path} ${request.text}`) ? fault : undefined;
