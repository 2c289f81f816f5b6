import type { Finding } from '../../messages/finding.js';
import type { Job } from '../session.js';
import type { ChainContext } from './chain-context.js';
import type { PendingRule } from './evaluate.js';
import type { ReadTracker } from './read-tracker.js';

/** The async rules of one chain in a form. The same check is kept for as long as nothing that they read changes. */
export interface AsyncCheck {
  context: ChainContext;
  pending: PendingRule[];
  job: Job;
  /** What the latest run has read. */
  tracker: ReadTracker;
  /** What the latest run found. It is kept only if the check passed and the chain has dependents. */
  findings?: Finding[];
}

export function hasStarted(pending: readonly PendingRule[]): boolean {
  return pending.some(({ started }) => started);
}

/** Whether an earlier check runs the same rules on the same values, and so need not be repeated. */
export function canReuse(check: AsyncCheck, context: ChainContext, pending: readonly PendingRule[]): boolean {
  return (
    check.pending.length === pending.length &&
    check.pending.every(({ rule }, index) => rule === pending[index].rule) &&
    check.context.chain.dependents.length === context.chain.dependents.length &&
    check.tracker.isCurrent()
  );
}
