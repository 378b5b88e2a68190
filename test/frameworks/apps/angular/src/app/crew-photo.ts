import { Component, input } from '@angular/core';

@Component({
  selector: 'app-crew-photo',
  template: '<img [src]="photo()" [attr.alt]="name()" width="96" height="64" />',
})
export class CrewPhoto {
  readonly photo = input.required<string>();
  readonly name = input<string>();
}
