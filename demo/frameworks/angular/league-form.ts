import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { FormField, readonly, type Field } from '@angular/forms/signals';
import { LumeoDirectives } from 'lumeo-forms/angular';
import { useForm } from 'lumeo-forms/angular/use-form.js';
import { counted, expose, firstLeague, leagueRules } from '../all-apps/league';
import { register } from '../all-apps/registration';

@Component({
  selector: 'p[field]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '{{ counted(field()().keyInParent(), field()().value()) }}',
})
export class Shown {
  readonly field = input.required<Field<string, string>>();
  readonly counted = counted;
}

@Component({
  selector: 'main',
  imports: [FormField, LumeoDirectives, Shown],
  template: `
    @if (isShown()) {
      <lumeo-form [formRoot]="form.fields">
        <form>
          <lumeo-form-field label="Title"><input [formField]="form.fields.title" /></lumeo-form-field>
          <lumeo-input [formField]="form.fields.town" aria-label="Town" />
          <fieldset>
            @for (team of form.fields.teams; track team) {
              <lumeo-input [formField]="team.name" aria-label="Team" />
              @for (player of team.players; track player) {
                <lumeo-form-field label="Player"><input [formField]="player" /></lumeo-form-field>
              }
            }
          </fieldset>
          <button>Save</button>
          <button type="reset">Reset</button>
        </form>
      </lumeo-form>
    }
    <p id="title" [field]="form.fields.title"></p>
    <p id="town" [field]="form.fields.town"></p>
  `,
})
export class LeagueForm {
  readonly league = signal(firstLeague());
  readonly isShown = signal(true);
  readonly form = useForm(leagueRules, {
    model: this.league,
    onSubmit: ({ model }) => register(model),
    rules: (path) => readonly(path.town, ({ valueOf }) => valueOf(path.title).endsWith('!')),
  });

  constructor() {
    expose({ form: this.form, load: this.league.set, show: this.isShown.set });
  }
}
