export const mistakes = [
  <lumeo-form-field required="yes" />, // wrong
  <lumeo-form-field asyncValidator="check" />, // wrong
  <lumeo-checkbox checked="on" />, // wrong
  <lumeo-button variant="huge" />, // wrong
  <lumeo-form model={5} />, // wrong
  <lumeo-form onlumeo-change={(event) => event.detail.submitter} />, // wrong
  <lumeo-form onlumeo-change={(event) => event.detail.name} />,
  <lumeo-inptu />, // wrong
];
document.createElement('lumeo-input').required = 'yes'; // wrong
document.body.addEventListener('lumeo-invalid-submit', (event) => event.detail.errors.toFixed.toFixed()); // wrong
