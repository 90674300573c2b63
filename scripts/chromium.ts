import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const onPath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  .find((file) => existsSync(file));

/** Where there is no Chromium on the PATH, Playwright falls back on its own download. */
export const launchOptions = {
  executablePath: process.env.GRIDHULL_CHROMIUM ?? onPath,
  args: ['--disable-background-networking', '--disable-component-update', '--no-pings'],
};
