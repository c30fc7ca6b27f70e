/** `import text from './file?raw'` gives the file's text, in the bundle and in the tests. */
declare module '*?raw' {
  const text: string;
  export default text;
}

interface ImportMeta {
  /** Set in dist/, and not where the source runs directly. */
  isBundled?: true;
}
