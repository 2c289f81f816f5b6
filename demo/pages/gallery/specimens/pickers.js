import { field, grid, states } from './states.js';

const ROLES = ['Designer', 'Developer', 'Manager'].map(
  (role) => `<lumeo-select-item value="${role.toLowerCase()}">${role}</lumeo-select-item>`,
);
const TOWNS = [
  '<option value="ber">Berlin</option>',
  '<option value="krk">Kraków</option>',
  '<option value="sao">São Paulo</option>',
];

export const pickers = [
  {
    title: 'Select',
    tags: ['lumeo-select', 'lumeo-select-item'],
    description: 'One choice or several from a list. Type a letter to jump to an option.',
    specimens: [
      states('lumeo-select', {
        empty: 'placeholder="Choose a role"',
        filled: 'value="designer"',
        error: 'Choose a role.',
        children: ROLES,
      }),
      grid(
        'Groups and several choices',
        field('label="Time zone"', 'lumeo-select', 'name="zone" placeholder="Choose a zone"', [
          '<optgroup label="Europe">',
          '  <option>Lisbon</option>',
          '  <option>Warsaw</option>',
          '</optgroup>',
          '<optgroup label="Asia">',
          '  <option>Dubai</option>',
          '  <option disabled>Tokyo</option>',
          '</optgroup>',
        ]),
        field('label="Days"', 'lumeo-select', 'name="days" placeholder="Choose days" multiple', [
          '<option selected>Monday</option>',
          '<option>Wednesday</option>',
          '<option selected>Friday</option>',
        ]),
      ),
    ],
  },
  {
    title: 'Combobox',
    tags: ['lumeo-combobox'],
    description: 'A list to search, whatever the case and accents: “sao” finds São Paulo.',
    specimens: [
      states('lumeo-combobox', {
        empty: 'placeholder="Search towns"',
        filled: 'value="sao"',
        error: 'Choose a town.',
        children: TOWNS,
      }),
      grid(
        'Free text, loading and no options',
        field('label="Any town"', 'lumeo-combobox', 'name="anywhere" placeholder="Type or choose" free-text', TOWNS),
        field('label="Loading"', 'lumeo-combobox', 'name="waiting" placeholder="Search" loading'),
        field('label="No options"', 'lumeo-combobox', 'name="nothing" placeholder="Search"'),
      ),
      {
        title: 'Options loaded as you type',
        markup: `
          <lumeo-form-field label="Time zone">
            <lumeo-combobox id="zones" name="zone" placeholder="Search time zones"></lumeo-combobox>
          </lumeo-form-field>
          <script type="module">
            document.querySelector('#zones').loadOptions = async (query) =>
              Intl.supportedValuesOf('timeZone').filter((zone) => zone.toLowerCase().includes(query.toLowerCase()));
          </script>`,
      },
    ],
  },
  {
    title: 'Date picker',
    tags: ['lumeo-date-picker'],
    description:
      'A day, typed in the language’s order or picked from a calendar. It is the same day in every time zone.',
    specimens: [
      states('lumeo-date-picker', {
        filled: 'value="2028-02-29"',
        wrong: 'value="2020-01-06"',
        error: 'Choose a day in the future.',
      }),
      {
        title: 'Limits',
        markup: field(
          'label="Arrival" help-text="From 5 to 23 June 2028."',
          'lumeo-date-picker',
          'name="arrival" min="2028-06-05" max="2028-06-23"',
        ),
      },
    ],
  },
  {
    title: 'File upload',
    tags: ['lumeo-file-upload'],
    description: 'Choose files or drop them. One that is over a limit stays in the list and says why.',
    specimens: [
      grid(
        'States',
        field('label="Empty"', 'lumeo-file-upload', 'name="empty"'),
        field('label="Invalid" error="Choose a file." required', 'lumeo-file-upload', 'name="invalid"'),
        field('label="Disabled"', 'lumeo-file-upload', 'name="disabled" disabled'),
      ),
      {
        title: 'Files and limits',
        markup: `
          <lumeo-form-field label="Scans" help-text="Up to three PDFs of 2 MB each.">
            <lumeo-file-upload id="scans" name="scans" accept=".pdf" max-size="2 MB" max-files="3" multiple>
            </lumeo-file-upload>
          </lumeo-form-field>
          <script type="module">
            document.querySelector('#scans').files = [
              new File([new Uint8Array(48000)], 'contract.pdf'),
              new File([new Uint8Array(2400000)], 'floor-plan.pdf'),
            ];
          </script>`,
      },
    ],
  },
];
