import fs from 'node:fs';
import path from 'node:path';
import type { Config } from './schema';

/** The namespace that the config's "messages" puts outside i18n/locales/. */
export const MESSAGES = 'messages';

/** The folder with the site's package.json: above i18n/, or above src/. `dir` is i18n/locales/. */
export function siteRootAbove(dir: string): string {
  const above = path.resolve(dir, '../..');
  const isSrc = path.basename(above) === 'src' && !fs.existsSync(path.join(above, 'package.json'));
  return isSrc ? path.dirname(above) : above;
}

/** The folder that has a folder for each language: `dir`, or the one that the config's "messages" names. */
export function catalogsFolder(dir: string, config?: Pick<Config, 'messages'>): string {
  const [own, rest] = config?.messages?.split('/{{lng}}/{{ns}}') ?? [];
  return rest ? path.relative('.', path.join(siteRootAbove(dir), own!)) : dir;
}

/** A language's file of the namespace `messages`, if the site has it. An app may spell `pt-BR` as `pt-br`. */
export function messagesFile(dir: string, config: Config | undefined, locale: string) {
  if (!config?.messages || config.messages.includes('{{ns}}')) return;
  const files = [locale, locale.toLowerCase(), locale.replaceAll('-', '_')].map((tag) =>
    path.relative('.', path.join(siteRootAbove(dir), config.messages!.replace('{{lng}}', tag))),
  );
  return files.find(fs.existsSync) ?? files[0];
}
