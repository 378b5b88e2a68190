import { Routes } from '@angular/router';
import { Home } from './home/home';

export const routes: Routes = [
  { path: '', component: Home },
  { path: 'book', loadComponent: () => import('./book/book').then(({ Book }) => Book) },
];
