import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { pathFrom } from '../../files/paths';
import { lineAt, parseSource, type Node, type Source } from '../../source/parse';
import type { CodeBase } from './code-base';
import { Constants } from './constants';
import { Helpers } from './helpers';
import { passOnFunction, whyMetadataStays } from './metadata';
import type { Rewriting } from './rewriting';
import type { TScope } from './t-scopes';
import { FileRewrite } from './translators';

/** A place in the code, for a report. */
export interface Found {
  /** From the site's root. */
  file: string;
  line: number;
  text: string;
}

/** The changes of one run to the site's modules. Nothing is written here. */
export class Rewrites implements Rewriting {
  readonly helpers: Helpers = new Helpers(this);
  readonly isChosen: (file: string) => boolean;
  /** The calls that a message now does itself, as in `{{count, number}}`. */
  readonly formatted = new Set<Node>();
  private readonly constants: Constants = new Constants(this);
  private readonly bySource = new Map<Source, FileRewrite>();

  constructor(
    readonly code: CodeBase,
    /** The files that may be changed. */
    readonly files: string[],
    /** The namespace that a module's texts go to, unless its code has a `t` already. */
    readonly namespaceOf: (source: Source) => string,
  ) {
    const chosen = new Set(files);
    this.isChosen = (file) => chosen.has(file);
  }

  of = (source: Source): FileRewrite =>
    this.bySource.get(source) ??
    this.bySource.set(source, new FileRewrite(source, this.code)).get(source)!;

  sharesT(home: Source, user: Source, tScope: TScope): boolean {
    const declared = tScope.kind === 'given' && this.of(user).namespaceIn(tScope, tScope.node);
    return (declared || this.namespaceOf(user)) === this.namespaceOf(home);
  }

  whyNoT(source: Source, { kind, node }: TScope, seen?: Set<Node>): string | undefined {
    if (kind === 'constant') return this.constants.whyFixed(source, node, seen);
    if (kind === 'metadata') return whyMetadataStays(this, source, node);
    if (kind === 'helper') return this.helpers.whyFixed(source, node, 't', seen);
  }

  giveT(source: Source, { kind, node }: TScope, ns: string): void {
    if (kind === 'constant') this.constants.convert(source, node, ns);
    if (kind === 'metadata') passOnFunction(this, source);
    if (kind === 'helper') this.helpers.give(source, node, 't', ns);
  }

  /** The chosen modules that could be parsed, less MDX. */
  sources(): Source[] {
    const modules = this.files.filter((file) => !file.endsWith('.mdx'));
    return modules.flatMap((file) => this.code.graph.moduleOf(file)?.source ?? []);
  }

  found(source: Pick<Source, 'file' | 'text'>, start: number, text: string): Found {
    return { file: pathFrom(this.code.root, source.file), line: lineAt(source.text, start), text };
  }

  /** The new text of each module that changes, and why some cannot be given theirs. */
  finish(): { modules: Map<string, string>; unfit: Map<string, string> } {
    const [modules, unfit] = [new Map<string, string>(), new Map<string, string>()];
    for (const [{ file, text: old }, rewrite] of this.bySource) {
      const text = this.code.namingFile(file, () => rewrite.finish());
      if (text === old) continue;
      modules.set(file, text);
      if (!isUtf8(fs.readFileSync(file))) unfit.set(file, 'it is not in UTF-8. Save it as UTF-8');
      try {
        parseSource(file, text);
      } catch (error) {
        unfit.set(file, `its rewrite would not parse: ${(error as Error).message.split('  ')[1]}`);
      }
    }
    return { modules, unfit };
  }
}
