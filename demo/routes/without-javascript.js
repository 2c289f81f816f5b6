import { parseSubmission } from 'lumeo-forms/server';
import { html, page } from '../html.js';
import { contact, emptyContact } from '../pages/rules/contact.js';

const PATH = '/without-javascript';

function render(value, errors, status) {
  const field = (name, label, control) => html`
    <lumeo-form-field ${errors[name] ? html`server-error="${errors[name][0]}"` : ''}>
      <label slot="label" for="${name}">${label}</label>
      ${control(html`id="${name}" name="${name}" aria-invalid="${name in errors}"`)}
    </lumeo-form-field>`;
  return page(
    status ? 'Error: Write to us' : 'Write to us',
    html`<p>This form works with scripts off. Only the server knows that mail to example.org bounces.</p>
      <link rel="stylesheet" href="/dist/lumeo-native.css">
      <link rel="stylesheet" href="/native-form.css">
      <lumeo-form validator="contact">
        <form action="${PATH}" method="post" novalidate>
          ${(errors[''] ?? []).map((message) => html`<p class="error">${message}</p>`)}
          ${field('name', 'Name', (named) => html`<input ${named} autocomplete="name" value="${value.name}">`)}
          ${field('email', 'Email', (named) => html`<input ${named} type="email" autocomplete="email" value="${value.email}">`)}
          ${field('message', 'Message', (named) => html`<textarea ${named} rows="4">\n${value.message}</textarea>`)}
          <button>Send</button>
        </form>
      </lumeo-form>
      <script type="module">
        import { registerValidator } from '/dist/lumeo.js';
        import { contact } from '/rules/contact.js';
        registerValidator('contact', contact);
      </script>`,
    status,
  );
}

export default {
  [`GET ${PATH}`]: async () => render(emptyContact, {}),
  [`GET ${PATH}/sent`]: async () => page('Message sent', html`<p>Thank you. <a href="${PATH}">Write another</a></p>`),
  [`POST ${PATH}`]: async (request) => {
    const { value, errors } = await parseSubmission(request, contact, { defaults: emptyContact });
    if (/@example\.org$/i.test(value.email)) errors.email ??= ['Mail to example.org bounces. Enter another address.'];
    if (Object.keys(errors).length) return render(value, errors, 422);
    return new Response(null, { status: 303, headers: { location: `${PATH}/sent` } });
  },
};
