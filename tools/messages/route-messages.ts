import { want, type Analysis, type RouteNeeds, type Wanted } from './analyse';
import { kindOfHook, moduleIdOf, toLists } from './swap-hook';

/** What `withMessages` is given. */
export function messagesOf(route: Pick<RouteNeeds, 'full' | 'modules'>, analysis: Analysis) {
  function orderFor(...kinds: string[]) {
    const files = route.modules.filter((it) =>
      kinds.includes(kindOfHook(analysis.modules.get(it)!)),
    );
    const wanted: Wanted = new Map();
    for (const file of files)
      for (const [ns, selectors] of analysis.modules.get(file)!.wanted) want(wanted, ns, selectors);
    return {
      wanted: toLists(wanted),
      moduleIds: files.flatMap((it) => moduleIdOf(it, analysis) ?? []),
    };
  }
  const prepared = [orderFor('Plain'), { ...orderFor('Formats', 'Rich'), hasFormats: true }];
  return {
    prepared: prepared.filter(({ wanted }) => Object.keys(wanted).length),
    picked: { ...orderFor('I18next'), wanted: toLists(route.full) },
  };
}
