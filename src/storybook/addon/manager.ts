// The entry that Storybook adds to its manager.
import type * as React from 'react';
import type { Channel } from '../channel.js';
import { StoryPanel } from './panel.js';

// Storybook's builder turns imports of its modules into these globals. The modules' names differ from one version to the
// next, and the globals' do not.
declare const __REACT__: typeof React;
declare const __STORYBOOK_THEMING__: { useTheme(): { base: string } };
declare const __STORYBOOK_API__: {
  addons: {
    register(id: string, start: (api: { getChannel(): Channel }) => void): void;
    add(id: string, addon: object): void;
  };
};

const { createElement, useCallback, useEffect, useSyncExternalStore } = __REACT__;
const { addons } = __STORYBOOK_API__;
const { useTheme } = __STORYBOOK_THEMING__;

function Title({ panel }: { panel: StoryPanel }): string {
  const count = useSyncExternalStore(panel.subscribe, () => panel.count);
  return count > 0 ? `Curbcut (${count})` : 'Curbcut';
}

function Content({ panel, isActive }: { panel: StoryPanel; isActive: boolean }): React.ReactNode {
  const theme = useTheme().base;
  useEffect(() => panel.setTheme(theme), [panel, theme]);
  const mount = useCallback((holder: HTMLElement | null) => void holder?.append(panel.element), [panel]);
  return createElement('div', { ref: mount, hidden: !isActive });
}

addons.register('curbcut', (api) => {
  const panel = new StoryPanel(api.getChannel());
  addons.add('curbcut/panel', {
    type: 'panel',
    title: () => createElement(Title, { panel }),
    render: ({ active = false }) => createElement(Content, { panel, isActive: active }),
  });
});
