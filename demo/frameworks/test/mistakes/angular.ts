import { Component } from '@angular/core';
import { LumeoDirectives } from 'lumeo-forms/angular';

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
    <lumeo-inptu /><!-- wrong -->
  `,
})
export class Mistakes {}

@Component({ template: '<lumeo-input />' }) // wrong
export class WithoutTheImport {}
