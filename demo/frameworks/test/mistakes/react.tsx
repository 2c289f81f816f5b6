export const mistakes = [
  <lumeo-form-field required="yes" />, // wrong
  <lumeo-form-field asyncValidator="check" />, // wrong
  <lumeo-checkbox checked="on" />, // wrong
  <lumeo-button variant="huge" />, // wrong
  <lumeo-form model={5} />, // wrong
  <lumeo-form onlumeo-change={(event) => event.detail.submitter} />, // wrong
  <lumeo-form onlumeo-change={(event) => event.detail.name} />,
  <lumeo-form-field
    message-required="Say"
    message-same-as="Same"
    async-validation-debounce-ms="50"
    className="a"
    id="b"
  />,
  <lumeo-input aria-label="Code" data-kind="a" inputMode="numeric" form="other" list="codes" readonly autoFocus />,
  <lumeo-button data-rule-sets="draft" formnovalidate formaction="/draft" slot="suffix" />,
  <lumeo-textarea rows="4" value="Text" />,
  <lumeo-form-array name="rows" min="1" max="3" />,
  <lumeo-form draft="a" draft-storage="local" draft-max-age={0.5} />,
  <lumeo-form-field show-if="a" disabled-if="b" required-if="c" rule="d" message-rule="e" />,
  <lumeo-form-step show-if="a" disabled-if="b" required-if="c" rule="d" message-rule="e" />,
  <lumeo-output compute="a" percent fraction-digits="1" show-if="a" />,
  <p show-if="a" disabled-if="b" />,
  <lumeo-form-steps onlumeo-step-change={(event) => event.detail.model} />, // wrong
  <lumeo-form draft-storage="cloud" />, // wrong
  <lumeo-stack gap="2" />,
  <lumeo-auto-form src="/schema.json" submit-label="Go" />,
  <lumeo-inptu />, // wrong
];
document.createElement('lumeo-input').required = 'yes'; // wrong
document.body.addEventListener('lumeo-invalid-submit', (event) => event.detail.errors.toFixed.toFixed()); // wrong
