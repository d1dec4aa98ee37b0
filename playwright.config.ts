import { defineConfig } from '@playwright/test'

export default defineConfig({
  testDir: 'test/e2e',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  // Electron windows on one display take the focus from each other.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'chromium', testIgnore: 'desktop.spec.ts' },
    { name: 'electron' },
    { name: 'install', testDir: 'test/install', timeout: 900_000 },
  ],
})
