import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseAccountId } from '../../core/chains/account-id.ts';
import { deriveAddresses } from '../../core/chains/addresses/index.ts';
import vectors from '../vectors/addresses.json';

const derive = (id) => deriveAddresses(parseAccountId(id));
const keyOf = (currencyId) =>
  vectors.find((vector) => vector.currencyId === currencyId).accountId.split(':')[3];
const XPUB = keyOf('bitcoin');
// From BIP 32's first test vector.
const XPRV =
  'xprv9s21ZrQH143K3QTDL4LXw2F7HEK3wJUD2nW2nRk4stbPy6cq3jPPqjiChkVvvNKmPGJxWUtg6LnF5kejMRNNU3TGtRBeJgk33yuGBxrMPHi';

test.each(vectors)('$currencyId: $source', async ({ accountId, address, receive, change, ledgerFresh }) => {
  const derived = await derive(accountId);
  expect(derived.address).toBe(address ?? null);
  if (!receive) return expect(derived.at).toBeNull();
  expect(receive.map((_, index) => derived.at(0, index))).toEqual(receive);
  expect(change.map((_, index) => derived.at(1, index))).toEqual(change);
  if (ledgerFresh) expect(derived.at(0, ledgerFresh.index)).toBe(ledgerFresh.address);
});

test.each([
  ['demo data', `mock:1:bitcoin:${XPUB}:`],
  ['demo data with an address', `mock:1:ethereum:${keyOf('ethereum')}:`],
  ['an unknown currency', `js:2:newcoin:${XPUB}:`],
  ['a Bitcoin-family coin without a recipe', `js:2:ravencoin:${XPUB}:`],
  ['an unknown mode', `js:2:bitcoin:${XPUB}:constructor`],
  ['a script that the coin lacks', `js:2:dogecoin:${keyOf('dogecoin')}:native_segwit`],
  ['a mistyped xpub', `js:2:bitcoin:${XPUB.slice(0, -1)}k:`],
  ['a private key', `js:2:bitcoin:${XPRV}:`],
  ['an old Ethereum id with an xpub', `libcore:1:ethereum:${XPUB}:`],
  ['an old Tezos id with an xpub', `libcore:1:tezos:${XPUB}:tezbox`],
  ['a secp256k1 key on Tezos', `js:2:tezos:${keyOf('tezos')}:tezosSecp256k1`],
  ['a placeholder of zeros', `js:2:ton:${'0'.repeat(64)}:ton`],
  ['a key off the curve', `js:2:internet_computer:04${'1'.repeat(128)}:internet_computer`],
  ['an uncompressed key on Stacks', `js:2:stacks:${keyOf('internet_computer')}:`],
])('%s gives no address', async (_, id) => {
  expect(await derive(id)).toBeNull();
});

test('a key cut short gives no address', async () => {
  for (const { accountId } of vectors) {
    const account = parseAccountId(accountId);
    expect(await deriveAddresses({ ...account, key: account.key.slice(0, 20) }), accountId).toBeNull();
  }
});

test('no key makes it throw', async () => {
  const hex = fc
    .constantFrom(64, 66, 128, 130)
    .chain((length) => fc.stringMatching(new RegExp(`^[0-9a-f]{${length}}$`)));
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...vectors), fc.oneof(fc.string(), hex), async ({ accountId }, key) => {
      (await deriveAddresses({ ...parseAccountId(accountId), key }))?.at?.(0, 0);
    }),
    { numRuns: 500 },
  );
});

test('works unbundled under plain Node', () => {
  const [{ accountId, receive }] = vectors;
  const script = `
    import { deriveAddresses } from '${new URL('../../core/chains/addresses/index.ts', import.meta.url)}';
    console.log((await deriveAddresses(${JSON.stringify(parseAccountId(accountId))})).at(0, 0));`;
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
  expect(stdout).toBe(`${receive[0]}\n`);
});
