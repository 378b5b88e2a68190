import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';

@Component({
  selector: 'app-site-header',
  imports: [RouterLink],
  template: `
    <header>
      <nav>
        <a routerLink="/">Home</a>
        <a routerLink="/book">Book</a>
        <a routerLink="/tickets" class="tickets">
          <svg width="16" height="16" aria-hidden="true"><rect width="16" height="12" /></svg>
        </a>
      </nav>
      <p class="tagline">Across the bay since 1921</p>
    </header>
  `,
  styles: `
    .tagline {
      margin: 0;
      color: #a0a0a0;
    }
  `,
})
export class SiteHeader {}
