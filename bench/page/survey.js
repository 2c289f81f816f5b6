// What the SurveyJS contestants share. Lazy rendering stays off, its default, so that every field is on the page.
import { Model, settings } from 'survey-core';
import 'survey-core/survey-core.fontless.min.css';
import { renderSurvey } from 'survey-js-ui';

// An animation would count as waiting.
settings.animationEnabled = false;

/** `onTyping` has it take each keystroke, as the other contestants do. By default it waits until focus leaves. */
export function mountSurvey(container, json) {
  const survey = new Model({ textUpdateMode: 'onTyping', questionErrorLocation: 'bottom', ...json });
  renderSurvey(survey, container);
  return survey;
}

export const questionFor = ({ name, label, help }) => ({ type: 'text', name, title: label, description: help });
