import { walk, type Node, type Source } from './parse';

type Span = { start: number; end: number };

interface Edit extends Span {
  make(): string;
  /** How many edits came before it. */
  order: number;
}

/** JSX attributes say nothing of it, as they have double quotes in either style. */
function firstQuoteIn({ program, text }: Source): string {
  let quote: string | undefined;
  walk(program, (node) => {
    if (quote || node.type === 'JSXAttribute') return false;
    if (node.type === 'Literal' && typeof node.value === 'string') quote = text[node.start];
  });
  return quote ?? "'";
}

/**
 * Changes to a module that leave the rest of its text alone. One change may hold another: it takes
 * the pieces that it keeps from `textOf`, which has the changes inside them.
 */
export class Edits {
  private readonly edits: Edit[] = [];
  private readonly pending = new Set<Edit>();
  /** The file's own habits, for new code to follow. */
  readonly style: { quote: string; semicolon: string; indent: string; newline: string };

  constructor(readonly source: Source) {
    const { text, program } = source;
    const first = program.body.find((it) =>
      /^(ImportDeclaration|ExpressionStatement)$/.test(it.type),
    );
    const sample = first ? text.slice(first.start, first.end) : '';
    this.style = {
      quote: firstQuoteIn(source),
      semicolon: (first ? sample.endsWith(';') : /;\r?$/m.test(text)) ? ';' : '',
      indent: /^(\t| {2,4})(?=[^\s*])/m.exec(text)?.[0] ?? '  ',
      newline: text.includes('\r\n') ? '\r\n' : '\n',
    };
  }

  get isEmpty(): boolean {
    return !this.edits.length;
  }

  replace({ start, end }: Span, text: string | (() => string)): void {
    const make = typeof text === 'string' ? () => text : text;
    this.edits.push({ start, end, make, order: this.edits.length });
  }

  insert(at: number, text: string): void {
    this.replace({ start: at, end: at }, text);
  }

  /** Removes a statement, and the white space up to the next. */
  removeLine({ start, end }: Span): void {
    this.replace({ start, end: end + /^\s*/.exec(this.source.text.slice(end))![0].length }, '');
  }

  /** A string literal. */
  quote(text: string): string {
    const { quote } = this.style;
    const escaped = JSON.stringify(text).slice(1, -1);
    return (
      quote +
      (quote === '"' ? escaped : escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")) +
      quote
    );
  }

  /** The white space that the line of a node starts with. */
  indentAt({ start }: Span): string {
    const { text } = this.source;
    return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', start - 1) + 1, start))![0];
  }

  /** Imports names, beside those that the file has from that module already. */
  addImport(names: string[], specifier: string, isType = false): void {
    const { body } = this.source.program;
    const imports = body.filter((node) => node.type === 'ImportDeclaration');
    const same = imports.find(
      (it) => it.source.value === specifier && (it.importKind === 'type') === isType,
    );
    const last = same?.specifiers.findLast(({ type }) => type === 'ImportSpecifier');
    const missing = names.filter(
      (name) => !same?.specifiers.some(({ local }) => local.name === name),
    );
    if (!missing.length) return;
    if (last) return this.insert(last.end, `, ${missing.join(', ')}`);

    const { semicolon, newline } = this.style;
    const line = `import ${isType ? 'type ' : ''}{ ${missing.join(', ')} } from ${this.quote(specifier)}${semicolon}`;
    const isHead = (node: Node) =>
      node.type === 'ImportDeclaration' || ('directive' in node && node.directive);
    const firstCode = body.findIndex((node) => !isHead(node));
    const before = body[(firstCode < 0 ? body.length : firstCode) - 1];
    if (!before) {
      const top = this.source.text.startsWith('\uFEFF') ? 1 : 0;
      // Ahead of whatever else goes in there, such as the `async` of a function on the first line.
      const make = () => line + newline + newline;
      return void this.edits.unshift({ start: top, end: top, make, order: 0 });
    }
    const gap = before.type === 'ImportDeclaration' ? newline : newline + newline;
    this.insert(this.endOfLine(before), gap + line);
  }

  /** Puts statements at the top of a function's body, which an arrow may have to be given first. */
  prependTo(body: Node, statements: string[]): void {
    const { semicolon, indent, newline } = this.style;
    const outer = this.indentAt(body);
    if (body.type !== 'BlockStatement') return this.giveBlock(body, statements);
    const directives = body.body.filter((it) => 'directive' in it && it.directive);
    const first = body.body[directives.length];
    const isOnOwnLine = first && this.source.text.slice(body.start, first.start).includes('\n');
    const inner = isOnOwnLine ? this.indentAt(first) : outer + indent;
    const lines = statements
      .map((it) => newline + inner + it + (isOnOwnLine ? semicolon : ';'))
      .join('');
    this.insert(directives.at(-1)?.end ?? body.start + 1, lines);
  }

  /** A span's text, with the changes inside it. */
  textOf({ start, end }: Span, isWhole = false): string {
    const isInside = (it: Edit) =>
      it.start >= start &&
      it.end <= end &&
      (isWhole || it.start < it.end || (it.start > start && it.end < end));
    // At one place: what is inserted, and then the widest change. Of two alike, the later holds the earlier.
    const width = (it: Edit) =>
      it.start === it.end ? Infinity : it.end - it.start + it.order / 1e6;
    const inside = this.edits
      .filter((it) => isInside(it) && !this.pending.has(it))
      .sort((a, b) => a.start - b.start || (width(a) === width(b) ? 0 : width(b) - width(a)));

    let [text, at] = ['', start];
    for (const edit of inside) {
      if (edit.start < at) continue;
      this.pending.add(edit);
      text += this.source.text.slice(at, edit.start) + edit.make();
      this.pending.delete(edit);
      at = edit.end;
    }
    return text + this.source.text.slice(at, end);
  }

  toString(): string {
    return this.textOf({ start: 0, end: this.source.text.length }, true);
  }

  /** One step further in, unless a template's own line breaks would change with it. */
  indented(code: string): string {
    const hasOpenTemplate = code.split('\n').some((line) => line.split('`').length % 2 === 0);
    return hasOpenTemplate ? code : code.replace(/\n(?!\r?\n)/g, `\n${this.style.indent}`);
  }

  /** So that a comment beside a statement stays beside it. */
  private endOfLine({ end }: Span): number {
    return end + (/^[ \t]*\/\/[^\r\n]*/.exec(this.source.text.slice(end))?.[0].length ?? 0);
  }

  private giveBlock(body: Node, statements: string[]): void {
    const { text } = this.source;
    const { semicolon, indent, newline } = this.style;
    const start = text.lastIndexOf('=>', body.start) + 2;
    const opened =
      text
        .slice(start, body.start)
        .replace(/\/\/.*|\/\*[^]*?\*\//g, '')
        .split('(').length - 1;
    let end = body.end;
    for (let count = 0; count < opened; count++) end = text.indexOf(')', end) + 1;
    const outer = this.indentAt({ start, end });

    this.replace({ start, end }, () => {
      const code = this.textOf({ start, end }).trim();
      const value = opened || !/^\/[/*]/.test(code) ? code : `(${code})`;
      const lines = [...statements, `return ${this.indented(value)}`];
      return ` {${lines.map((it) => newline + outer + indent + it + semicolon).join('')}${newline}${outer}}`;
    });
  }
}
