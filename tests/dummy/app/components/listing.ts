import templateOnly from '@ember/component/template-only';

export interface Source {
  file: string;
  lines: {
    tokens: { text: string; kind?: string }[];
    isAdded?: boolean;
    /** What Glint says of the line. */
    error?: string;
  }[];
}

export default templateOnly<{ Args: { source: Source }; Element: HTMLDetailsElement }>();
