// The dialect of react-jsonschema-form: a tree in the shape of the data, with settings under keys that start with `ui:`.
import type { Model } from '../../../model/access.js';
import { isRecord } from '../../../model/compare.js';
import { HintTree } from './hint-tree.js';
import type { Reading } from './reading.js';
import { RJSF_SETTINGS } from './rjsf-settings.js';
import { readSetting } from './settings.js';

const PREFIX = 'ui:';

export function readRjsf(given: Model, pointer: string, reading: Reading): HintTree {
  return reading.within(given, pointer, () => {
    const tree = new HintTree();
    for (const [name, value] of settingsOf(given, pointer, reading)) {
      tree.add(readSetting(RJSF_SETTINGS.get(name), { name: PREFIX + name, value, pointer }, reading));
    }
    readChildren(tree, given, pointer, reading);
    return tree;
  });
}

/** By their names without the prefix. Of two spellings of one setting, the later wins. */
function settingsOf(given: Model, pointer: string, reading: Reading): Map<string, unknown> {
  const settings = new Map<string, unknown>();
  for (const [key, value] of Object.entries(given)) {
    if (!key.startsWith(PREFIX) || value == null) continue;
    if (key !== 'ui:options') settings.set(key.slice(PREFIX.length), value);
    else if (isRecord(value)) for (const [name, option] of Object.entries(value)) settings.set(name, option);
    else reading.noteWrongType(key, pointer, 'an object');
  }
  // `inputType` is a setting of the text widget.
  const widget = settings.get('widget') ?? 'text';
  if (widget !== 'text' && widget !== 'TextWidget') settings.delete('inputType');
  else if (settings.has('inputType')) settings.delete('widget');
  return settings;
}

function readChildren(tree: HintTree, given: Model, pointer: string, reading: Reading): void {
  for (const [key, value] of Object.entries(given)) {
    if (key.startsWith(PREFIX) || value == null) continue;
    if (isRecord(value)) {
      tree.properties.set(key, readRjsf(value, `${pointer}/${key}`, reading));
    } else if (key === 'items' && Array.isArray(value)) {
      tree.tupleItems = value.map((item: unknown, index) => {
        if (isRecord(item)) return readRjsf(item, `${pointer}/items/${index}`, reading);
        if (item != null) reading.noteWrongType(`${index}`, `${pointer}/items`, 'an object');
        return undefined;
      });
    } else {
      reading.note(key, pointer);
    }
  }
  // Only the schema tells whether these keys name properties, so they serve in both ways.
  tree.otherItems = tree.properties.get('items') ?? tree.properties.get('additionalItems');
}
