import { Component, signal } from '@angular/core';
import type { LumeoChangeEvent } from 'lumeo-forms';
import { LumeoDirectives } from 'lumeo-forms/angular';
import { copied, firstParty, reversed, withNewFirst, withoutFirst, type Party } from '../all-apps/party';
import { toJson } from '../all-apps/registration';

@Component({
  selector: 'main',
  imports: [LumeoDirectives],
  template: `
    <lumeo-form [model]="initial" [values]="party()" (lumeo-change)="follow($event)">
      @for (guest of party().guests; track guest.id) {
        <lumeo-form-field label="Guest" required>
          <lumeo-input name="guests[{{ $index }}].name" />
        </lumeo-form-field>
      }
    </lumeo-form>
    <lumeo-button (click)="party.update(shared.reversed)">Reverse</lumeo-button>
    <lumeo-button (click)="party.update(shared.withoutFirst)">Remove the first</lumeo-button>
    <lumeo-button (click)="party.update(shared.withNewFirst)">Add one above</lumeo-button>
    <lumeo-button (click)="party.update(shared.copied)">Load a copy</lumeo-button>
    <lumeo-button variant="link" (click)="showsValues.set(!showsValues())">Show values</lumeo-button>
    <pre [hidden]="!showsValues()">{{ shared.toJson(party()) }}</pre>
  `,
})
export class PartyForm {
  readonly initial = firstParty();
  readonly party = signal(this.initial);
  readonly showsValues = signal(false);
  readonly shared = { copied, reversed, toJson, withNewFirst, withoutFirst };

  follow(event: Event) {
    this.party.set((event as LumeoChangeEvent<Party>).detail.model);
  }
}
