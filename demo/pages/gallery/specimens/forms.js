import { field, grid } from './states.js';

export const forms = [
  {
    title: 'Form',
    tags: ['lumeo-form', 'lumeo-form-summary'],
    description:
      'Checks its fields, waits for the server’s checks, and then sends once. Submit it empty to see the summary.',
    specimens: [
      {
        title: 'A summary, an async check and a warning',
        markup: `
          <lumeo-form id="account">
            <lumeo-form-summary></lumeo-form-summary>
            <lumeo-form-field label="Username" help-text="Try “admin”." required
              async-validator-url="/username-free" async-validate-on="change">
              <lumeo-input name="username"></lumeo-input>
            </lumeo-form-field>
            <lumeo-form-field label="Email" required>
              <lumeo-input name="email" type="email" value="zoe@example.con"></lumeo-input>
            </lumeo-form-field>
            <lumeo-button type="submit">Create account</lumeo-button>
            <p slot="success">Every check passed.</p>
          </lumeo-form>
          <script type="module">
            const form = document.querySelector('#account');
            form.validator = ({ email }) =>
              email.endsWith('.con') ? { email: { message: 'Did you mean .com?', severity: 'warning' } } : {};
            form.addEventListener('lumeo-valid-submit', ({ detail }) => detail.respondWith(Promise.resolve()));
            form.controller.validateField('email');
          </script>`,
      },
    ],
  },
  {
    title: 'Field',
    tags: ['lumeo-form-field'],
    description: 'Gives any control its label, help text, required mark and message.',
    specimens: [
      grid(
        'States',
        field('label="With help" help-text="As on your passport."', 'lumeo-input', 'name="helped"'),
        field('label="Required" help-text="Type, delete and leave." required', 'lumeo-input', 'name="needed"'),
        field(
          'label="From the server" server-error="That code has expired."',
          'lumeo-input',
          'name="code" value="SPRING"',
        ),
      ),
      {
        title: 'Horizontal',
        markup: [
          field('label="Street" orientation="horizontal" label-width="6rem"', 'lumeo-input', 'name="street"'),
          field('label="Town" orientation="horizontal" label-width="6rem"', 'lumeo-input', 'name="town"'),
        ].join('\n'),
      },
      {
        title: 'Native controls',
        layout: 'grid',
        markup: `
          <link rel="stylesheet" href="/dist/lumeo-native.css">
          <lumeo-form-field label="Input"><input name="native" placeholder="A plain input"></lumeo-form-field>
          <lumeo-form-field label="Select">
            <select name="plain"><option>A plain select</option></select>
          </lumeo-form-field>
          <lumeo-form-field label="Invalid" error="Enter a town."><input name="wrong"></lumeo-form-field>`,
      },
    ],
  },
  {
    title: 'Field parts',
    tags: ['lumeo-form-item', 'lumeo-form-label', 'lumeo-form-description', 'lumeo-form-message'],
    description: 'The pieces of a field, in any order that you place them.',
    specimens: [
      {
        title: 'Help and errors above the control',
        layout: 'grid',
        markup: ['required', 'error="Enter the number on your card."']
          .map(
            (attribute) => `
          <lumeo-form-item ${attribute}>
            <lumeo-form-label>Member number</lumeo-form-label>
            <lumeo-form-description>It is on your card.</lumeo-form-description>
            <lumeo-form-message></lumeo-form-message>
            <lumeo-input name="member"></lumeo-input>
          </lumeo-form-item>`,
          )
          .join(''),
      },
    ],
  },
  {
    title: 'List',
    tags: ['lumeo-form-array'],
    description: 'Rows from a template, which people add, remove and reorder.',
    specimens: [
      {
        title: 'With rows',
        markup: `
          <lumeo-form>
            <lumeo-form-array name="guests" label="Guests" help-text="From one to four." min="1" max="4">
              <template>
                <lumeo-form-field label="Name" required><lumeo-input name="name"></lumeo-input></lumeo-form-field>
                <lumeo-flex gap="2" wrap>
                  <lumeo-button data-action="up" variant="secondary" size="sm">Move up</lumeo-button>
                  <lumeo-button data-action="down" variant="secondary" size="sm">Move down</lumeo-button>
                  <lumeo-button data-action="remove" variant="secondary" size="sm">Remove</lumeo-button>
                </lumeo-flex>
              </template>
              <lumeo-button data-action="add" variant="outline">Add a guest</lumeo-button>
            </lumeo-form-array>
          </lumeo-form>`,
      },
      {
        title: 'Empty',
        markup: `
          <lumeo-form>
            <lumeo-form-array name="links" label="Links">
              <p slot="empty">No links yet.</p>
              <template>
                <lumeo-form-field label="Address"><lumeo-input type="url"></lumeo-input></lumeo-form-field>
                <lumeo-button data-action="remove" variant="secondary" size="sm">Remove</lumeo-button>
              </template>
              <lumeo-button data-action="add" variant="outline">Add a link</lumeo-button>
            </lumeo-form-array>
          </lumeo-form>`,
      },
    ],
  },
  {
    title: 'Generated form',
    tags: ['lumeo-auto-form'],
    description: 'Builds its fields from a JSON Schema, a Zod schema or an annotated class.',
    specimens: [
      {
        title: 'From a JSON Schema',
        markup: `
          <lumeo-auto-form action="/receipt" method="post" submit-label="Book a table">
            <script type="application/json">
              {
                "type": "object",
                "required": ["email", "day"],
                "properties": {
                  "email": { "type": "string", "format": "email" },
                  "day": { "type": "string", "format": "date" },
                  "seats": { "type": "integer", "minimum": 1, "maximum": 8, "default": 2 },
                  "outside": { "type": "boolean", "title": "On the terrace" }
                }
              }
            </script>
          </lumeo-auto-form>`,
      },
    ],
  },
];
