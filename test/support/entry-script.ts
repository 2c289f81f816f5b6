/** The address of one module that joins these files of src/entries/. Two such modules in a page would share no code. */
export const entryAddress = (...entries) => `/bundled-entries/${entries.join('+')}.js`;

/** The tag that brings them to a page in a frame. */
export const entryScript = (...entries) => `<script type="module" src="${entryAddress(...entries)}"></script>`;
