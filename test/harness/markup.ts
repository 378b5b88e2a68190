/** A page that has no fault of its own, around some content. Markup that starts with `<html` is taken as it is. */
export function pageOf(body, head = '') {
  if (body.startsWith('<html')) return `<!doctype html>${body}`;
  return `<!doctype html><html lang="en"><head><title>Example page</title>${head}</head><body><main>${body}</main></body></html>`;
}

/** Markup that gives its host an open shadow root while it is parsed. */
export const shadow = (content) => `<template shadowrootmode="open">${content}</template>`;

export const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';
