import type { CDPSession, Page } from 'playwright-core';
import { type Box, heightOf, widthOf } from '../page/layout/box.js';

export interface Size {
  width: number;
  height: number;
}

/** The browser's side of a page: its window, its screen and its pointer. */
export class Stage {
  readonly page: Page;
  readonly session: CDPSession;
  private sizeAtRest: Size | null | undefined;

  constructor(page: Page, session: CDPSession) {
    this.page = page;
    this.session = session;
  }

  /** A PNG of a part of the viewport. */
  screenshot(box: Box): Promise<Buffer> {
    const clip = { x: box.left, y: box.top, width: widthOf(box), height: heightOf(box) };
    // Playwright hides a caret by editing each field's style attribute.
    return this.page.screenshot({ clip, caret: 'initial', scale: 'css', timeout: 0 });
  }

  /** A PNG of all of the viewport. For a large part of it, this is quicker. */
  async wholeScreenshot(): Promise<Buffer> {
    const { data } = await this.session.send('Page.captureScreenshot', { optimizeForSpeed: true });
    return Buffer.from(data, 'base64');
  }

  async movePointer(x: number, y: number): Promise<void> {
    await this.session.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x, y });
  }

  async resize(size: Size): Promise<void> {
    if (this.sizeAtRest === undefined) this.sizeAtRest = this.page.viewportSize();
    // A page that follows its window must do so again afterwards, and Playwright has no way back to that.
    if (this.sizeAtRest) await this.page.setViewportSize(size);
    else
      await this.session.send('Emulation.setDeviceMetricsOverride', { ...size, deviceScaleFactor: 0, mobile: false });
  }

  /** False if the size was never changed. */
  async restoreSize(): Promise<boolean> {
    const size = this.sizeAtRest;
    this.sizeAtRest = undefined;
    if (size) await this.page.setViewportSize(size);
    else if (size === null) await this.session.send('Emulation.clearDeviceMetricsOverride');
    return size !== undefined;
  }
}
