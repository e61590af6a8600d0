export interface NumberSeries {
  readonly prefix: string;
  readonly digits: number;
  readonly suffix: string;
}

/** The series that a pattern such as `SO-{YYYY}-{0000}` stands for in one year. */
export function parseNumberPattern(pattern: string, year: string): NumberSeries | undefined {
  const dated = pattern.replaceAll('{YYYY}', year).replaceAll('{YY}', year.slice(2));
  const [, prefix = '', zeros, suffix = ''] = /^([^{}]*)\{(0+)\}([^{}]*)$/.exec(dated) ?? [];
  return zeros ? { prefix, digits: zeros.length, suffix } : undefined;
}
