// Lists as each back end's own helpers render them.
export const BUTTONS = ['up', 'down', 'remove']
  .map((action) => `<button type="button" data-action="${action}">${action}</button>`)
  .join('');
export const ADD = '<button type="button" data-action="add">add</button>';

export const hidden = (name, value = '') => `<input type="hidden" name="${name}" value="${value}">`;

export const table = (attributes, rows, template, id = 'lines') =>
  `<lumeo-form-array ${attributes} rows-in="${id}"><table><tbody id="${id}">${rows}</tbody></table><template>${template}</template>${ADD}</lumeo-form-array>`;

export const management = (total, initial, { prefix = 'lines', min = 0, max = 1000 } = {}) =>
  Object.entries({ TOTAL: total, INITIAL: initial, MIN_NUM: min, MAX_NUM: max })
    .map(([field, count]) => hidden(`${prefix}-${field}_FORMS`, count))
    .join('');

export function djangoRow(
  key,
  { id = '', product = '', order = '', deleted = false, error = '', prefix = 'lines', more = '' } = {},
) {
  const name = `${prefix}-${key}`;
  return `<tr><td>${hidden(`${name}-id`, id)}${hidden(`${name}-order`, 5)}
    ${error && `<ul class="errorlist"><li>${error}</li></ul>`}<label for="id_${name}-product">Product</label>
    <input name="${name}-product" value="${product}" id="id_${name}-product"></td>
    <td><input type="number" name="${name}-quantity" value="1" min="1" id="id_${name}-quantity" aria-label="Quantity"></td>
    <td>${hidden(`${name}-ORDER`, order)}<input type="checkbox" name="${name}-DELETE" ${deleted ? 'checked' : ''} hidden>${more}${BUTTONS}</td></tr>`;
}

/** Two stored rows and a blank extra one. */
export const DJANGO_ROWS =
  djangoRow(0, { id: 7, product: 'Axe', order: 1 }) + djangoRow(1, { id: 8, product: 'Bolt', order: 2 }) + djangoRow(2);

export const formset = (rows = DJANGO_ROWS, counts = management(3, 2), attributes = '') =>
  counts + table(`name="lines" label="Lines" convention="django" ${attributes}`, rows, djangoRow('__prefix__'));

export function railsRow(key, { id = '', product = '', position = '', destroy = 'false', more = '' } = {}) {
  const name = `order[lines_attributes][${key}]`;
  const box = `order_lines_attributes_${key}_product`;
  return `<div class="line"><label for="${box}">Product</label><input required name="${name}[product]" value="${product}" id="${box}">
    ${hidden(`${name}[position]`, position)}${hidden(`${name}[_destroy]`, destroy)}${more}${BUTTONS}</div>${id && hidden(`${name}[id]`, id)}`;
}

export const RAILS_ROWS =
  railsRow(0, { id: 7, product: 'Axe', position: 1 }) + railsRow(1, { id: 8, product: 'Bolt', position: 2 });

export const association = (rows = RAILS_ROWS, template = railsRow('NEW_RECORD')) =>
  `<lumeo-form-array name="order[lines_attributes]" label="Lines" convention="rails">${rows}<template>${template}</template>${ADD}</lumeo-form-array>`;

export function razorRow(key, { id = 0, product = '', gift = false, more = '' } = {}) {
  const name = `Order.Lines[${key}]`;
  const box = `Order_Lines_${key}__Product`;
  return `<tr><td>${hidden(`${name}.Id`, id)}<label for="${box}">Product</label>
    <input data-val="true" data-val-required="Name a product." id="${box}" name="${name}.Product" value="${product}">
    <span class="field-validation-valid" data-valmsg-for="${name}.Product" data-valmsg-replace="true"></span></td>
    <td><input type="number" name="${name}.Price" value="1.5" step="any">${hidden('__Invariant', `${name}.Price`)}</td>
    <td><input type="checkbox" name="${name}.Gift" value="true" ${gift ? 'checked' : ''}>${more}${BUTTONS}</td></tr>`;
}

/** Razor puts the checkboxes' hidden twins at the end of the form, that of the template too. */
export const twins = (...keys) => keys.map((key) => hidden(`Order.Lines[${key}].Gift`, 'false')).join('');

export const collection = (rows, template = razorRow('__index__')) =>
  table('name="Order.Lines" label="Lines" convention="aspnet"', rows, template);
