/** Double quotes hold in sh, cmd.exe and PowerShell alike, so single ones are kept for what sh would expand in them. */
function quoted(word: string): string {
  if (/^[\p{L}\p{N}_@+=:./-]+$/u.test(word)) return word;
  return /["$`!\\]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

/** The words of a command, as a person would type them. */
export const commandLineOf = (words: readonly string[]): string => words.map(quoted).join(' ');
