import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { preview, type PreviewServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findChromium(): string {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error('Chromium is not on PATH; install it, or set CHROMIUM to its path');
  return found;
}

/** Serves the built page on loopback, below a path. A test fails if its page throws, or asks another address for anything. */
export function playground(): (fields: Record<string, string>, options?: BrowserContextOptions) => Promise<Page> {
  let server: PreviewServer;
  let browser: Browser;
  beforeAll(async () => {
    const root = fileURLToPath(new URL('..', import.meta.url));
    server = await preview({ root, base: '/some/path/', logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
    browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  return async (fields, options) => {
    const [address] = server.resolvedUrls!.local;
    const context = await browser.newContext(options);
    context.setDefaultTimeout(90_000);
    const faults: string[] = [];
    context.on('request', (request) => request.url().includes(new URL(address).origin) || faults.push(request.url()));
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(`${address}#${new URLSearchParams(fields)}`);
    return page;
  };
}
