import { defaultModelValue, modelValue } from '../../../element/control-protocol.js';

interface ModelSource {
  model: unknown;
  readonly defaultModel: unknown;
}

const sources = new WeakMap<Element, ModelSource>();

/** All controls share these functions. With a pair for each, the engine would store every element as a slow dictionary. */
const ACCESSORS: PropertyDescriptorMap = {
  [modelValue]: {
    configurable: true,
    get(this: Element) {
      return sources.get(this)!.model;
    },
    set(this: Element, model: unknown) {
      sources.get(this)!.model = model;
    },
  },
  [defaultModelValue]: {
    configurable: true,
    get(this: Element) {
      return sources.get(this)!.defaultModel;
    },
  },
};

/**
 * Lets a form read and write a control's value as the model holds it. This is not in the base class, because a form
 * treats a control that lacks these properties as a native one, which is what an input and a checkbox want.
 */
export function giveModelAccess(host: Element, source: ModelSource): void {
  sources.set(host, source);
  // A generated form may have put a conversion of its own there before the element was defined.
  if (!(modelValue in host)) Object.defineProperties(host, ACCESSORS);
}
