import { closest, selectAll } from '../../element/selecting.js';
import { LumeoFormStep } from './form-step.js';

/** The steps of one `<lumeo-form-steps>`. They are read from the page each time, as frameworks change them at will. */
export class StepList {
  readonly #host: Element;

  constructor(host: Element) {
    this.#host = host;
  }

  get all(): LumeoFormStep[] {
    const found = selectAll<LumeoFormStep>(this.#host, 'lumeo-form-step');
    return found.filter((step) => step instanceof LumeoFormStep && closest(step, 'lumeo-form-steps') === this.#host);
  }

  /** Those that a person goes through. */
  get shown(): LumeoFormStep[] {
    return this.all.filter((step) => !step.hidden);
  }

  /** The shown step of a name. */
  find(name: string | undefined): LumeoFormStep | undefined {
    return this.shown.find((step) => step.name === name);
  }

  isBefore(step: LumeoFormStep, other: LumeoFormStep | undefined): boolean {
    const { all } = this;
    return all.indexOf(step) < all.indexOf(other!);
  }

  before(step: LumeoFormStep | undefined): LumeoFormStep[] {
    const { all } = this;
    return all.filter((other, index) => !other.hidden && index < all.indexOf(step!));
  }

  after(step: LumeoFormStep | undefined): LumeoFormStep[] {
    const { all } = this;
    return all.filter((other, index) => !other.hidden && index > all.indexOf(step!));
  }
}
