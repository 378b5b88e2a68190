import { Component, Input } from '@angular/core';

@Component({
  selector: 'app-icon-button',
  template: `
    <button type="button" class="icon-button" [attr.aria-label]="label">
      <ng-content />
    </button>
  `,
  styles: ['.icon-button { min-width: 2rem; }'],
})
export class IconButton {
  @Input() label?: string;
}
