/** The text of each field by name; a checkbox is "true" or "false". */
type Texts = Record<string, string>;
/** What the core is given; null leaves an optional input out. */
type Inputs = Record<string, string | null>;

/** Text pasted into the table `input`, at the column with this index. */
interface Paste {
  input: string;
  column: number;
  text: string;
}

/** A choice to search for; `also` holds its other names. */
interface Choice {
  code: string;
  label: string;
  also: string[];
  implies: Texts;
}

/** A table of an envelope, with the labels of what it can be filtered by. */
interface TableChoice {
  code: string;
  label: string;
  types: Texts;
  components: Texts;
}

interface Problem {
  field: string;
  cell: [row: number, column: string] | null;
  message: string;
  spellings: string[];
  choices: [code: string, label: string][];
}

interface Answer {
  problems: Problem[];
  html?: string;
  preset?: string | null;
  rows?: Texts[];
  hasHeader?: boolean;
  leftOut?: string;
  /** With no name, it is text for the clipboard. */
  file?: Uint8Array<ArrayBuffer>;
  fileName?: string | null;
  /** Present until a job is done. */
  progress?: number;
  tables?: TableChoice[];
  count?: string;
  pages?: number;
}

/** Written into the page by forms.py. */
interface Settings {
  defaults: Texts;
  start: Texts;
  presets: Record<string, Texts>;
  messages: Texts;
}
