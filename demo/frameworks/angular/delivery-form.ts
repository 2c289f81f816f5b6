import { JsonPipe } from '@angular/common';
import { Component } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { LumeoDirectives } from 'lumeo-forms/angular';

const DEPOTS = [
  { id: 1, town: 'Leeds' },
  { id: 2, town: 'York' },
];

@Component({
  selector: 'main',
  imports: [ReactiveFormsModule, LumeoDirectives, JsonPipe],
  template: `
    <lumeo-form [formGroup]="delivery">
      <lumeo-select formControlName="boxes" aria-label="Boxes">
        <option [ngValue]="null">None</option>
        <option [ngValue]="1">One</option>
        <option [ngValue]="2">Two</option>
      </lumeo-select>
      <lumeo-select formControlName="depot" aria-label="Depot">
        @for (depot of depots; track depot.id) {
          <option [ngValue]="depot">{{ depot.town }}</option>
        }
      </lumeo-select>

      <lumeo-select formControlName="days" aria-label="Days" multiple>
        <lumeo-select-item [ngValue]="0">Sunday</lumeo-select-item>
        <lumeo-select-item [ngValue]="1">Monday</lumeo-select-item>
      </lumeo-select>
      <lumeo-combobox formControlName="isUrgent" aria-label="Speed">
        <option [ngValue]="false">Standard</option>
        <option [ngValue]="true">Urgent</option>
      </lumeo-combobox>
      <select formControlName="floor" aria-label="Floor">
        <option [ngValue]="0">Ground</option>
        <option [ngValue]="1">First</option>
      </select>
    </lumeo-form>
    <pre>{{ delivery.value | json }}</pre>
  `,
})
export class DeliveryForm {
  readonly depots = DEPOTS;
  readonly delivery = new FormGroup({
    boxes: new FormControl<number | null>(null),
    depot: new FormControl(DEPOTS[1]),
    days: new FormControl<number[]>([]),
    isUrgent: new FormControl<boolean | null>(null),
    floor: new FormControl(0),
  });
}
