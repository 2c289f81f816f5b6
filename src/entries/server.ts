export type { ValidationResult } from '../validation/validate.js';
export type { SubmissionLimits } from '../server/limits.js';
export type { SubmissionLogic } from '../server/logic/read-logic.js';
export type { FieldLogic } from '../validation/logic/logic-field.js';
export { parseSubmission, type Submission, type SubmissionOptions } from '../server/parse-submission.js';
export { problemResponse } from '../server/problem-response.js';
