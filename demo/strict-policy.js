/** A Content Security Policy with no inline script or style and no eval, which requires Trusted Types. */
export const STRICT_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'; form-action 'self'; " +
  "require-trusted-types-for 'script'; trusted-types lumeo";
