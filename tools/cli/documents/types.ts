// A Markdown or MDX file, as the commands see it.

export interface Span {
  start: number;
  end: number;
}

/** What stands in a message as a tag: inline markup, which a translator may move and not change. */
export interface Code {
  /** The tag's name, such as `a` or `code2`. */
  name: string;
  /** As it is written, less any prose in it. A translation's codes are found by this. */
  id: string;
  /** Where it is written. One that holds prose has a span for each of its ends. */
  spans: Span[];
  /** In place of the last span. */
  written?: string;
  /** What defines it elsewhere in the file, for a reference or a footnote. */
  definition?: string;
}

/** A paragraph, a heading, a cell, or a string that people read. Its span has a string's quotes. */
export interface Segment extends Span {
  key: string;
  /** What it is and what it stands in: `list listItem paragraph`. */
  kind: string;
  /** How a text is written there. */
  syntax: 'markdown' | 'alt' | 'title' | 'attribute' | 'yaml' | 'script';
  /** Whether it is known by its key alone, as a field of the front matter is. */
  isField?: boolean;
  message: string;
  codes: Code[];
}

export interface Document {
  /** With no byte-order mark. */
  text: string;
  isMdx: boolean;
  /** In the order of their starts. An image's `alt` lies inside its paragraph. */
  segments: Segment[];
  /** The parts at its top level. */
  blocks: Span[];
  /** Of links, images and imports. */
  addresses: Span[];
  /** Its code, maths, expressions and components' names. */
  code: string[];
  /** The id that each heading gets. */
  slugs: string[];
}
