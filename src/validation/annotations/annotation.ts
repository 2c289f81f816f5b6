import type { Template } from '../../messages/catalogue.js';
import type { Description } from '../description.js';
import type { Rule } from '../engine/rule.js';
import { installEngine } from '../engine/install.js';
import type { Severity } from '../../messages/finding.js';
import type { RuleContext } from '../rule-context.js';
import { assertSeverity, toCondition } from '../rules/modifiers.js';
import type { ModelClass } from '../validator.js';
import { addUse, type AnnotationMetadata } from './metadata.js';

/** A decorator for a field, an accessor or a getter, under standard decorators and under `experimentalDecorators`. */
export interface Annotation {
  (
    value: unknown,
    context: ClassFieldDecoratorContext | ClassAccessorDecoratorContext | ClassGetterDecoratorContext,
  ): void;
  (prototype: object, property: string, descriptor?: PropertyDescriptor): void;
}

export interface AnnotationOptions<T = never> {
  /** May have placeholders, such as `{label}` and `{value}`. */
  message?: Template;
  severity?: Severity;
  code?: string;
  /** The rule runs only when one of these sets is asked for. */
  ruleSets?: readonly string[];
  /** The rule runs only while this holds. */
  when?: (model: T, context: RuleContext<T>) => unknown;
}

const METADATA_KEY = /* @__PURE__ */ Symbol.for('lumeo.annotation');

function metadataOf(annotation: unknown): AnnotationMetadata {
  const metadata = (annotation as { [METADATA_KEY]?: AnnotationMetadata } | undefined)?.[METADATA_KEY];
  if (metadata) return metadata;
  throw new TypeError(`${(annotation as () => void)?.name ?? annotation} is no annotation. Call it, as in required().`);
}

/** What an annotation adds to a fluent chain. The rule is a copy, as the chain's modifiers change it. @internal */
export function rulesForChain(annotation: unknown): { rules: Rule[]; name?: string } {
  const { rule, ruleSets, description } = metadataOf(annotation);
  if (ruleSets.length) {
    throw new TypeError('In a chain, put the rule inside ruleSet() in place of the ruleSets option.');
  }
  return {
    rules: [rule ? { ...rule } : { code: 'display', check: () => undefined, description }],
    name: description?.title,
  };
}

function decorator(metadata: AnnotationMetadata): Annotation {
  installEngine();
  function decorate(target: unknown, context: string | DecoratorContext): void {
    const isStandard = typeof context === 'object';
    const property = isStandard ? context.name : context;
    const isPublicMember = isStandard
      ? context.kind !== 'class' && !context.static && !context.private
      : typeof target === 'object';
    if (typeof property !== 'string' || !isPublicMember) {
      throw new TypeError(`"${String(property)}" cannot be annotated: only public instance properties can.`);
    }
    const use = { property, meaning: metadata };
    if (!isStandard) return addUse((target as object).constructor, use);
    // A standard decorator is not given its class. Symbol.metadata would help, but a library must not polyfill it, so
    // the class is learnt when its first instance is made.
    context.addInitializer(function (this: unknown) {
      addUse((this as object).constructor, use, true);
    });
  }
  return Object.assign(decorate, { [METADATA_KEY]: metadata }) as Annotation;
}

/** Makes an annotation that checks a rule. @internal */
export function ruleAnnotation(
  rule: Rule,
  options: AnnotationOptions = {},
  overrides?: Partial<AnnotationMetadata>,
): Annotation {
  if (typeof options !== 'object') {
    throw new TypeError(`${rule.code} takes options such as { message }, but got ${options}.`);
  }
  const { message = rule.message, severity = rule.severity, code = rule.code, ruleSets = [], when } = options;
  return decorator({
    kind: rule.code,
    rule: {
      ...rule,
      message,
      code,
      severity: severity && assertSeverity(severity),
      conditions: when && [toCondition(when, true)],
    },
    ruleSets: [ruleSets].flat(),
    ...overrides,
  });
}

/** Makes an annotation that describes a property and checks nothing. @internal */
export function describingAnnotation(kind: string, description: Description): Annotation {
  return decorator({ kind, description, ruleSets: [] });
}

/** Annotates a class without decorator syntax, and gives it back. */
export function annotate<Type extends ModelClass>(
  type: Type,
  properties: { [Property in keyof InstanceType<Type>]?: Annotation | readonly Annotation[] },
): Type {
  if (typeof type !== 'function') throw new TypeError(`annotate needs a class, but got ${type}.`);
  for (const [property, annotations] of Object.entries(properties)) {
    // Reversed to match decorators, which are applied from the bottom up.
    for (const annotation of [annotations].flat().reverse())
      addUse(type, { property, meaning: metadataOf(annotation) });
  }
  return type;
}
