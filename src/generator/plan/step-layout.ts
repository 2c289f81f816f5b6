import type { Layout, StepLayout } from './ui-schema/ui-schema.js';

/**
 * The steps that `x-step` asks for. A field with a `step` starts the step of that label, unless it is in it already.
 * The fields before the first such field go into the first step.
 */
export function stepLayout(fields: { key: string; step?: string }[]): Layout | undefined {
  const firstLabel = fields.find(({ step }) => step)?.step;
  if (!firstLabel) return undefined;
  const steps: StepLayout[] = [{ kind: 'step', label: firstLabel, children: [] }];
  for (const { key, step } of fields) {
    if (step && step !== steps.at(-1)!.label) steps.push({ kind: 'step', label: step, children: [] });
    steps.at(-1)!.children.push({ kind: 'field', keys: [key] });
  }
  return { kind: 'steps', children: steps };
}
