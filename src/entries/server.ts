export type { ValidationResult } from '../validation/validate.js';
export type { SubmissionLimits } from '../server/limits.js';
export type { FieldLogic, SubmissionLogic } from '../server/logic/read-logic.js';
export { parseSubmission, type Submission, type SubmissionOptions } from '../server/parse-submission.js';
export { problemResponse } from '../server/problem-response.js';
