import { useInEveryForm } from '../../form/form-feature.js';
import { setAriaAttributes } from './aria-attributes.js';

/** Gives native controls and those of other libraries their labels and messages, as ARIA attributes. */
export function installNativeAria(): void {
  useInEveryForm('native-aria', ({ state }) => ({
    name: 'native-aria',
    describeOther: setAriaAttributes,
    // The controls may have been found before this feature came.
    attached: () => state.fields.bound.forEach((field) => field.changed()),
  }));
}
