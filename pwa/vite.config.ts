import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  cacheDir: '../.cache/vite',
  build: {
    outDir: '../.cache/app',
    emptyOutDir: true,
    target: ['es2022', 'safari15.4', 'ios15.4'],
    // The content security policy allows nothing inline.
    assetsInlineLimit: 0,
    modulePreload: false,
  },
  plugins: [
    VitePWA({
      injectRegister: false,
      registerType: 'prompt',
      // The server gives each tablet its own start address, so the manifest must stay out of the cache.
      manifest: false,
      workbox: {
        globPatterns: ['**/*.{html,js,css,svg}'],
        inlineWorkboxRuntime: true,
        clientsClaim: true,
        navigateFallbackAllowlist: [/^\/(?:\?.*)?$/],
      },
    }),
  ],
})
