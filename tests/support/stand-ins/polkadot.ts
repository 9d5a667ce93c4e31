import type { Answer, Seen } from '../services.ts';

const HOSTS = [
  'polkadot-asset-hub-sidecar.coin.ledger.com',
  'polkadot-asset-hub-public-sidecar.parity-chains.parity.io',
];
const EXISTENTIAL_DEPOSIT = 100_000_000n;

/** Sidecar on Asset Hub. `balance` is the chain's `free`; stake is in `reserved`. */
export function polkadotStandIn(accounts: Record<string, { balance: bigint; reserved?: bigint }> = {}) {
  return ({ host, pathname }: Seen): Answer | undefined => {
    const [, address] = /^\/accounts\/([^/]+)\/balance-info$/.exec(pathname) ?? [];
    if (!HOSTS.includes(host) || !address) return;
    const { balance = 0n, reserved = 0n } = accounts[address] ?? {};
    const kept = reserved > 0n ? EXISTENTIAL_DEPOSIT : 0n;
    return {
      json: {
        at: { hash: '0x01', height: '11000000' },
        nonce: '0',
        tokenSymbol: 'DOT',
        free: String(balance),
        reserved: String(reserved),
        frozen: '0',
        transferable: String(balance > kept ? balance - kept : 0n),
        locks: [],
      },
    };
  };
}
