import { wideningFor } from '../../plugin/check-proxy';
import { widenMatcher } from '../../plugin/proxy-file';
import { describeSite } from '../../plugin/site';
import { parseSource } from '../../source/parse';
import type { Draft } from './draft';

/** Gives the proxy's matcher the entries that the config calls for, such as a language's domain. */
export function fitMatcher(site: Draft): void {
  try {
    const onDisk = describeSite(site.root, '', {}, false);
    const prerendered = site
      .names()
      .some((name) => name.startsWith(`app/[${onDisk.app.localeParam}]/`));
    const { proxy, entries, reason } =
      wideningFor({ ...onDisk, app: { ...onDisk.app, prerendered } }) ?? {};
    if (!proxy) return;
    const name = site.nameOf(proxy.name);
    const source = parseSource(name, site.read(name)!);
    site.write(name, widenMatcher({ ...proxy, source }, entries!).file);
    site.say('updated', `${name}: it ${reason}`);
  } catch {
    // Next is not installed yet, or only the owner can mend it. The build then says what it needs.
  }
}
