// The differences that the manual names, each under the words that begin its row there.
// `here` and `there` are the answer in the browser's value and in the server's.
import { isBlank } from '../../src/model/compare.js';

const isUnanswered = ({ answer, question, isGenerated }) =>
  // An optional Yes or No is generated as a checkbox, so No leaves it unticked.
  !['right', 'wrong'].includes(answer) || (isGenerated && question === 'yesOrNo');
const bothPass = ({ inBrowser, onServer }) => inBrowser.isValid && onServer.isValid;
const onlyBrowserRefuses = ({ inBrowser, onServer }) => !inBrowser.isValid && onServer.isValid;
const isEmpty = (value) => isBlank(value) || value === false;

const inPostsOnly = (explains) => (facts) => !facts.isJson && explains(facts);

export const LOST_IN_A_POST = {
  'An optional field of a generated form is empty': inPostsOnly(
    (facts) => facts.isGenerated && isUnanswered(facts) && bothPass(facts) && isEmpty(facts.there),
  ),
  'A generated form requires text that its schema would take empty': (facts) =>
    facts.isGenerated && facts.question === 'text' && isUnanswered(facts) && onlyBrowserRefuses(facts),
  'A generated form of a class requires a field of a group that nobody has begun': (facts) =>
    facts.isGenerated &&
    facts.library === 'class' &&
    facts.isJson &&
    facts.place === 'group' &&
    isUnanswered(facts) &&
    onlyBrowserRefuses(facts),
  'An optional group or a last row has only unticked boxes and unchosen options': inPostsOnly(
    (facts) =>
      facts.place === 'group' && !facts.entries.length && facts.onServer.isValid && !facts.onServer.value.group,
  ),
  'A Yes or No that must be answered is left open': inPostsOnly(
    (facts) =>
      facts.question === 'yesOrNo' && facts.presence === 'required' && isUnanswered(facts) && facts.there === false,
  ),
  'A date or number field is empty, and its schema takes any text': inPostsOnly(
    ({ question, library, there }) =>
      there === '' && (question === 'dayAsText' || (question === 'moment' && library === 'yup')),
  ),
  "A text box holds a number that Lumeo's own rules check": inPostsOnly(
    (facts) =>
      facts.library === 'class' &&
      facts.question === 'number' &&
      bothPass(facts) &&
      facts.here === `${facts.there ?? ''}`,
  ),
  'Yup reads a day as a `Date`': inPostsOnly(
    (facts) => facts.library === 'yup' && facts.question === 'date' && facts.answer === 'right' && bothPass(facts),
  ),
};
