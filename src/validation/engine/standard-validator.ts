import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Model } from '../../model/access.js';
import { parsePath } from '../../model/path.js';
import { isError, wordFinding, type Finding } from '../../messages/finding.js';
import { toLocale } from '../accept-language.js';
import type { SessionOptions } from '../session.js';
import { installEngine } from './install.js';
import { whenResolved } from '../promises.js';
import { RULES_KEY, type ValidatorRules } from './rule.js';
import { runOnce } from './run-once.js';

/** A validator made of Lumeo's rules. It is a Standard Schema, so other libraries can run it too. */
export interface RuleValidator<T = Model> extends StandardSchemaV1<T, T> {
  /** Exists only in types, so that nesting a validator for a value of the wrong type is a compile error. */
  readonly '~lumeo'?: Model extends T ? (model: unknown) => void : (model: T) => void;
}

export function standardValidator<T>(rules: ValidatorRules): RuleValidator<T> {
  installEngine();
  function validate(
    value: unknown,
    standardOptions?: StandardSchemaV1.Options,
  ): StandardSchemaV1.Result<T> | Promise<StandardSchemaV1.Result<T>> {
    const given = standardOptions?.libraryOptions;
    const options: SessionOptions = { ...given, locale: toLocale(given?.locale) };
    const wording = { locale: options.locale, labelOf: () => undefined };
    return whenResolved(runOnce(rules, value, options), (findings) => {
      const issues = (findings as Finding[])
        .filter(isError)
        .map((finding) => ({ message: wordFinding(finding, wording), path: parsePath(finding.path) }));
      return issues.length ? { issues } : { value: value as T };
    });
  }
  return { '~standard': { version: 1, vendor: 'lumeo', validate }, [RULES_KEY]: rules } as RuleValidator<T>;
}
