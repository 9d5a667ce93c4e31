import { holdsExtendedKey } from '../chains/account-id.ts';
import { deriveAddresses } from '../chains/addresses/index.ts';
import { accountIdOf, type AccountSummary } from './accounts.ts';
import type { CaseSummary } from './summary.ts';

async function withAddress(account: AccountSummary): Promise<AccountSummary> {
  const parsed = account.address === null ? accountIdOf(account) : null;
  // An xpub account has no one address, and deriving its many loads a large library.
  const address = parsed && !holdsExtendedKey(parsed) ? (await deriveAddresses(parsed))?.address : null;
  return address ? { ...account, address, addressIsDerived: true } : account;
}

/** Fills in the addresses that have to be computed from a public key. It sends nothing. */
export async function withDerivedAddresses(summary: CaseSummary): Promise<CaseSummary> {
  return { ...summary, accounts: await Promise.all(summary.accounts.map(withAddress)) };
}
