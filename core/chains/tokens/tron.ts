/** TRC-20 and TRC-10 balances: one call for an activated owner, however many tokens it holds. */
import * as v from 'valibot';
import type { Host } from '../../net/host.ts';
import { Amount, asLookupError, LookupError, readAs, type Http } from '../../net/http.ts';
import { fetchTronAccount, TRON_HOSTS, TRON_ZERO_ADDRESS, tronAddressInHex } from '../balances/tron.ts';
import type { Holding, TokenSource } from './token.ts';

const USDT_CONTRACT = 'TR7NHqjeKQxGTCi8q8ZY4pL8otSzgjLj6t';
const PURPOSE = 'Tron token balances';

/** Amounts are read only for the tokens asked about, so that one odd spam token cannot hide the rest. */
const TokenLists = v.object({
  trc20: v.optional(v.array(v.record(v.string(), v.unknown()))),
  assetV2: v.optional(v.array(v.object({ key: v.string(), value: v.optional(v.unknown(), 0) })), []),
});
type TokenLists = v.InferOutput<typeof TokenLists>;

/** A call that reverts can still say `result: true`, with a message beside it. */
const ContractAnswer = v.object({
  result: v.object({ result: v.literal(true), message: v.optional(v.never()) }),
  constant_result: v.strictTuple([v.pipe(v.string(), v.regex(/^[\da-f]{64}$/i))]),
});

async function askContract(http: Http, host: Host, { owner, token }: Holding): Promise<bigint> {
  const { constant_result } = await http.request({
    host,
    path: '/wallet/triggerconstantcontract',
    body: {
      // The caller does not matter to `balanceOf`, and this one is sure to exist.
      owner_address: TRON_ZERO_ADDRESS,
      contract_address: token.contract,
      function_selector: 'balanceOf(address)',
      parameter: tronAddressInHex(owner).slice(2).padStart(64, '0'),
      visible: true,
    },
    purpose: PURPOSE,
    read: readAs(ContractAnswer),
  });
  return BigInt(`0x${constant_result[0]}`);
}

function listedAmount(host: Host, listed: unknown): bigint {
  const amount = v.safeParse(Amount, listed === undefined ? 0 : listed);
  if (!amount.success) throw new LookupError(`${host.name} answered in a form that was not expected`);
  return amount.output;
}

async function amountHeld(
  http: Http,
  host: Host,
  holding: Holding,
  lists: TokenLists | null,
): Promise<bigint> {
  const { contract, standard } = holding.token;
  if (standard === 'trc20') {
    // TRC-20 balances live in the contract, so an owner that was never activated can have one.
    if (!lists?.trc20) return askContract(http, host, holding);
    return listedAmount(host, lists.trc20.find((row) => Object.hasOwn(row, contract))?.[contract]);
  }
  if (standard !== 'trc10') throw new LookupError('This kind of Tron token cannot be checked');
  // Accounts list TRC-10 tokens by number, which ends Ledger's token id (`tron/trc10/1002000`).
  // The catalogue's contract address is the issuer's, and looking for that would find a false zero.
  if (!/^\d+$/.test(contract)) throw new LookupError('The number of this TRC-10 token is not known');
  // Receiving a TRC-10 token activates an account, so an unactivated one has none.
  return listedAmount(host, lists?.assetV2.find(({ key }) => key === contract)?.value);
}

export const TRON_TOKEN_SOURCES: readonly TokenSource[] = TRON_HOSTS.map((host) => ({
  currencyId: 'tron',
  host,
  // Calls go by owner, so splitting an owner's holdings would only repeat them.
  batchSize: 1000,
  probe: { owner: TRON_ZERO_ADDRESS, token: { contract: USDT_CONTRACT, standard: 'trc20' } },
  ask(http, holdings) {
    const byOwner = new Map<string, Promise<TokenLists | null>>();
    return Promise.all(
      holdings.map((holding) => {
        const address = holding.owner;
        const account =
          byOwner.get(address) ??
          fetchTronAccount(http, host, { address, purpose: PURPOSE, fields: TokenLists });
        byOwner.set(address, account);
        return account.then((lists) => amountHeld(http, host, holding, lists)).catch(asLookupError);
      }),
    );
  },
}));
