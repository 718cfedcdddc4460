import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { configFileIn } from '../config/read';

/**
 * The folder of the next.config file that is being loaded. Next tells a plugin nothing about it, and
 * with `next build apps/web` it is not the working directory. So it is read from the call stack.
 */
export function siteRoot(): string {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_, calls) => calls.map((call) => call.getFileName() ?? '');
  const files = new Error().stack as unknown as string[];
  Error.prepareStackTrace = prepareStackTrace;

  const folders = files
    .filter((file) => /next\.config\.[^/\\]*$/.test(file))
    .map((file) => path.dirname(file.startsWith('file:') ? fileURLToPath(file) : file));
  return folders.find((folder) => existsSync(configFileIn(folder))) ?? process.cwd();
}
