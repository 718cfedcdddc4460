import type { Node, Source } from '../../source/parse';
import type { CodeBase } from './code-base';
import type { TScope } from './t-scopes';
import type { FileRewrite } from './translators';

/** What constants and helpers ask of the run. Either may use the other, and then hands `t` on to it. */
export interface Rewriting {
  code: CodeBase;
  of(source: Source): FileRewrite;
  /** Whether a file may be changed in this run. */
  isChosen(file: string): boolean;
  /** A constant or a helper has one `t`. Whether that of `user` fits the texts of `home` too. */
  sharesT(home: Source, user: Source, tScope: TScope): boolean;
  /** Why a constant, a helper or metadata cannot take `t`, if it cannot. `seen` are those that wait for this answer. */
  whyNoT(source: Source, tScope: TScope, seen?: Set<Node>): string | undefined;
  /** Has a constant, a helper or metadata take `t`. Any other scope needs nothing. */
  giveT(source: Source, tScope: TScope, ns: string): void;
}
