import { reportMistake } from '../../element/mistakes.js';
import { sayForm } from '../../messages/sections/form.js';
import { sayTag } from '../../messages/sections/tags.js';
import type { Faults } from '../base/value/faults.js';
import type { Wording } from '../base/wording.js';
import { LONGEST_TEXT } from './tag-text.js';

/** A message quotes no more of a tag than this. */
const QUOTED_LENGTH = 60;

const FLAGS = { tagLength: 'tooLong', tagPattern: 'patternMismatch', tagCount: 'rangeOverflow' } as const;

type RulesHost = HTMLElement & { readonly maxTags: number; readonly maxLength: number; readonly required: boolean };

function quote(tag: string): string {
  const characters = [...tag];
  return characters.length > QUOTED_LENGTH ? `${characters.slice(0, QUOTED_LENGTH).join('')}…` : tag;
}

/** What a tag input's attributes ask of its tags. */
export class TagRules {
  readonly #host: RulesHost;
  #pattern?: RegExp;

  constructor(host: RulesHost) {
    this.#host = host;
  }

  noteAttribute(name: string, text: string | null): void {
    if (name === 'pattern') this.#pattern = text ? this.#compile(text) : undefined;
    if ((name === 'max-tags' || name === 'maxlength') && text !== null && !/^\s*\+?\d+\s*$/.test(text)) {
      reportMistake(this.#host, `${name}="${text}" is no count. Give a whole number, such as 5.`);
    }
  }

  /** The first rule that the tag in this place breaks. */
  brokenBy(tag: string, index: number): keyof typeof FLAGS | undefined {
    const { maxLength, maxTags } = this.#host;
    if (maxLength >= 0 && tag.length > maxLength) return 'tagLength';
    if (this.#pattern?.test(tag) === false) return 'tagPattern';
    return maxTags >= 0 && index >= maxTags ? 'tagCount' : undefined;
  }

  /** `text` is what is still in the box. */
  findFaults(tags: readonly string[], text: string, wording: Wording): Faults | undefined {
    const { maxLength, maxTags, required } = this.#host;
    if (text.length > LONGEST_TEXT) {
      const validationMessage = sayTag('tagTextTooLong', wording.locale, { label: wording.label, max: LONGEST_TEXT });
      return { validity: { badInput: true }, validationMessage };
    }
    if (required && !tags.length) {
      const validationMessage = sayForm('required', wording.locale, { label: wording.label });
      return { validity: { valueMissing: true }, validationMessage };
    }
    for (const [index, tag] of tags.entries()) {
      const rule = this.brokenBy(tag, index);
      if (!rule) continue;
      const params = { label: wording.label, tag: quote(tag), count: rule === 'tagCount' ? maxTags : maxLength };
      return { validity: { [FLAGS[rule]]: true }, validationMessage: sayTag(rule, wording.locale, params) };
    }
    return undefined;
  }

  /** As HTML does it. */
  #compile(pattern: string): RegExp | undefined {
    try {
      return new RegExp(`^(?:${new RegExp(pattern, 'v').source})$`, 'v');
    } catch (error) {
      reportMistake(this.#host, `pattern="${pattern}" is ignored. Write it for the "v" flag, as in HTML. ${error}`);
      return undefined;
    }
  }
}
