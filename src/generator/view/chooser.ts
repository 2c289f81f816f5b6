import { create, setAttribute } from '../../element/create.js';
import { languageOf } from '../../element/language.js';
import { humanize } from '../../messages/finding.js';
import { sayGenerated } from '../../messages/sections/generated.js';
import { isEqual } from '../../model/compare.js';
import { keysTestedBy, namedKeys } from '../../validation/json-schema/object-keys.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import { listedValues } from '../../validation/json-schema/unions.js';
import { textOf } from '../../validation/json-schema/value-text.js';
import { JSON_BRANCH, type Variant } from '../../validation/json-schema/variants.js';
import { createLumeo } from './create-lumeo.js';
import type { ViewContext } from './field-view.js';
import type { MessageKey } from './translated-text.js';

const MESSAGE_OF_TYPE: Record<string, MessageKey | undefined> = {
  string: 'kindText',
  number: 'kindNumber',
  integer: 'kindWholeNumber',
  boolean: 'kindYesOrNo',
  array: 'kindList',
  object: 'kindGroup',
};

/** A longer label would not fit a select on a phone. */
const MAX_NAMED_PARTS = 3;

const summarise = (parts: string[]): string =>
  parts.slice(0, MAX_NAMED_PARTS).join(', ') + (parts.length > MAX_NAMED_PARTS ? ', …' : '');

/** The labels of the fields that set a variant apart: those that the others lack, or do not require. */
function ownFields(variant: Variant, all: Variant[]): string[] {
  const named = namedKeys(variant.schema);
  const keys = [...keysTestedBy(variant.branch)].filter((key) => named.has(key));
  const isShared = (key: string): boolean => all.every(({ branch }) => keysTestedBy(branch).has(key));
  const own = keys.filter((key) => !isShared(key));
  return (own.length ? own : keys).map((key) => flatten(named.get(key)!).title ?? humanize(key));
}

/** A variant's title, or else what its values, its fields or its type say about it. */
function describe(variant: Variant, all: Variant[], locale: string): string {
  const { schema, branch, title } = variant;
  if (title) return title;
  if (branch === JSON_BRANCH) return sayGenerated('kindJson', locale);
  const type = schema.prefixItems ? 'array' : `${schema.type}`;
  const values = type === 'boolean' ? [] : (listedValues(schema) ?? []).map(textOf);
  const parts = type === 'object' ? ownFields(variant, all) : values;
  const key = MESSAGE_OF_TYPE[type];
  return summarise(parts) || (schema.format && humanize(schema.format)) || (key ? sayGenerated(key, locale) : '');
}

function labelsOf(variants: Variant[], locale: string): string[] {
  const labels = variants.map((variant) => describe(variant, variants, locale));
  return labels.map((label, index) => {
    const numbered = sayGenerated('kindNumbered', locale, { count: index + 1 });
    const isAlone = labels.indexOf(label) === labels.lastIndexOf(label);
    return label && isAlone ? label : [numbered, label].filter(Boolean).join(': ');
  });
}

/** The select by which a person says which variant a value is. It has no name, so it is in neither model nor post. */
export class Chooser {
  readonly element: HTMLElement;
  readonly #context: ViewContext;
  readonly #select = createLumeo('select') as HTMLSelectElement;
  #variants: Variant[] = [];
  #labels: string[] = [];

  constructor(context: ViewContext, onChoose: (variant: Variant) => void) {
    this.#context = context;
    this.element = createLumeo('form-field', { 'data-lumeo-chooser': '' }, this.#select);
    this.#select.addEventListener('change', () => onChoose(this.#variants[Number(this.#select.value)]));
  }

  update(variants: Variant[], chosen: Variant, label: string): void {
    const { form, values } = this.#context;
    const locale = languageOf(form);
    const select = this.#select;
    const index = variants.indexOf(chosen);
    const labels = labelsOf(variants, locale);
    this.#variants = variants;
    setAttribute(this.element, 'label', sayGenerated(label ? 'kindOf' : 'kindOfForm', locale, { label }));
    if (!isEqual(labels, this.#labels)) {
      this.#labels = labels;
      select.replaceChildren(...labels.map((text, value) => create('option', { value: `${value}` }, text)));
      select.children[index].setAttribute('selected', '');
    }
    values.showUnnamed(select, `${index}`);
  }
}
