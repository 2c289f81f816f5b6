/** Builds the app in a folder: its page and its hydration script, or with `--ssr` its server bundle. */
export const appConfig =
  (name, config) =>
  ({ isSsrBuild }) => ({
    base: `/${name}/`,
    logLevel: 'warn',
    ssr: { noExternal: ['lumeo-forms'] },
    build: {
      outDir: isSsrBuild ? `../dist/${name}-server` : `../dist/${name}`,
      emptyOutDir: true,
      rolldownOptions: {
        checks: { ineffectiveDynamicImport: false },
        input: isSsrBuild ? undefined : ['index.html', 'rendered.html'],
      },
    },
    ...config,
  });
