import { expect } from '@open-wc/testing';

const FLAGS = ['valueMissing', 'rangeUnderflow', 'rangeOverflow', 'stepMismatch'];

/** A picker and a native input of its type, with the same attributes, make the same of each value. */
export function expectNativeVerdicts(tag, attributes, values) {
  const holder = document.createElement('div');
  const { type } = document.createElement(tag);
  holder.innerHTML = `<${tag} ${attributes}></${tag}><input type="${type}" ${attributes}>`;
  for (const value of values) {
    const [ours, native] = [...holder.children].map((control) => {
      control.value = value;
      return [control.value, ...FLAGS.filter((flag) => control.validity[flag])];
    });
    expect(ours, value).to.eql(native);
  }
}
