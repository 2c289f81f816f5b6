// The `options` of JSON Forms that a generated form follows.
import { flagSetting, textSetting, type Setting } from './settings.js';

const CONTROL_OF_FORMAT = new Map<unknown, string>([
  ['radio', 'radio'],
  ['password', 'password'],
  ['date', 'date'],
  ['time', 'time-picker'],
  ['date-time', 'date-time-picker'],
]);

const controlFlag = (control: string): Setting => flagSetting((isOn) => (isOn ? { control } : {}));
const READ_ONLY = flagSetting((readOnly) => ({ readOnly }));
/** For what a generated form does in any case. */
const ALWAYS_ON: Setting = { expected: 'true', toHint: (value) => (value === true ? {} : undefined) };

export const CONTROL_OPTIONS: ReadonlyMap<string, Setting> = new Map(
  Object.entries<Setting>({
    multi: controlFlag('textarea'),
    toggle: controlFlag('switch'),
    slider: controlFlag('slider'),
    autocomplete: controlFlag('combobox'),
    format: {
      expected: 'radio, password, date, time or date-time',
      toHint: (format) => (CONTROL_OF_FORMAT.has(format) ? { control: CONTROL_OF_FORMAT.get(format) } : undefined),
    },
    placeholder: textSetting((placeholder) => ({ placeholder })),
    readonly: READ_ONLY,
    readOnly: READ_ONLY,
    showUnfocusedDescription: ALWAYS_ON,
  }),
);

/** What these give is passed on to the controls in the layout. */
export const LAYOUT_OPTIONS: ReadonlyMap<string, Setting> = new Map(
  Object.entries<Setting>({
    readonly: READ_ONLY,
    readOnly: READ_ONLY,
    variant: { expected: 'stepper', toHint: (variant) => (variant === 'stepper' ? {} : undefined) },
    showNavButtons: ALWAYS_ON,
  }),
);
