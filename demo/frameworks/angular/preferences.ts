import { Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { LumeoDirectives } from 'lumeo-forms/angular';
import { toJson } from '../all-apps/registration';

/** A draft and a condition with `ngModel`, which writes its values later than a reactive form, and with native controls. */
@Component({
  selector: 'main',
  imports: [FormsModule, LumeoDirectives],
  template: `
    <lumeo-form draft="preferences">
      <lumeo-form-field label="Name"><lumeo-input name="name" [(ngModel)]="chosen.name" /></lumeo-form-field>
      <lumeo-form-field label="Age"><input name="age" type="number" [(ngModel)]="chosen.age" /></lumeo-form-field>
      <lumeo-form-field label="Size">
        <select name="size" [(ngModel)]="chosen.size">
          <option [ngValue]="1">Small</option>
          <option [ngValue]="2">Large</option>
        </select>
      </lumeo-form-field>
      <lumeo-form-field label="Seat">
        <label><input name="seat" type="radio" value="aisle" [(ngModel)]="chosen.seat" /> Aisle</label>
        <label><input name="seat" type="radio" value="window" [(ngModel)]="chosen.seat" /> Window</label>
      </lumeo-form-field>
      <lumeo-form-field label="Meal"><input name="meal" type="checkbox" [(ngModel)]="chosen.meal" /></lumeo-form-field>
      <lumeo-form-section show-if="meal">
        <lumeo-form-field label="Diet"><lumeo-input name="diet" ngModel #diet="ngModel" /></lumeo-form-field>
        <lumeo-form-field label="Drink"><input name="drink" ngModel #drink="ngModel" /></lumeo-form-field>
      </lumeo-form-section>
    </lumeo-form>
    <lumeo-button (click)="chosen.name = 'Guest'">Hide my name</lumeo-button>
    <lumeo-button (click)="diet.control.disable(); drink.control.disable()">Close the kitchen</lumeo-button>
    <pre hidden>{{ toJson({ chosen, disabled: [diet.disabled, drink.disabled] }) }}</pre>
  `,
})
export class Preferences {
  readonly chosen = { name: 'Ann', age: 30, size: 1, seat: 'aisle', meal: false };
  readonly toJson = toJson;
}
