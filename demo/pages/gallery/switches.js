import { isRightToLeft } from './languages.js';
import { changeSettings, settings } from './settings.js';

/** The page's own prose stays English. The root takes the language as well, because toasts stand outside the previews. */
function localise() {
  for (const element of document.querySelectorAll('html, .preview')) {
    element.lang = settings.language;
    element.dir = settings.rtl ? 'rtl' : 'ltr';
  }
  for (const link of document.querySelectorAll('a[data-takes-language]')) {
    link.search = settings.language === 'en' ? '' : `lang=${settings.language}`;
  }
  // Elements reword themselves when a translation arrives.
  if (settings.language !== 'en') import(`/dist/locales/${settings.language}.js`);
}

export function connectSwitches(form) {
  const { scheme, accent, language, rtl } = form.elements;
  for (const select of [scheme, accent, language]) select.value = settings[select.name];
  rtl.checked = settings.rtl;
  localise();

  form.addEventListener('change', ({ target }) => {
    if (target === language) rtl.checked = isRightToLeft(language.value);
    changeSettings({ scheme: scheme.value, accent: accent.value, language: language.value, rtl: rtl.checked });
    localise();
  });
}
