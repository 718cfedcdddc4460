// Tailwind's classes for left and right, as those for start and end.

const LOGICAL: Record<string, string> = {
  ...{ ml: 'ms', mr: 'me', pl: 'ps', pr: 'pe', left: 'start', right: 'end' },
  ...{
    'scroll-ml': 'scroll-ms',
    'scroll-mr': 'scroll-me',
    'scroll-pl': 'scroll-ps',
    'scroll-pr': 'scroll-pe',
  },
};
const SIDES: Record<string, string> = { l: 's', r: 'e', tl: 'ss', tr: 'se', bl: 'es', br: 'ee' };

/** `md:hover:`, `!-`, `ml-4` and `!` in `md:hover:!-ml-4` or `md:hover:-ml-4!`. */
const CLASS = /^((?:[^\s:[]*(?:\[\S*\][^\s:[]*)?:)*)(!?-?)(\S+?)(!?)$/;
/** `ml-4`, `left-full` or `pr-[2px]`, and no `right-hand`. */
const WITH_LENGTH = /^([a-z-]+?)-([\d./]+|auto|full|px|\[\S+\]|\(\S+\))$/;
const HALF_WAY = /(^|[\s:])-?(left|right)-(1\/2|2\/4|\[50%\])/;
/** A variant that names a direction or a side has been written with them in mind. */
const KNOWS_SIDES = /\b(rtl|ltr|left|right)\b/;
const HAS_NO_LOGICAL =
  /^(origin-(\w+-)?(left|right)|bg-(gradient|linear)-to-[tb]?[lr]|slide-(in-from|out-to)-(left|right))/;

function logical(utility: string): string | undefined {
  const [, name = '', length] = WITH_LENGTH.exec(utility) ?? [];
  if (Object.hasOwn(LOGICAL, name)) return `${LOGICAL[name]}-${length}`;
  const [, edge, side, rest = ''] = /^(border|rounded)-([tb]?[lr])(-\S+)?$/.exec(utility) ?? [];
  if (side) return `${edge}-${SIDES[side]}${rest}`;
  const [, kind, to] = /^(text|float|clear)-(left|right)$/.exec(utility) ?? [];
  if (to) return `${kind}-${LOGICAL[to]}`;
}

export interface Mirrored {
  text: string;
  /** The classes that have a side, and that no class can mirror. */
  left: string[];
}

/** `all` has every class of the same element. Before Tailwind 4, `space-x` has a side too. */
export function mirrorClasses(text: string, all: string, major: number): Mirrored {
  const left: string[] = [];
  const others = all.split(/\s+/);
  const isCentred = HALF_WAY.test(all);
  const hasOwnRtl = (name: string) =>
    others.some((it) => /(rtl|ltr):/.test(it) && it.includes(name));

  function mirror(name: string): string {
    const [, variants = '', signs = '', utility = '', mark = ''] = CLASS.exec(name) ?? [];
    if (KNOWS_SIDES.test(variants)) return name;
    if (isCentred && /^(left|right|translate-x)-/.test(utility)) return name;

    const changed = logical(utility);
    if (changed)
      return hasOwnRtl(`${utility.split('-')[0]}-`) ? name : variants + signs + changed + mark;
    if (WITH_LENGTH.exec(utility)?.[1] === 'translate-x' && !hasOwnRtl('translate-x')) {
      // `rtl:` comes after `lg:` in the style sheet, so even `lg:translate-x-0` needs its own.
      if (utility === 'translate-x-0') return variants ? `${name} rtl:${name}` : name;
      const flipped = signs.endsWith('-') ? signs.slice(0, -1) : `${signs}-`;
      return `${name} rtl:${variants}${flipped}${utility}${mark}`;
    }
    const [, spacing] = /^(space-x|divide-x)(-\d|$)/.exec(utility) ?? [];
    if (spacing && major < 4 && !hasOwnRtl(spacing))
      return `${name} rtl:${variants}${spacing}-reverse`;
    if (HAS_NO_LOGICAL.test(utility) && !hasOwnRtl(utility.split('-')[0]!)) left.push(name);
    return name;
  }
  return { text: text.replace(/\S+/g, mirror), left };
}
