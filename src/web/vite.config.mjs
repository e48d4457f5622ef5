export default {
  logLevel: 'warn',
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    // The content security policy allows no data: address.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1000,
    // Libraries mark files "use client" for React's server rendering, which is not used here.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
    // The bundle carries its libraries, and so must carry their licences.
    license: { fileName: 'LICENSES.md' },
  },
};
