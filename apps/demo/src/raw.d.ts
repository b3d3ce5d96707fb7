/** Vite gives the text of a file that is imported with this suffix. */
declare module '*?raw' {
  const text: string;
  export default text;
}
