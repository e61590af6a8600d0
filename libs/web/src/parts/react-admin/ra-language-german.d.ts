declare module 'ra-language-german' {
  const messages: object;
  export default messages;
}
