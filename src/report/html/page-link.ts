import type { PageReport } from '../../results/report.js';
import { nameOfStory } from '../../storybook/wording.js';
import { link, type Markup } from './markup.js';

type Named = Pick<PageReport, 'file' | 'url' | 'story'>;

export const nameOf = ({ file, url, story }: Named): string => (story ? nameOfStory(story) : (file ?? url));

export const pageLink = (page: Named): Markup => link(page.url, nameOf(page));
