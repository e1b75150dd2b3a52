export default {
  build: {
    ssr: 'app.js',
    rollupOptions: { output: { entryFileNames: 'app.mjs', chunkFileNames: '[hash].mjs' } },
  },
  ssr: { noExternal: true },
};
