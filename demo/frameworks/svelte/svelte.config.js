export default {
  compilerOptions: {
    // Svelte cannot know that a <lumeo-button> is a button, with a role and keys of its own.
    warningFilter: ({ code, message }) => !(code.startsWith('a11y') && message.includes('<lumeo-button>')),
  },
};
