export type { ValidationResult } from '../validation/validate.js';
export type { SubmissionLimits } from './limits.js';
export { parseSubmission, type Submission, type SubmissionOptions } from './parse-submission.js';
export { problemResponse } from './problem-response.js';
