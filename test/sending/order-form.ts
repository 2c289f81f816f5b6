// The small form that the tests of whole tabs start from, and the server's answer to it.
export const NOTE = '<lumeo-form-field label="Note" required><input name="note" value="a"></lumeo-form-field>';

export const form = (settings, content = NOTE) => `<lumeo-form ${settings} action="/order" method="post">
  ${content}<button id="send">Send</button><p slot="success">Saved.</p></lumeo-form>`;

export const accept = (response) => response.status(201).json({});
