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

/** The class for both sides. Before 3.7, tailwind-merge lets it replace `ml-2`, but not `ms-2`. */
function bothSidesOf(utility: string): string | undefined {
  const [, start] = /^((?:scroll-)?[mp]|border-)[lr](-|$)/.exec(utility) ?? [];
  return /^(left|right)-/.test(utility) ? 'inset-x' : start && `${start}x`;
}

const NO_LOGICAL_CLASS = 'this class has no logical form. Add one with `rtl:`, if it should mirror';
const OLD_MERGE =
  'its logical form would not give way to `px-`, `mx-` and the like. Install tailwind-merge 3.7 or later, and run this again';
const OUTRANKED =
  'its logical form would rank otherwise against another class. Give each corner or alignment one class';

/** What is known of the element that some classes are for. */
export interface ClassList {
  /** Its classes, as far as they are written in one place. */
  all: string;
  /** The utilities that it may get from elsewhere. */
  rivals?: string[];
  /** Whether they may pass through a tailwind-merge before 3.7. */
  hasOldMerge?: boolean;
  /** As in 3.4. */
  tailwind: number;
}

export interface Mirrored {
  text: string;
  /** The classes that have a side and stay, each with the reason. */
  left: [name: string, reason: string][];
}

export const utilitiesIn = (classes: string): string[] =>
  classes.split(/\s+/).flatMap((name) => CLASS.exec(name)?.[3] ?? []);

/** Why the page would change in its own language, if a class became logical. */
function whyPhysical(name: string, text: string, list: ClassList): string | undefined {
  const [, variants = '', , utility = ''] = CLASS.exec(name)!;
  const rivals = [...utilitiesIn(list.all), ...(list.rivals ?? [])];
  const meets = (start: string) => rivals.some((it) => `${it}-`.startsWith(`${start}-`));
  if (list.tailwind < 3.4 && /^(float|clear)-/.test(utility)) return NO_LOGICAL_CLASS;
  if (list.hasOldMerge && meets(bothSidesOf(utility) ?? '?')) return OLD_MERGE;
  if (utility.startsWith('rounded-') && (meets('rounded-t') || meets('rounded-b')))
    return OUTRANKED;
  const isAligned = (it: string) =>
    [`${variants}text-center`, `${variants}text-justify`].includes(it);
  if (utility.startsWith('text-') && text.split(/\s+/).some(isAligned)) return OUTRANKED;
}

export function mirrorClasses(text: string, list: ClassList): Mirrored {
  const left: Mirrored['left'] = [];
  const others = list.all.split(/\s+/);
  const isCentred = HALF_WAY.test(list.all);
  const slides = utilitiesIn(list.all).some((it) => /^translate-x-(?!0$)/.test(it));
  const hasOwnRtl = (name: string) =>
    others.some((it) => /(rtl|ltr):/.test(it) && it.includes(name));

  function mirror(name: string): string {
    const [, variants = '', signs = '', utility = '', mark = ''] = CLASS.exec(name) ?? [];
    if (KNOWS_SIDES.test(variants)) return name;
    if (isCentred && /^(left|right|translate-x|ml|mr)-/.test(utility)) return name;

    const changed = logical(utility);
    if (changed) {
      if (hasOwnRtl(`${utility.split('-')[0]}-`)) return name;
      const reason = whyPhysical(name, text, list);
      if (reason) left.push([name, reason]);
      return reason ? name : variants + signs + changed + mark;
    }
    if (WITH_LENGTH.exec(utility)?.[1] === 'translate-x' && !hasOwnRtl('translate-x')) {
      // `rtl:` comes after `lg:` in the style sheet, so even `lg:translate-x-0` needs its own.
      if (utility === 'translate-x-0') return variants || slides ? `${name} rtl:${name}` : name;
      const flipped = signs.endsWith('-') ? signs.slice(0, -1) : `${signs}-`;
      return `${name} rtl:${variants}${flipped}${utility}${mark}`;
    }
    const [, spacing] = /^(space-x|divide-x)(-\d|$)/.exec(utility) ?? [];
    // Before Tailwind 4, these have a side too.
    if (spacing && list.tailwind < 4 && !hasOwnRtl(spacing))
      return `${name} rtl:${variants}${spacing}-reverse`;
    if (HAS_NO_LOGICAL.test(utility) && !hasOwnRtl(utility.split('-')[0]!))
      left.push([name, NO_LOGICAL_CLASS]);
    return name;
  }
  return { text: text.replace(/\S+/g, mirror), left };
}
