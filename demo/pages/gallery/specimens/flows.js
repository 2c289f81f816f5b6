const NAME = `<lumeo-form-field label="Name" required><lumeo-input name="name" value="Zoe"></lumeo-input></lumeo-form-field>`;

export const flows = [
  {
    title: 'Conditions',
    tags: ['lumeo-form-section'],
    description: 'Expressions in attributes show, disable, require and check fields. What is hidden is not sent.',
    specimens: [
      {
        title: 'A section that comes and goes',
        markup: `
          <lumeo-form>
            <lumeo-form-field><lumeo-switch name="invoice" checked>I need an invoice</lumeo-switch></lumeo-form-field>
            <lumeo-form-section label="Company" show-if="invoice">
              <lumeo-form-field label="Country">
                <lumeo-select name="country">
                  <option value="DE">Germany</option>
                  <option value="FR">France</option>
                </lumeo-select>
              </lumeo-form-field>
              <lumeo-form-field label="VAT number" help-text="Needed in France." required-if="country == 'FR'">
                <lumeo-input name="vat"></lumeo-input>
              </lumeo-form-field>
            </lumeo-form-section>
          </lumeo-form>`,
      },
      {
        title: 'A disabled section, and a rule',
        markup: `
          <lumeo-form>
            <lumeo-form-field><lumeo-switch name="stay">I will stay overnight</lumeo-switch></lumeo-form-field>
            <lumeo-form-section label="Your room" disabled-if="!stay">
              <lumeo-form-field label="Adults">
                <lumeo-number-input name="adults" value="2" min="1"></lumeo-number-input>
              </lumeo-form-field>
              <lumeo-form-field label="Children" rule="adults + children <= 4" message-rule="A room sleeps four at most.">
                <lumeo-number-input name="children" value="0" min="0"></lumeo-number-input>
              </lumeo-form-field>
            </lumeo-form-section>
          </lumeo-form>`,
      },
    ],
  },
  {
    title: 'Output',
    tags: ['lumeo-output'],
    description: 'A value that is worked out from others, with exact sums of money, in the page’s language.',
    specimens: [
      {
        title: 'Money, a percentage and text',
        markup: `
          <lumeo-form>
            <lumeo-form-field label="Mugs at €19.99" help-text="Ten or more get a discount.">
              <lumeo-number-input name="mugs" value="3" min="0"></lumeo-number-input>
            </lumeo-form-field>
            <lumeo-flex wrap>
              <lumeo-form-field label="Discount">
                <lumeo-output name="discount" percent compute="mugs >= 10 ? 0.15 : 0"></lumeo-output>
              </lumeo-form-field>
              <lumeo-form-field label="Total">
                <lumeo-output name="total" currency="EUR" compute="round(mugs * 19.99 * (1 - discount), 2)"></lumeo-output>
              </lumeo-form-field>
              <lumeo-form-field label="Delivery">
                <lumeo-output compute="total >= 50 ? 'Free' : 'Paid at the door'"></lumeo-output>
              </lumeo-form-field>
            </lumeo-flex>
          </lumeo-form>`,
      },
    ],
  },
  {
    title: 'Steps',
    tags: ['lumeo-form-steps', 'lumeo-form-step'],
    description: 'One form, a step at a time. Next checks the present step, and the last one sends them all.',
    specimens: [
      {
        title: 'A finished step, the present one, and one to come',
        layout: 'wide',
        markup: `
          <lumeo-form action="/receipt" method="post">
            <lumeo-form-steps current="delivery" submit-label="Order" heading-level="4">
              <lumeo-form-step name="you" label="About you">
                ${NAME}
              </lumeo-form-step>
              <lumeo-form-step name="delivery" label="Delivery">
                <lumeo-form-field label="Town" required><lumeo-input name="town"></lumeo-input></lumeo-form-field>
                <lumeo-form-field><lumeo-checkbox name="gift">It is a gift, which adds a step</lumeo-checkbox></lumeo-form-field>
              </lumeo-form-step>
              <lumeo-form-step name="card" label="Gift card" show-if="gift">
                <lumeo-form-field label="Greeting"><lumeo-textarea name="greeting"></lumeo-textarea></lumeo-form-field>
              </lumeo-form-step>
              <lumeo-form-step name="check" label="Check your answers">
                <lumeo-form-review></lumeo-form-review>
              </lumeo-form-step>
            </lumeo-form-steps>
          </lumeo-form>`,
      },
    ],
  },
  {
    title: 'Review',
    tags: ['lumeo-form-review'],
    description: 'Lists each answer as its control shows it, with a link to change it.',
    specimens: [
      {
        title: 'Answered, masked and skipped',
        markup: `
          <lumeo-form>
            ${NAME}
            <lumeo-form-field label="Door code">
              <lumeo-password-input name="code" value="2468" autocomplete="off"></lumeo-password-input>
            </lumeo-form-field>
            <lumeo-form-section label="Your stay">
              <lumeo-form-field label="Arrival">
                <lumeo-date-picker name="arrival" value="2030-03-01"></lumeo-date-picker>
              </lumeo-form-field>
              <lumeo-form-field label="Wishes"><lumeo-input name="wishes"></lumeo-input></lumeo-form-field>
            </lumeo-form-section>
            <lumeo-form-review heading-level="4"></lumeo-form-review>
          </lumeo-form>`,
      },
    ],
  },
  {
    title: 'Draft',
    tags: ['lumeo-form'],
    description: 'Saves what a person changes, and puts it back after a reload.',
    specimens: [
      {
        title: 'Type, then reload the page',
        markup: `
          <lumeo-form draft="gallery">
            <lumeo-form-field label="Your story"><lumeo-textarea name="story"></lumeo-textarea></lumeo-form-field>
          </lumeo-form>`,
      },
    ],
  },
];
