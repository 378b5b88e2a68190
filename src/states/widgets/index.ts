import type { AppEffect } from '../app.js';
import type { Attempt } from '../attempt.js';
import type { Locator } from '../effect.js';
import type { ControlFacts, TaskOf } from '../task.js';
import { accordion } from './accordion.js';
import { carousel } from './carousel.js';
import { checkbox } from './checkbox.js';
import { combobox } from './combobox.js';
import { CompositeTrial } from './composite-trial.js';
import { dialog } from './dialog.js';
import { disclosure } from './disclosure.js';
import { grid } from './grid.js';
import { listbox } from './listbox.js';
import { menu } from './menu.js';
import { menuBar } from './menu-bar.js';
import { menuButton } from './menu-button.js';
import { type ControlPattern, enterAndSpace } from './pattern.js';
import { radioGroup } from './radio-group.js';
import { tryRange } from './range-trial.js';
import { slider } from './slider.js';
import { spinButton } from './spin-button.js';
import { switchControl } from './switch.js';
import { tabs } from './tabs.js';
import { toggleButton } from './toggle-button.js';
import { toolbar } from './toolbar.js';
import { tree } from './tree.js';

const widgetPatterns = [tabs, radioGroup, listbox, menu, menuBar, toolbar, tree, grid, slider, spinButton];

/** The first that recognises a control is its pattern. */
const controlPatterns = [
  combobox,
  switchControl,
  checkbox,
  menuButton,
  dialog,
  toggleButton,
  accordion,
  disclosure,
  carousel,
];

const plainButton: ControlPattern = { kind: 'control', recognises: () => true, keys: enterAndSpace('activate') };
const plainLink: ControlPattern = { ...plainButton, keys: [{ key: 'Enter', expects: 'activate' }] };

/** `opens` is the role of what a click on it has opened. */
export function controlPatternOf(control: ControlFacts, opens?: string): ControlPattern {
  const pattern = controlPatterns.find((each) => each.recognises(control, opens));
  return pattern ?? (control.role === 'link' ? plainLink : plainButton);
}

export async function tryWidget({ target, role }: TaskOf<'widget'>, attempt: Attempt): Promise<void> {
  const pattern = widgetPatterns.find(({ roles }) => roles.includes(role));
  if (!pattern || !attempt.isWanted('deadKey', 'takesNoFocus', 'missingKeys', 'untoldChange')) return;
  if (pattern.kind === 'range') return tryRange(pattern, target, attempt);
  await new CompositeTrial(
    pattern,
    { widget: target, owner: target, bringBack: () => attempt.goBack() },
    attempt,
  ).run();
}

/** Tries a menu or a list that has just opened. What it finds is filed under the opener, which is there in each state. */
export function tryPopUpList(
  owner: Locator,
  { layer }: AppEffect,
  reopen: () => Promise<unknown>,
  attempt: Attempt,
): Promise<void> {
  const pattern = layer?.role === 'menu' ? menu : listbox;
  const itemRoles = layer?.role === 'panel' ? [] : pattern.itemRoles;
  const setting = {
    widget: layer?.locator as Locator,
    owner,
    isPopUp: true,
    bringBack: async () => Boolean(await reopen()),
  };
  return new CompositeTrial({ ...pattern, itemRoles }, setting, attempt).run();
}
