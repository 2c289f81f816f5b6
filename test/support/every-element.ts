// Markup for whatever the library exports, so that a new element is tried in every host without being listed.

const options = (tag) => ['a', 'b'].map((value) => `<${tag} value="${value}">Option ${value}</${tag}>`).join('');

/** What a control needs to hold something other than nothing: attributes, and children. */
const FILLINGS = {
  'lumeo-select': ['value="b"', options('lumeo-select-item')],
  'lumeo-combobox': ['value="b"', options('option')],
  'lumeo-radio-group': ['value="b"', options('lumeo-radio')],
  'lumeo-checkbox-group': ['', options('lumeo-checkbox').replace('"b"', '"b" checked')],
  'lumeo-checkbox': ['checked', 'Tick'],
  'lumeo-switch': ['checked', 'Switch'],
  'lumeo-date-picker': ['value="2024-02-29"', ''],
  'lumeo-file-upload': ['', ''],
  'lumeo-otp-input': ['value="007007"', ''],
  'lumeo-mask-input': ['mask="0-0" value="12"', ''],
  'lumeo-time-picker': ['value="09:30"', ''],
  'lumeo-date-time-picker': ['value="2024-02-29T09:30"', ''],
  'lumeo-date-range-picker': ['value="2024-02-28/2024-02-29"', ''],
  'lumeo-rating': ['value="3"', ''],
  'lumeo-signature-pad': ['', ''],
};

const SCHEMA = { type: 'object', required: ['town'], properties: { town: { type: 'string', title: 'Town' } } };

/** Elements that are no control, or that cannot stand alone in a field. */
const OTHERS = {
  'lumeo-form-summary': '<lumeo-form-summary></lumeo-form-summary>',
  'lumeo-form-item': `<lumeo-form-item required><lumeo-form-label>By hand</lumeo-form-label><input name="byHand" value="x">
    <lumeo-form-description>Help</lumeo-form-description><lumeo-form-message></lumeo-form-message></lumeo-form-item>`,
  'lumeo-form-array': `<lumeo-form-array name="rows" label="Rows" min="1"><template><lumeo-form-field label="Row">
    <lumeo-input name="text" value="r"></lumeo-input></lumeo-form-field></template>
    <lumeo-button data-action="add">Add</lumeo-button></lumeo-form-array>`,
  'lumeo-output': `<lumeo-form-field label="Twice"><lumeo-output name="lumeo-output" currency="EUR"
    compute="field('lumeo-number-input') * 2"></lumeo-output></lumeo-form-field>`,
  'lumeo-form-section': `<lumeo-form-section label="Shown" show-if="field('lumeo-switch')"><lumeo-form-field label="Inside">
    <lumeo-input name="shown" value="s"></lumeo-input></lumeo-form-field></lumeo-form-section>
    <lumeo-form-section label="Hidden" show-if="!field('lumeo-switch')"><lumeo-input name="hidden" aria-label="Hidden" required>
    </lumeo-input></lumeo-form-section>`,
  // The only step is the last, so the form's own submit button shows.
  'lumeo-form-steps': `<lumeo-form-steps><lumeo-form-step name="only" label="Only step">
    <lumeo-form-review></lumeo-form-review></lumeo-form-step></lumeo-form-steps>`,
  'lumeo-stack': `<lumeo-stack><lumeo-flex><lumeo-button type="submit" id="send">Send</lumeo-button>
    <lumeo-button type="reset" variant="outline">Reset</lumeo-button></lumeo-flex></lumeo-stack>`,
};

export const GENERATED_FORM = `<lumeo-auto-form><script type="application/json">${JSON.stringify(SCHEMA)}</script></lumeo-auto-form>`;

/** The tag of each element class among a module's exports. */
export function exportedTags(library) {
  return Object.keys(library)
    .filter((name) => /^Lumeo/.test(name))
    .map((name) => [name.replace(/\B[A-Z]/g, '-$&').toLowerCase(), library[name]]);
}

/** The content of a valid form with every control, each named by its tag, and a submit button with the id `send`. */
export function everyElement(library) {
  return exportedTags(library)
    .map(([tag, { formAssociated }]) => {
      if (!formAssociated || /-(button|radio|output)$/.test(tag)) return OTHERS[tag] ?? '';
      const [attributes, children] = FILLINGS[tag] ?? ['value="12"', ''];
      return `<lumeo-form-field label="${tag}" help-text="Help"><${tag} name="${tag}" ${attributes}>${children}</${tag}></lumeo-form-field>`;
    })
    .join('\n');
}
