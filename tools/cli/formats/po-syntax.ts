import iconv from 'iconv-lite';

// gettext-parser keeps one of two equal entries, and misreads escapes, so reading is done here.

export interface Entry {
  msgctxt?: string;
  msgid: string;
  msgid_plural?: string;
  msgstr: string[];
  flags: string[];
  notes: string[];
  locations: string[];
  /** Why its text cannot be read. */
  fault?: string;
}

const ESCAPES: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** C's escapes. A run of numbered ones is bytes, in the file's encoding. */
function unescape(text: string, entry: Entry, charset: string): string {
  return text.replace(
    /((?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+)|\\(.)/g,
    (whole, run?: string, sign?: string) => {
      if (sign && !ESCAPES[sign] && !`"'?\\`.includes(sign))
        entry.fault = `has the unknown escape ${whole}.`;
      if (sign) return ESCAPES[sign] ?? sign;
      const bytes = run!
        .split('\\')
        .slice(1)
        .map((it) => (it[0] === 'x' ? parseInt(it.slice(1), 16) : parseInt(it, 8)));
      const decoded = iconv.decode(Buffer.from(bytes), charset);
      if (decoded.includes('\uFFFD') || bytes.some((byte) => byte > 255))
        entry.fault = `has the escape ${whole}, which is not ${charset}.`;
      return decoded;
    },
  );
}

const LINE = /^(msgctxt|msgid_plural|msgid|msgstr)?(?:\[(\d{1,2})\])?\s*(".*)?$/s;
const STRING = /"((?:[^"\\]|\\.)*)"\s*/gsy;
const fresh = (): Entry => ({ msgid: undefined!, msgstr: [], flags: [], notes: [], locations: [] });

/** Every entry, the header too. Obsolete ones are comments. */
export function parsePo(text: string): Entry[] {
  const declared = /charset=([\w-]+)/i.exec(text)?.[1] ?? '';
  const charset = iconv.encodingExists(declared) ? (declared as string) : 'utf-8';
  const entries: Entry[] = [];
  let entry = fresh();
  let append: ((more: string) => void) | undefined;

  for (const [index, raw] of [...text.split(/\r\n|\r|\n/), '#'].entries()) {
    const line = raw.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '');
    const fail = (cause: string) =>
      Object.assign(new Error(`is not a valid PO file: ${cause}`), { line: index + 1 });
    if (!line) continue;
    if (/^(#|msgctxt|msgid\b)/.test(line) && entry.msgstr.length) {
      entries.push(entry);
      [entry, append] = [fresh(), undefined];
    }
    if (line[0] === '#') {
      if (append) throw fail('the entry before this line has no msgstr.');
      const rest = line.slice(2).trim();
      if (line[1] === ',' || line[1] === '=') entry.flags.push(...rest.split(/\s*,\s*/));
      if (line[1] === '.') entry.notes.push(rest);
      if (line[1] === ':') entry.locations.push(...rest.split(' '));
      // The comments above an obsolete entry are its own.
      if (line[1] === '~') entry = fresh();
      continue;
    }
    if (/^domain\s+"/.test(line)) continue;

    const [fits, keyword, form, quoted = ''] = LINE.exec(line) ?? [];
    const strings = [...quoted.matchAll(STRING)];
    if (!fits || strings.map(([whole]) => whole).join('') !== quoted)
      throw fail('this line is no keyword with a text in quotes. A quote inside a text is \\".');
    const own = entry;
    if (keyword === 'msgstr') {
      const at = own.msgstr.length;
      if (
        own.msgid === undefined ||
        Number(form ?? 0) !== at ||
        (form === undefined) !== (own.msgid_plural === undefined)
      )
        throw fail('this msgstr is out of place.');
      own.msgstr[at] = '';
      append = (more) => (own.msgstr[at] += more);
    } else if (keyword) {
      const field = keyword as 'msgid';
      if (own[field] !== undefined || own.msgstr.length)
        throw fail(`this ${keyword} is out of place.`);
      own[field] = '';
      append = (more) => (own[field] += more);
    }
    if (!append) throw fail('this text belongs to no keyword.');
    append(strings.map(([, inside]) => inside).join(''));
  }

  // Last, since a letter's bytes may be folded over two lines.
  for (const entry of entries) {
    for (const field of ['msgctxt', 'msgid', 'msgid_plural'] as const)
      if (entry[field]) entry[field] = unescape(entry[field], entry, charset);
    entry.msgstr = entry.msgstr.map((it) => unescape(it, entry, charset));
  }
  return entries;
}
