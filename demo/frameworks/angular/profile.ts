import { JsonPipe } from '@angular/common';
import { Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { LumeoDirectives } from 'lumeo-forms/angular';

@Component({
  selector: 'main',
  imports: [FormsModule, LumeoDirectives, JsonPipe],
  template: `
    <form #form="ngForm" (ngSubmit)="form.valid && saves.set(saves() + 1)">
      <lumeo-form-field [label]="'Nickname'" message-pattern="{label} takes only letters.">
        <lumeo-input name="nickname" [(ngModel)]="profile.nickname" required pattern="[a-z]*" />
      </lumeo-form-field>
      <lumeo-form-field label="Height">
        <lumeo-number-input name="height" [(ngModel)]="profile.height" />
      </lumeo-form-field>
      <lumeo-form-field label="Team">
        <lumeo-select name="team" [(ngModel)]="profile.team" [disabled]="!profile.isPublic">
          <option value="1">Red</option>
          <option value="2">Blue</option>
        </lumeo-select>
      </lumeo-form-field>
      <lumeo-switch name="isPublic" [(ngModel)]="profile.isPublic">Public</lumeo-switch>
      <lumeo-button type="submit">Save</lumeo-button>
      <lumeo-button type="reset">Reset</lumeo-button>
    </form>
    <pre>{{ { profile, valid: form.valid, saves: saves() } | json }}</pre>
  `,
})
export class Profile {
  readonly profile = { nickname: 'newcomer', height: 170, team: 2, isPublic: true };
  readonly saves = signal(0);
}
