import type { Matcher, Rule } from '../rule.ts';

type Shared = Omit<Rule, 'id' | 'match' | 'title' | 'causes' | 'example'>;

/** One error class, or a few with the same meaning. The first name gives the rule its id and example. */
export interface Member extends Partial<Shared> {
  /** For names from several chains, where an id made from the first would name the wrong one. */
  id?: string;
  names: readonly [string, ...string[]];
  title: string;
  cause: string;
  /** Other ways the same fault is logged. */
  also?: readonly Matcher[];
}

function idOf(name: string): string {
  return name
    .replace(/Error$/, '')
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3-$2$4')
    .toLowerCase();
}

/** Related errors that share their advice, while each says what it means. */
export function family(shared: Shared, members: readonly Member[]): Rule[] {
  return members.map(({ names, cause, also = [], ...own }) => ({
    ...shared,
    id: idOf(names[0]),
    match: [{ name: names }, ...also],
    causes: [cause],
    example: { name: names[0] },
    ...own,
  }));
}
