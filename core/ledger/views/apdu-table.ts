import { groupBy, memoize } from '../../collections.ts';
import { quote, safeText } from '../../privacy/mask.ts';
import { isRefusal, type ApduExchange } from '../device/apdu.ts';
import { appLabel, commandName, describeReply } from '../device/commands.ts';
import { once, rememberLast } from './last-result.ts';
import type { LogIndex } from './log-index.ts';
import { windowOf, type ApduFilter, type ApduRow, type ApduRows, type QueryArgs } from './queries.ts';

const MAX_REFUSALS = 30;
const MAX_HEX = 1200;

export function apduTable(
  index: LogIndex,
  accountFlags: (accountId: string) => Uint8Array,
): (args: QueryArgs<'apdu'>) => ApduRows {
  const { entries, apdu } = index.log;
  const findingOf = ({ replyIndex }: ApduExchange): ReturnType<LogIndex['findingsAt']>[number] | undefined =>
    index.findingsAt(replyIndex ?? -1)[0];
  const wentWrong = ({ statusWord }: ApduExchange): boolean => statusWord === null || isRefusal(statusWord);
  const masked = memoize(safeText);
  const keyOf = (exchange: ApduExchange): string =>
    masked(`${exchange.statusWord} ${exchange.app} ${findingOf(exchange)?.id ?? ''}`);

  /** A status word means what the diagnosis read it as, in that app and after that command. */
  function meaningOf(exchange: ApduExchange): string {
    if (exchange.statusWord === null) return 'No reply is logged';
    if (isRefusal(exchange.statusWord)) return safeText(findingOf(exchange)?.title ?? 'Refused');
    return safeText(
      describeReply(exchange) ?? (exchange.statusWord === '9000' ? 'Accepted' : 'More data follows'),
    );
  }

  const refusals = once(() =>
    [...groupBy(apdu.exchanges.filter(wentWrong), keyOf)]
      .sort(([, a], [, b]) => b.length - a.length)
      .slice(0, MAX_REFUSALS)
      .flatMap(([key, [first, ...others]]) =>
        first
          ? [
              {
                key,
                statusWord: first.statusWord,
                app: quote(appLabel(first.app), 40),
                meaning: meaningOf(first),
                count: others.length + 1,
              },
            ]
          : [],
      ),
  );

  const filtered = rememberLast(({ refusedOnly, refusal, accountId }: ApduFilter) => {
    const flags = accountId === null ? null : accountFlags(accountId);
    return apdu.exchanges.filter(
      (exchange) =>
        (!flags || flags[exchange.commandIndex]) &&
        ((!refusedOnly && refusal === null) || wentWrong(exchange)) &&
        (refusal === null || keyOf(exchange) === refusal),
    );
  });

  const toRow = (exchange: ApduExchange): ApduRow => {
    const { commandIndex, replyIndex, statusWord, app, command, body } = exchange;
    return {
      commandIndex,
      replyIndex,
      time: entries[commandIndex]?.time ?? null,
      name: safeText(commandName(exchange)),
      app: quote(appLabel(app), 40),
      statusWord,
      refused: wentWrong(exchange),
      meaning: meaningOf(exchange),
      findingId: findingOf(exchange)?.id ?? null,
      command: quote(index.withoutKeys(commandIndex, command), MAX_HEX),
      reply: quote(index.withoutKeys(commandIndex, body), MAX_HEX),
    };
  };

  return ({ filter, ...window }) => ({
    ...windowOf(filtered(filter), window, toRow),
    all: apdu.exchanges.length,
    refusals: refusals(),
  });
}
