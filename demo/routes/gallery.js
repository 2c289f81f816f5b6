import { parseSubmission, problemResponse } from 'lumeo-forms/server';
import { emptyProfile, profile } from '../pages/rules/profile.js';

export default {
  /** Answers with the model as the server has read it. */
  'POST /profile': async (request) => {
    const { isValid, value, errors } = await parseSubmission(request, profile, { defaults: emptyProfile });
    if (!isValid) return problemResponse(errors);
    return Response.json({ ...value, files: value.files.map(({ name }) => name) });
  },
};
