import { expect, test } from './fixture';

test('a shared server asks for a token, and again when it is revoked', async ({
  page,
  ownServer,
  allowError,
}) => {
  allowError(/status of 40[13]/);
  const reader = ownServer.gridhull('token', 'create', 'visitor', '--read-only');
  const writer = ownServer.gridhull('token', 'create', 'control room');
  const dialog = page.getByRole('dialog', { name: 'Sign in to Gridhull' });
  const signIn = async (token) => {
    await dialog.getByLabel('Token', { exact: true }).fill(token);
    await page.keyboard.press('Enter');
  };
  const loadExamples = () => page.getByRole('button', { name: /Load the examples/ }).click();

  await page.goto(await ownServer.start('--require-token'));
  await signIn('gridhull_wrong');
  await expect(dialog).toContainText('unknown or revoked');
  await signIn(reader);
  await expect(page.getByText('Read-only', { exact: true })).toBeVisible();
  await loadExamples();
  await expect(page.getByRole('alert')).toContainText('Your token is read-only');

  ownServer.gridhull('token', 'revoke', 'visitor');
  await loadExamples();
  await signIn(writer);
  await loadExamples();
  await expect(page).toHaveURL(/studies\//);
  await page.reload();
  await page.getByRole('button', { name: 'Account' }).click();
  await expect(page.getByRole('menu')).toContainText('control room');
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(dialog).toBeVisible();
});

test('the API reference works under the content security policy', async ({ page }) => {
  await page.goto('/api/docs');
  await expect(page.getByText('Run a study, and store nothing')).toBeVisible();
});
