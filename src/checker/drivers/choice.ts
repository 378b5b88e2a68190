import { OptionError } from '../../audit/selection.js';
import type { Settings } from '../../config/check-options.js';
import type { Driver, DriverSession } from '../../config/driver.js';
import { msg, sentences } from '../../messages/message.js';
import { suggestion } from '../../rules/spelling.js';
import { jsdomDriver } from './jsdom.js';

/** Starts the driver that the settings name. There is none if pages are checked in the checker's own browser. */
export function startDriver(settings: Settings): DriverSession | undefined {
  const { driver: name = 'browser', plugins = [] } = settings;
  const drivers = new Map<string, Driver | undefined>([
    ['browser', undefined],
    ['jsdom', jsdomDriver],
    ...plugins.flatMap((plugin) => Object.entries(plugin.drivers ?? {})),
  ]);
  if (drivers.has(name)) return drivers.get(name)?.(settings);
  throw new OptionError(
    sentences(msg`There is no driver "${name}".`, suggestion(name, drivers.keys()), msg`Use ${[...drivers.keys()]}.`),
  );
}
