import { expect, test } from 'vitest';
import { allCurrencies, findCurrency } from '../../core/chains/currencies.ts';
import { explorerLink } from '../../core/chains/explorers.ts';
import { currencyIcon } from '../../core/chains/icons.ts';

const currencies = [...allCurrencies()];

test('a currency has its colour, network and chain id', () => {
  expect(findCurrency('base')).toMatchObject({ color: '#1755fe', isTestnet: false, chainId: 8453 });
  expect(findCurrency('injective')).toMatchObject({ color: '#00bbdd', chainId: null });
  expect(currencies.filter(({ color }) => !/^#[\da-f]{6}$/.test(color))).toEqual([]);
});

test('every test network is marked as one', () => {
  const named = currencies.filter(({ id }) => /testnet|devnet|sepolia|westend/.test(id));
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter(({ isTestnet }) => !isTestnet)).toEqual([]);
});

test.each([
  [['bitcoin', 'address', 'bc1q'], 'https://blockstream.info/address/bc1q'],
  [['ethereum', 'transaction', '0xab'], 'https://etherscan.io/tx/0xab'],
  [['ethereum', 'token', '0xc0', '0xaa'], 'https://etherscan.io/token/0xc0?a=0xaa'],
  [['ethereum', 'token', '0xc0'], 'https://etherscan.io/address/0xc0'],
  [['linea', 'token', '0xc0', '0xaa'], 'https://lineascan.build/address/0xc0'],
  [['tron', 'token', 'TR7'], 'https://tronscan.org/#/token20/TR7'],
  [['stellar', 'address', 'GB3'], 'https://stellar.expert/explorer/public/account/GB3'],
  [['cosmos', 'address', 'cosmos1x'], 'https://www.mintscan.io/cosmos/address/cosmos1x'],
  [['cardano', 'address', 'stake1u'], 'https://cardanoscan.io/stakekey/stake1u'],
  [['cardano', 'address', 'addr1q'], 'https://cardanoscan.io/address/addr1q'],
  [['polkadot', 'address', '1abc'], 'https://assethub-polkadot.subscan.io/account/1abc'],
  [['tezos', 'address', '\ud800'], 'https://tzkt.io/%EF%BF%BD'],
  [['bitcoin', 'token', 'x'], null],
  [['bitcoin', 'address', '..'], null],
  [['bitcoin', 'address', ''], null],
  [['newcoin', 'address', 'x'], null],
])('explorer link for %j', (args, link) => {
  expect(explorerLink(...args)).toBe(link);
});

test('every link is https, and no value can change its host or shape', () => {
  const value = '@a.example/?#$&$address';
  const links = currencies
    .flatMap(({ id }) =>
      ['address', 'transaction', 'token'].map((kind) => explorerLink(id, kind, value, value)),
    )
    .filter(Boolean);
  expect(links.length).toBeGreaterThan(300);
  for (const link of links) {
    expect(link).toMatch(/^https:\/\/[\w.-]+\/[^$]+$/);
    expect(link).toContain(encodeURIComponent(value));
    expect(link).not.toContain('/validators/');
  }
});

test('a network that pays in ether has its own icon', () => {
  expect(currencyIcon('arbitrum').mark).not.toBeNull();
  expect(currencyIcon('arbitrum').mark).not.toEqual(currencyIcon('ethereum').mark);
});

test('the mark stands out from a black disc and from a white one', () => {
  expect(currencyIcon('stellar')).toMatchObject({ color: '#000000', ink: '#ffffff' });
  expect(currencyIcon('sonic')).toMatchObject({ color: '#ffffff', ink: '#000000' });
});

test.each([
  ['mantle', 'M'],
  ['newcoin', 'N'],
  ['_', '?'],
])('%s falls back to a letter', (id, letter) => {
  expect(currencyIcon(id)).toMatchObject({ mark: null, letter });
});
