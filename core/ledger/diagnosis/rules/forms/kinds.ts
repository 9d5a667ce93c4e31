/** A form’s checks either stop the transaction or only warn about it, and an agent needs to know which. */
import type { Rule } from '../../rule.ts';
import { family, type Member } from '../family.ts';

type Remedy = Pick<Rule, 'advice' | 'customer'>;
type Help = Pick<Rule, 'help'>;

type Check = Omit<Member, keyof Remedy> & Remedy;

export const FORM = { category: 'software', workflow: 'activity', overcomeBy: 'flow-completes' } as const;

/** For a member that is really a service’s failure to supply what the form needs. */
export const FROM_SERVICE = { category: 'server', follows: ['server'] } as const;

/** Errors that stop the transaction. Those that the customer cannot put right say `critical` themselves. */
export function blockers(members: readonly Check[], shared: Help = {}): Rule[] {
  return members.flatMap(({ advice, customer, ...member }) =>
    blockersWith({ ...shared, advice, customer }, [member]),
  );
}

/** Errors that stop the transaction and are all put right in the same way. */
export function blockersWith(shared: Remedy & Help, members: readonly Member[]): Rule[] {
  return family({ ...FORM, severity: 'warning', ...shared }, members);
}

/** Warnings that the customer can go past. */
export function advisories(members: readonly Check[], shared: Help = {}): Rule[] {
  return blockers(members, shared).map((rule) => ({
    ...rule,
    severity: 'info',
    causes: [...rule.causes, 'This is only a warning: it does not stop the transaction.'],
  }));
}
