// Between a URL's query and a form's controls.
import { keyOf } from '../../element/option-key.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { isCheckable, nameOfControl } from '../../form/binding/control.js';

const YES = /^(true|1|on|yes)$/i;
const NO = /^(false|0|off|no|)$/i;

const longNameOf = ({ controls }: ControlBinding): string => nameOfControl(controls[0]);
const shortNameOf = (binding: ControlBinding): string => binding.container?.element.queryName || longNameOf(binding);

/** Controls tidy the text that they are given: its spaces, a colour's case. Such text still counts as the same. */
const normalise = (text: string): string => text.replace(/\s/g, '').toLowerCase();

/** The name under which a query has a control's value. Without JavaScript the same form sends its long names. */
export function keyIn(query: URLSearchParams, binding: ControlBinding): string | undefined {
  return [shortNameOf(binding), longNameOf(binding)].find((key) => query.has(key));
}

/** Writes a query's values to a control, and gives the first that it could not hold. */
export function writeTexts(binding: ControlBinding, texts: string[]): string | undefined {
  const [control] = binding.controls;
  const isList = Array.isArray(binding.readShown());
  if (!isList && isCheckable(control) && control.type !== 'radio') {
    const ticks = (text: string): boolean => text === control.value || YES.test(text);
    binding.write(texts.some(ticks));
    return texts.find((text) => !ticks(text) && !NO.test(text));
  }
  if (isList || texts.length) binding.write(binding.retype(isList ? texts : texts[0]), { keep: false });
  const held = new Set([binding.read()].flat().map((item) => normalise(keyOf(item, control))));
  const written = isList ? texts : texts.slice(0, 1);
  return written.find((text) => text && !held.has(normalise(text)) && !held.has(`${+text}`));
}

/** Gives entries their short names, in the order that they had. */
export function shortenNames(formData: FormData, bindings: readonly ControlBinding[]): void {
  const renamed = bindings.filter((binding) => shortNameOf(binding) !== longNameOf(binding));
  if (!renamed.length) return;
  const shortNames = new Map(renamed.map((binding) => [longNameOf(binding), shortNameOf(binding)]));
  const entries = [...formData];
  for (const [name] of entries) formData.delete(name);
  for (const [name, value] of entries) formData.append(shortNames.get(name) ?? name, value);
}
