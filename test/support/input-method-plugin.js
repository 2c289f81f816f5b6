// Lets a test in Chromium type through an input method, as a person does in Japanese or Chinese.
const STEPS = {
  compose: (text) => [['Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }]],
  // The input method takes the key, so the page sees the code 229 and no keypress.
  'commit-with-enter': (text) => [
    ['Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 229 }],
    ['Input.insertText', { text }],
    ['Input.dispatchKeyEvent', { type: 'keyUp', key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 13 }],
  ],
};

export function inputMethodPlugin() {
  return {
    name: 'input-method',
    async executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(STEPS, command)) return undefined;
      const devtools = await session.browser.getPage(session.id).createCDPSession();
      for (const step of STEPS[command](payload)) await devtools.send(...step);
      await devtools.detach();
      return true;
    },
  };
}
