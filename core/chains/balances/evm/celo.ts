import { createContract } from 'micro-eth-signer/abi.js';
import * as v from 'valibot';
import { once } from '../../../collections.ts';
import { balanceOf } from '../balance.ts';
import type { Stake } from './node.ts';
import { callContract, CalledAmount } from './rpc.ts';

/** A proxy, so the address outlasts upgrades. */
const LOCKED_GOLD = '0x6cC083Aed9e3ebe302A6336dBC7c921C9f03349E';

const contract = once(() =>
  createContract([
    {
      type: 'function',
      name: 'getAccountTotalLockedGold',
      inputs: [{ name: 'account', type: 'address' }],
      outputs: [{ type: 'uint256' }],
    },
  ] as const),
);

/** Ledger adds locked CELO, voting or not, and leaves out what is waiting to be withdrawn. */
export const LOCKED_CELO: Stake = {
  call: (address) => callContract(LOCKED_GOLD, contract().getAccountTotalLockedGold.encodeInput(address)),
  add(liquid, result) {
    const locked = v.safeParse(CalledAmount, result);
    return locked.success
      ? balanceOf(liquid + locked.output, { liquid, staked: locked.output })
      : balanceOf(liquid, { incomplete: 'Locked CELO could not be checked' });
  },
};
