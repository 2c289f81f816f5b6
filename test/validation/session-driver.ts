import { setAt } from '../../src/model/access.js';
import { isError, wordFinding } from '../../src/messages/finding.js';
import { openSession } from '../../src/validation/open-session.js';

/** Keeps a session's verdicts as a form does: by key, with each job's answer kept for as long as the job is. */
export function drive(validator, model, options = {}) {
  const session = openSession(validator, model)!;
  const units = new Map();
  const driver = {
    session,
    model,
    options: { locale: 'en', ...options },
    update(changed?: string[]) {
      const verdicts = session.update(driver.model, driver.options, changed);
      const keys = new Set(verdicts.map(({ key }) => key));
      if (!changed) for (const key of units.keys()) if (!keys.has(key)) units.delete(key);
      for (const verdict of verdicts) {
        if (!verdict.job || units.get(verdict.key)?.job !== verdict.job) units.set(verdict.key, { ...verdict });
      }
      return verdicts;
    },
    edit(path, value) {
      setAt(driver.model, path, value);
      return driver.update([path]);
    },
    jobs: () => [...units.values()].flatMap(({ job }) => job ?? []),
    async settle() {
      const due = [...units.values()].filter(({ job, isAsked }) => job && !isAsked);
      for (const unit of due) unit.isAsked = true;
      await Promise.all(due.map(async (unit) => (unit.findings = await unit.job(new AbortController().signal))));
    },
    messages(ofErrors = true, labelOf = (_path): string | undefined => void _path) {
      const messages = {};
      for (const finding of [...units.values()].flatMap(({ findings }) => findings)) {
        if (isError(finding) !== ofErrors) continue;
        (messages[finding.path] ??= []).push(wordFinding(finding, { locale: driver.options.locale, labelOf }));
      }
      return messages;
    },
  };
  driver.update();
  return driver;
}

export function deferred() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}
