import { NgFor } from '@angular/common';
import { Component, signal } from '@angular/core';
import { CrewPhoto } from '../crew-photo';
import { IconButton } from '../icon-button';
import { InfoCard } from '../info-card/info-card';

@Component({
  selector: 'app-home',
  imports: [CrewPhoto, IconButton, InfoCard, NgFor],
  templateUrl: './home.html',
})
export class Home {
  protected readonly north = '/north-pier.svg';
  protected readonly south = '/south-pier.svg';
  protected readonly isOpen = signal(false);
  protected readonly ferries = ['red', 'blue'];
}
