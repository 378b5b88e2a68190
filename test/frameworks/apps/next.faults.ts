import type { PlantedFault } from '../harness/faults.js';

export const faults: PlantedFault[] = [
  // The layouts, with next/link
  { rule: 'page-language', file: 'app/layout.tsx', at: '<html' },
  { rule: 'link-name', shows: 'href="/"', file: 'app/layout.tsx', at: '<Link href="/">' },
  { rule: 'link-name', shows: '#cart', file: 'app/layout.tsx', at: '<Link href="/shop#cart"' },
  { rule: 'text-contrast', shows: 'Pier Road', file: 'app/layout.tsx', at: 'text-gray-400' },
  { rule: 'field-name', shows: 'sort', file: 'app/shop/layout.tsx', at: '<select' },
  // Server components, one of which is streamed, and next/image
  { rule: 'image-name', shows: 'globe.svg', file: 'app/page.tsx', at: '<img' },
  { rule: 'aria-attribute-allowed', file: 'app/page.tsx', at: 'aria-selected' },
  { rule: 'aria-role-valid', file: 'app/about/page.tsx', at: '<Image' },
  { rule: 'part-language-valid', file: 'app/about/page.tsx', at: 'lang=' },
  { rule: 'frame-name', file: 'app/about/page.tsx', at: '<iframe' },
  { rule: 'text-contrast', shows: 'blended', file: 'app/about/about.module.css', at: '#9a9a9a' },
  // Metadata
  { rule: 'page-title-meaningful', file: 'app/about/page.tsx', at: '"Create Next App"' },
  // Shared components whose fault is their own
  { rule: 'image-name', shows: 'tin', file: 'app/shop/_parts/tea-card.tsx', at: '<img' },
  { rule: 'text-contrast', shows: '£', file: 'app/shop/_parts/tea-card.tsx', at: 'text-emerald-500' },
  { rule: 'button-name', shows: 'close', file: 'components/close-button.tsx', at: '<button' },
  // Uses of shared components
  { rule: 'image-name', shows: 'window.svg', file: 'app/page.tsx', at: '<Picture src="/window.svg"' },
  { rule: 'button-name', shows: 'search', file: 'app/page.tsx', at: '<Button className="search"' },
  { rule: 'autocomplete-valid', file: 'components/newsletter.tsx', at: 'autoComplete' },
  { rule: 'field-name', shows: 'email', file: 'components/newsletter.tsx', at: '<Field type="email"' },
  // Client components, and a dialog
  { rule: 'keyboard-operable', shows: 'abroad', file: 'components/faq.tsx', at: '<div' },
  { rule: 'keyboard-operable', shows: 'season', file: 'app/about/hours.tsx', at: '<div' },
  { rule: 'field-name', shows: 'voucher', file: 'app/shop/_parts/basket.tsx', at: '<input' },
];
