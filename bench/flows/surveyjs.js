// A page for each step, with a progress bar that names them, as Lumeo's does.
import { flowOf, HIDING_ANSWER } from '../page/flow.js';
import { mountSurvey, questionFor } from '../page/survey.js';

let survey;

const elementFor = (field) => ({
  ...questionFor(field),
  isRequired: field.required,
  visibleIf: field.dependsOn && `{${field.dependsOn}} != '${HIDING_ANSWER}'`,
});

export function mount(container, count) {
  survey = mountSurvey(container, {
    showProgressBar: true,
    progressBarShowPageTitles: true,
    pages: flowOf(count).map(({ name, label, fields }) => ({ name, title: label, elements: fields.map(elementFor) })),
  });
}
export const next = () => survey.nextPage();
