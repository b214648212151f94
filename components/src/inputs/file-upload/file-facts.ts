const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** Whether a file fits an `accept` list. The browser applies one only in its chooser, where the user can turn it off. */
export function isAccepted({ name, type }: File, accept = ''): boolean {
  const patterns = accept.toLowerCase().match(/[^\s,]+/g);
  const fits = (pattern: string): boolean => {
    if (pattern.startsWith('.')) return name.toLowerCase().endsWith(pattern);
    return pattern === '*/*' || (pattern.endsWith('/*') ? type.startsWith(pattern.slice(0, -1)) : type === pattern);
  };
  return patterns?.some(fits) ?? true;
}

export function isSameFile(one: File, other: File): boolean {
  return one.name === other.name && one.size === other.size && one.lastModified === other.lastModified;
}

export function formatSize(bytes: number, locale: string): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), UNITS.length - 1);
  const unitDisplay = power ? 'short' : 'long';
  const options = { style: 'unit', unit: UNITS[power], unitDisplay, maximumFractionDigits: 1 } as const;
  return (bytes / 1000 ** power).toLocaleString(locale, options);
}
