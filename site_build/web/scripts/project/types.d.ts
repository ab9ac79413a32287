/** A project as its file holds it; docs/manual/projects.md describes the format. */
interface Project {
  format: string;
  version: number;
  header: Record<string, unknown>;
  site: Record<string, unknown>;
  calculations: Calculation[];
}

interface Calculation {
  id: string;
  calculator: string;
  inputs: Record<string, unknown>;
  title?: string;
  remark?: string;
  linked?: string[];
  last_seen?: object;
}

/** Stored text that this release must not write over. */
interface Unreadable {
  fault: "damaged" | "newer";
  text: string;
}

/** The site, whose id is empty, or a calculation, as calculated now. */
interface Part {
  id: string;
  title: string;
  html: string;
  problems: Problem[];
  isChanged: boolean;
  /** What to store as last seen, where that is missing or out of date. */
  seen: object | null;
  /** By input: the value that the project has for it, as printed. */
  supplied?: Texts;
}

interface Answer {
  document?: Project;
  parts?: Part[];
  texts?: Texts;
  linkable?: string[];
  site?: Record<string, unknown>;
  disagreements?: string[];
  own?: Calculation;
  following?: Calculation;
}
