import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import * as v from 'valibot';
import type { LedgerCurrency } from './ledger-currencies.ts';
import { readPackage } from './read-package.ts';

export const ICON_PACKAGE = '@ledgerhq/crypto-icons-ui@1.24.0';

/** Icons filed under a former ticker. */
const ICON_NAMES: ReadonlyMap<string, string> = new Map([
  ['coreum', 'COREUM'],
  ['ton', 'TON'],
  ['xion', 'XION'],
]);

/** Drawn in two colours, so that in one it is a blank disc. */
const UNREADABLE = ['stride'];

const Opacity = v.optional(v.pipe(v.union([v.number(), v.string()]), v.transform(Number)));

/** Filled paths only: an icon with masks, strokes or transforms is left to the letter fallback. */
const PlainIcon = v.object({
  props: v.object({ viewBox: v.string() }),
  children: v.array(
    v.object({
      tag: v.literal('path'),
      props: v.strictObject({
        d: v.string(),
        fillRule: v.optional(v.picklist(['evenodd', 'nonzero'])),
        clipRule: v.optional(v.string()),
        strokeMiterlimit: v.optional(v.unknown()),
        opacity: Opacity,
        fillOpacity: Opacity,
      }),
    }),
  ),
});

/** Each icon is a React component, run here against a React that returns plain data. */
function readIcon(file: string): unknown[] | null {
  const script = readFileSync(file, 'utf8')
    .replace(/^import .*/gm, '')
    .replace(/^export default (\w+);/m, '$1({});');
  const createElement = (tag: string, props: unknown, ...children: unknown[]): unknown => ({
    tag,
    props,
    children,
  });
  const icon = v.safeParse(PlainIcon, runInNewContext(script, { React: { createElement }, Svg: 'svg' }));
  if (!icon.success) return null;
  const paths = icon.output.children.map(({ props }) => ({
    d: props.d,
    fillRule: props.fillRule,
    opacity: props.opacity ?? props.fillOpacity,
  }));
  return [icon.output.props.viewBox, paths];
}

/** One row an icon: the currencies that share it, then its box and paths. */
export function downloadIconRows(currencies: readonly LedgerCurrency[]): unknown[][] {
  return readPackage(ICON_PACKAGE, (root) => {
    const fileOf = ({ id, ticker }: LedgerCurrency): string | undefined =>
      [`CURRENCY_${id}`, ICON_NAMES.get(id) ?? ticker]
        .map((name) => join(root, 'react', `${name.toUpperCase()}.js`))
        .find((file) => existsSync(file));
    const drawn = currencies.filter(({ id }) => !UNREADABLE.includes(id));
    return [...Map.groupBy(drawn, fileOf)].flatMap(([file, sharing]) => {
      const icon = file && readIcon(file);
      return icon ? [[sharing.map(({ id }) => id), ...icon]] : [];
    });
  });
}
