// The look that the gallery's switches ask for. It lasts as long as the tab, and the API page follows it too.
const KEY = 'lumeo-gallery';
const root = document.documentElement;

export const settings = {
  scheme: 'light dark',
  accent: 'neutral',
  language: 'en',
  rtl: false,
  ...JSON.parse(sessionStorage.getItem(KEY)),
};

export function changeSettings(changes) {
  sessionStorage.setItem(KEY, JSON.stringify(Object.assign(settings, changes)));
  root.style.colorScheme = settings.scheme;
  root.dataset.accent = settings.accent;
}

changeSettings({});
