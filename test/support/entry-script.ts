/** The tag that brings these files of src/entries/ to a page in a frame, as one script. Use one such tag in a page. */
export const entryScript = (...entries) =>
  `<script type="module" src="/bundled-entries/${entries.join('+')}.js"></script>`;
