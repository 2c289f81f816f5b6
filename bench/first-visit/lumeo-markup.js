import { fields, MIN_LENGTH } from './fields.js';

const field = ({ name, label, help }) => `<lumeo-form-field label="${label}" help-text="${help}">
  <lumeo-input name="${name}" required minlength="${MIN_LENGTH}"></lumeo-input></lumeo-form-field>`;

export const SIGN_UP_FORM = `<lumeo-form action="/sign-up" method="post"><lumeo-form-summary></lumeo-form-summary>
  ${fields().map(field).join('')}<lumeo-button type="submit">Submit</lumeo-button></lumeo-form>`;
