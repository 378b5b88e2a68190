/** Authoring Practices, "Tooltip", with WCAG 1.4.13. It is known by coming under the pointer, whatever its role. */
export const tooltip = { dismissKey: 'Escape' } as const;
