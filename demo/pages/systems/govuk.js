import { initAll } from '/vendor/govuk/govuk-frontend.min.js';

document.body.classList.add('govuk-frontend-supported');
initAll();
