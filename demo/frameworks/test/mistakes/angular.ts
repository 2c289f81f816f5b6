import { Component } from '@angular/core';
import { FormField } from '@angular/forms/signals';
import { LumeoDirectives } from 'lumeo-forms/angular';
import { useForm } from 'lumeo-forms/angular/use-form.js';
import { orderSchema } from '../../all-apps/order';

@Component({
  imports: [LumeoDirectives],
  template: `
    <lumeo-form-field [required]="'yes'" /><!-- wrong -->
    <lumeo-form-field [asyncValidator]="'check'" /><!-- wrong -->
    <lumeo-button variant="huge" /><!-- wrong -->
    <lumeo-form [model]="5" /><!-- wrong -->
    <lumeo-form (lumeo-change)="$event.detail.submitter" /><!-- wrong -->
    <lumeo-form (lumeo-change)="$event.detail.name" [hidden]="false" />
    <lumeo-input [colour]="'red'" /><!-- wrong -->
    <lumeo-form-field message-required="Say" message-same-as="Same" async-validation-debounce-ms="50" class="a" id="b" />
    <lumeo-input aria-label="Code" data-kind="a" inputmode="numeric" form="other" list="codes" readonly autofocus />
    <lumeo-button data-rule-sets="draft" formnovalidate formaction="/draft" slot="suffix" />
    <lumeo-textarea rows="4" value="Text" />
    <lumeo-form-array name="rows" min="1" max="3" />
    <lumeo-form draft="a" draft-storage="local" draft-max-age="0.5" />
    <lumeo-form-field show-if="a" disabled-if="b" required-if="c" rule="d" message-rule="e" />
    <lumeo-form-step show-if="a" disabled-if="b" required-if="c" rule="d" message-rule="e" />
    <lumeo-output compute="a" percent fraction-digits="1" show-if="a" />
    <p show-if="a" disabled-if="b"></p>
    <lumeo-form-steps (lumeo-step-change)="$event.detail.model" /><!-- wrong -->
    <lumeo-stack gap="2" />
    <lumeo-auto-form src="/schema.json" submit-label="Go" />
    <lumeo-inptu /><!-- wrong -->
  `,
})
export class Mistakes {}

@Component({ template: '<lumeo-input />' }) // wrong
export class WithoutTheImport {}

@Component({
  imports: [FormField, LumeoDirectives],
  template: `
    <lumeo-form [formRoot]="form" /><!-- wrong -->
    <lumeo-input [formField]="form.fields.noet" /><!-- wrong -->
    <lumeo-input [formField]="form.fields.lines[0].prodcut" /><!-- wrong -->
    {{ form.errors.noet }}<!-- wrong -->
    {{ form.errors.note }}
    <lumeo-input [formField]="form.fields.note" />
    <lumeo-textarea [formField]="form.fields.note" />
    <lumeo-password-input [formField]="form.fields.note" />
    <lumeo-number-input [formField]="form.fields.note" />
    <lumeo-select [formField]="form.fields.note" />
    <lumeo-combobox [formField]="form.fields.note" />
    <lumeo-date-picker [formField]="form.fields.note" />
    <lumeo-checkbox [formField]="form.fields.note" />
    <lumeo-switch [formField]="form.fields.note" />
    <lumeo-checkbox-group [formField]="form.fields.note" />
    <lumeo-radio-group [formField]="form.fields.note" />
    <lumeo-file-upload [formField]="form.fields.note" />
  `,
})
export class WithUseForm {
  readonly form = useForm(orderSchema);
}
