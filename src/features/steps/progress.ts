import { create, setAttribute, setText } from '../../element/create.js';
import { fillList } from '../../element/fill-list.js';
import { claimGesture } from '../../extend/index.js';
import { fillTemplate } from '../../messages/catalogue.js';
import { sayStep } from '../../messages/sections/steps.js';
import type { StepFlow } from './step-flow.js';

/** The list of steps above the present one. Those that are finished are links. */
export function createProgress(flow: StepFlow): HTMLElement {
  const list = create('ol', { part: 'progress' });
  list.addEventListener('click', (event) => {
    const item = (event.target as Element).closest('[href]')?.parentElement;
    if (!item) return;
    event.preventDefault();
    if (claimGesture()) void flow.goTo(flow.steps.shown[[...list.children].indexOf(item)], 'person');
  });
  return list;
}

export function showProgress(list: HTMLElement, { steps, present }: StepFlow, locale: string): void {
  const finished = steps.before(present);
  setAttribute(list, 'aria-label', sayStep('stepProgress', locale));
  fillList(
    list,
    steps.shown,
    () => create('li', {}, create('a', {}, create('span'))),
    (item, step) => {
      const link = item.querySelector('a')!;
      const label = step.heading.textContent!;
      const isFinished = finished.includes(step);
      const isCurrent = step === present;
      const position = steps.shown.indexOf(step) + 1;
      setAttribute(item, 'part', `step${isFinished ? ' finished' : ''}${isCurrent ? ' current' : ''}`);
      setAttribute(item, 'aria-current', isCurrent && 'step');
      // With a CSS counter, Chromium's style cache would keep a removed form in memory.
      setAttribute(link, 'data-mark', isFinished ? '✓' : fillTemplate('{position}', locale, { position }));
      setAttribute(link, 'href', isFinished && '#');
      setAttribute(link, 'aria-label', isFinished && sayStep('stepFinished', locale, { label }));
      setText(item.querySelector('span')!, label);
    },
  );
}
