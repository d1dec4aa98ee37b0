import { expect, test } from './support'
import { card, SEED_LIBRARY } from './support/board'

test('dialogs and panels give the focus back, also when the palette opened them', async ({ folder, open }) => {
  const { page } = await open(folder(SEED_LIBRARY))
  const start = card(page, 'T002').getByRole('button')
  await start.focus()
  await page.keyboard.press('ControlOrMeta+k')
  await page.keyboard.type('New phase')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('textbox', { name: 'Title' })).toBeFocused()
  await page.keyboard.press('Escape')
  await expect(start).toBeFocused()

  for (const name of ['Gate', 'Problems']) {
    const opener = page.getByRole('contentinfo').getByRole('button', { name })
    await opener.press('Enter')
    await expect(page.getByRole('region', { name })).toBeFocused()
    await page.keyboard.press('Escape')
    await expect(page.getByRole('region', { name })).toBeHidden()
    await expect(opener).toBeFocused()
  }
})
