/** The folders of test/ that Node runs. A browser runs all the others. */
export const NODE_FOLDERS = [
  'model',
  'messages',
  'expressions',
  'validation',
  'replies',
  'controller',
  'server',
  'package',
  'demo',
  'trust',
  'sending',
  'loader',
  'flows',
  'verdicts',
];
