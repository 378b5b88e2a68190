import { Component, input } from '@angular/core';

@Component({
  selector: 'app-info-card',
  templateUrl: './info-card.html',
  styleUrl: './info-card.css',
})
export class InfoCard {
  readonly heading = input.required<string>();
}
