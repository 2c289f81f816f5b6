import { LumeoFormStep } from './form-step.js';

/** The steps of one `<lumeo-form-steps>`. They are read from the page each time, as frameworks change them at will. */
export class StepList {
  readonly #host: Element;

  constructor(host: Element) {
    this.#host = host;
  }

  get all(): LumeoFormStep[] {
    const found = [...this.#host.querySelectorAll('lumeo-form-step')];
    return found.filter((step) => step instanceof LumeoFormStep && step.closest('lumeo-form-steps') === this.#host);
  }

  /** Those that a person goes through. */
  get shown(): LumeoFormStep[] {
    return this.all.filter((step) => !step.hidden);
  }

  nameOf(step: LumeoFormStep): string {
    return step.name || `${this.all.indexOf(step) + 1}`;
  }

  /** The shown step of a name. */
  find(name: string | undefined): LumeoFormStep | undefined {
    return this.shown.find((step) => this.nameOf(step) === name);
  }

  isBefore(step: LumeoFormStep, other: LumeoFormStep | undefined): boolean {
    const { all } = this;
    return all.indexOf(step) < all.indexOf(other!);
  }

  before(step: LumeoFormStep | undefined): LumeoFormStep[] {
    return this.shown.filter((other) => this.isBefore(other, step));
  }

  after(step: LumeoFormStep | undefined): LumeoFormStep[] {
    return this.shown.filter((other) => this.isBefore(step!, other));
  }
}
