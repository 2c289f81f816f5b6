import { section } from '../catalogue.js';

/** What a signature pad says. */
export const signatureMessages = {
  signaturePrompt: 'Sign here',
  signatureType: 'Or type your name',
  signatureTyped: 'Typed name',
  signatureUndo: 'Undo',
  signatureClear: 'Clear signature',
  signatureSigned: 'Signed',
  signatureNotSigned: 'Not signed',
  signatureNotShown: 'The file cannot be shown',
  signatureUnreadable: '{label} must be one image of a signature. Sign again, or type your name.',
};

export const saySignature = /* @__PURE__ */ section(signatureMessages);
