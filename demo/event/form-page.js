import { html } from '../html.js';
import { logic } from './logic.js';

const ATTRIBUTES = { showIf: 'show-if', requiredIf: 'required-if', compute: 'compute', label: 'label' };

/** What `logic` says of a path, as attributes. */
const logicOf = (path) => Object.entries(logic[path]).map(([key, text]) => html` ${ATTRIBUTES[key]}="${text}"`);

const aboutYou = html`
  <lumeo-form-field label="Full name" required>
    <lumeo-input name="name" autocomplete="name" maxlength="100"></lumeo-input>
  </lumeo-form-field>
  <lumeo-form-field label="Email" help-text="Only the server knows that taken@example.com has registered." required>
    <lumeo-input name="email" type="email" autocomplete="email" maxlength="100"></lumeo-input>
  </lumeo-form-field>`;

const guests = html`
  <lumeo-form-array name="guests" label="Guests" help-text="Up to six. Include yourself if you are coming." min="1" max="6">
    <template>
      <div class="pair">
        <lumeo-form-field label="Name on the badge" required>
          <lumeo-input name="name" maxlength="100"></lumeo-input>
        </lumeo-form-field>
        <lumeo-form-field label="Ticket" required>
          <lumeo-select name="ticket" value="talks">
            <option value="talks">Talks</option>
            <option value="workshop">Workshop and talks</option>
            <option value="student">Student</option>
          </lumeo-select>
        </lumeo-form-field>
      </div>
      <lumeo-form-field${logicOf('guests[].university')}>
        <lumeo-input name="university" maxlength="100"></lumeo-input>
      </lumeo-form-field>
      <div class="row-end">
        <label>Price <lumeo-output name="price" currency="EUR"${logicOf('guests[].price')}></lumeo-output></label>
        <lumeo-button data-action="remove" variant="ghost" size="sm">Remove</lumeo-button>
      </div>
    </template>
    <lumeo-button data-action="add" variant="outline">Add a guest</lumeo-button>
  </lumeo-form-array>`;

const payment = html`
  <lumeo-form-field label="How will you pay?" required message-required="Choose how you will pay.">
    <lumeo-radio-group name="payment">
      <lumeo-radio value="door">At the door</lumeo-radio>
      <lumeo-radio value="invoice">By invoice</lumeo-radio>
    </lumeo-radio-group>
  </lumeo-form-field>
  <lumeo-form-section label="Company"${logicOf('company')}>
    <lumeo-form-field${logicOf('company.name')}>
      <lumeo-input name="company.name" autocomplete="organization" maxlength="100"></lumeo-input>
    </lumeo-form-field>
    <lumeo-form-field>
      <lumeo-checkbox name="company.abroad">The company is based abroad</lumeo-checkbox>
    </lumeo-form-field>
    <lumeo-form-field help-text="Needed for a company abroad."${logicOf('company.vat')}>
      <lumeo-input name="company.vat" maxlength="100"></lumeo-input>
    </lumeo-form-field>
  </lumeo-form-section>`;

export const formPage = ({ lang, dir }) => html`<!doctype html>
<html lang="${lang}" dir="${dir}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Event registration · Lumeo</title>
<link rel="stylesheet" href="/dist/lumeo-loading.css">
<link rel="stylesheet" href="/demo.css">
<link rel="stylesheet" href="/event.css">
<script type="module" src="/dist/lumeo-loader.js"></script>
<main>
  <nav lang="en" dir="ltr"><a href="/">Lumeo</a></nav>
  <header lang="en" dir="ltr">
    <h1>Register for Forms Day</h1>
    <p>Steps, conditions, totals and a draft, with no script of the page’s own. Reload or go Back at any time.</p>
  </header>
  <lumeo-form action="/event" method="post" enhance idempotency-key draft="event">
    <div class="columns">
      <div class="card">
        <lumeo-form-summary></lumeo-form-summary>
        <lumeo-form-steps submit-label="Register" history>
          <lumeo-form-step name="you" label="About you">${aboutYou}</lumeo-form-step>
          <lumeo-form-step name="tickets" label="Tickets">${guests}</lumeo-form-step>
          <lumeo-form-step name="payment" label="Payment">${payment}</lumeo-form-step>
          <lumeo-form-step name="check" label="Check your answers">
            <lumeo-form-review></lumeo-form-review>
          </lumeo-form-step>
        </lumeo-form-steps>
      </div>
      <lumeo-form-section class="card order" label="Your order">
        <label>Subtotal <lumeo-output name="subtotal" currency="EUR" aria-live="off"${logicOf('subtotal')}></lumeo-output></label>
        <label>VAT at 19% <lumeo-output name="tax" currency="EUR" aria-live="off"${logicOf('tax')}></lumeo-output></label>
        <label>Total <lumeo-output name="total" currency="EUR"${logicOf('total')}></lumeo-output></label>
      </lumeo-form-section>
    </div>
  </lumeo-form>
</main>`;
